package partproof.moisture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the records leave open. A reel is judged with every doubt against it, and again with every
 * doubt in its favour; where the two differ, the verdict is unknown.
 */
final class Doubts {
  private final boolean granted;
  private final Set<Doubt> met = new LinkedHashSet<>();

  Doubts(boolean granted) {
    this.granted = granted;
  }

  /** Notes the doubt, and says whether this run decides it in the reel's favour. */
  boolean grant(Doubt doubt) {
    met.add(doubt);
    return granted;
  }

  List<Doubt> met() {
    return List.copyOf(met);
  }
}
