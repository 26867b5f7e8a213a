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
  private final Set<String> met = new LinkedHashSet<>();

  Doubts(boolean granted) {
    this.granted = granted;
  }

  /** Whether the reel gets the benefit of this one, which is a sentence. */
  boolean grant(String doubt) {
    met.add(doubt);
    return granted;
  }

  List<String> met() {
    return List.copyOf(met);
  }
}
