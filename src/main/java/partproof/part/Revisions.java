package partproof.part;

import java.util.List;
import java.util.stream.Stream;

/** The revision of a part that was asked for, and the part's other revisions. */
public record Revisions(Part chosen, List<Part> others) {
  public Revisions {
    others = List.copyOf(others);
  }

  /** The chosen revision, then the others. */
  public List<Part> all() {
    return Stream.concat(Stream.of(chosen), others.stream()).toList();
  }
}
