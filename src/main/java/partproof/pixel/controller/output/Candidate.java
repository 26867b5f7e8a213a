package partproof.pixel.controller.output;

import java.util.List;
import java.util.function.UnaryOperator;

/** One chip and version that the file could be for, and what they would send. */
public record Candidate(String chip, String version, Timing timing) {
  /** For a file that settles its own timing. */
  public static List<Candidate> only(Timing timing) {
    return List.of(new Candidate("", "", timing));
  }

  public static List<Candidate> map(List<Candidate> candidates, UnaryOperator<Timing> change) {
    return candidates.stream()
        .map(c -> new Candidate(c.chip, c.version, change.apply(c.timing)))
        .toList();
  }
}
