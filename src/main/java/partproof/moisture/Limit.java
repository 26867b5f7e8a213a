package partproof.moisture;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Credit;
import partproof.part.Evidence;
import partproof.report.Finding;
import partproof.text.Message;

/**
 * A figure that a reel is held to.
 *
 * @param source who sets it, such as {@code the datasheet} or {@code level 5a}
 */
public record Limit(double value, Message source, @Nullable Evidence evidence) {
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

  /** {@link #allows}, credited to its own source inside a finding that cites another limit. */
  public Message aside() {
    if (evidence == null) {
      return allows();
    }
    Credit.Origin origin = evidence.credit().origin();
    return origin == Credit.Origin.SHEET && source.equals(MoistureRules.SHEET)
        ? new Limit(value, Message.of("moisture:limit.vendor_datasheet"), evidence).allows()
        : allows().as(origin.label());
  }

  public Message allows() {
    return Double.isInfinite(value)
        ? Message.of("moisture:limit.allows_any_time", source)
        : Message.of("moisture:limit.allows", source, Hours.describe(value));
  }
}
