package partproof.part;

import java.util.List;
import java.util.stream.Stream;

/** The revision of a part that was asked for, and the part's other revisions. */
public record Revisions(Part chosen, List<Part> others) {
  public Revisions {
    others = List.copyOf(others);
  }

  /** With each resolved for this number, if it is that of a variant. */
  public Revisions orderedAs(String number) {
    return new Revisions(
        chosen.orderedAs(number), others.stream().map(other -> other.orderedAs(number)).toList());
  }

  /** The chosen revision, then the others. */
  public List<Part> all() {
    return Stream.concat(Stream.of(chosen), others.stream()).toList();
  }
}
