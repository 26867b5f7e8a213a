package partproof.moisture;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.report.Finding;

/**
 * A figure that a reel is held to.
 *
 * @param source who sets it, such as {@code the datasheet} or {@code level 5a}
 */
public record Limit(double value, String source, @Nullable Evidence evidence) {
  /** The lower one; the first, where they are equal. */
  static Optional<Limit> stricter(Optional<Limit> first, Optional<Limit> second) {
    return Stream.concat(first.stream(), second.stream())
        .min(Comparator.comparingDouble(Limit::value));
  }

  public Finding cite(Finding finding) {
    return evidence == null ? finding : finding.citing(evidence);
  }

  /** For a limit in hours. */
  public Finding measure(Finding finding, double hours) {
    return cite(
        Double.isInfinite(value)
            ? finding.measured(Hours.rounded(hours), Bounds.NONE, null, "h")
            : finding.measured(
                Hours.rounded(hours), Bounds.atMost(value), Hours.rounded(value - hours), "h"));
  }

  /** For a finding that cites another limit, and would otherwise lend this one its source. */
  public String aside() {
    return evidence == null
        ? allows()
        : evidence.credit().reword(allows()).replace(MoistureRules.SHEET, "the vendor's datasheet");
  }

  public String allows() {
    return source + " allows " + (Double.isInfinite(value) ? "any time" : Hours.describe(value));
  }
}
