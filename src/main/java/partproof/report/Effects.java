package partproof.report;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import partproof.part.Bounds;
import partproof.part.FieldReport;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;

/**
 * Says how bad a figure outside the sheet is, where a field report or the sheet itself shows it.
 */
public final class Effects {
  private Effects() {}

  /** The failure only risks if the real part was seen to take every one of these values. */
  public static Finding ifTaken(Finding finding, Part part, String key, List<Double> values) {
    return FieldReport.of(part, key, FieldReport.Claim.TAKES)
        .filter(seen -> values.stream().allMatch(v -> takes(seen.bounds(), finding.limit(), v)))
        .map(seen -> finding.risks(FieldReport.cite(seen)))
        .orElse(finding);
  }

  /** For a rule named after a pulse's key, with each length that the pulse may have, in ns. */
  public static Finding ofPulse(Finding finding, Part part, List<Double> nanos) {
    if (finding.verdict() != Verdict.FAIL || nanos.isEmpty()) {
      return finding;
    }
    Finding taken = ifTaken(finding, part, finding.rule(), nanos);
    if (taken.effect() != null) {
      return taken;
    }
    return nanos.stream().allMatch(time -> readAsAnother(finding.rule(), time, part))
        ? finding
            .withVerdict(
                Verdict.FAIL,
                finding.message().text()
                    + " By its limits, the part takes it for "
                    + switch (finding.rule()) {
                      case "timing.t0h" -> "a 1.";
                      case "timing.t1h" -> "a 0.";
                      default -> "a reset.";
                    })
            .breaks()
        : finding;
  }

  private static boolean readAsAnother(String key, double nanos, Part part) {
    return switch (key) {
      case "timing.t0h" -> everyReading(part, "timing.t1h", true, least -> nanos >= least);
      case "timing.t1h" -> everyReading(part, "timing.t0h", false, most -> nanos <= most);
      case "timing.t0l", "timing.t1l" ->
          everyReading(part, "timing.reset", true, least -> nanos >= least);
      default -> false;
    };
  }

  private static boolean everyReading(Part part, String key, boolean min, DoublePredicate holds) {
    return part.parameter(key)
        .filter(
            parameter ->
                parameter.readings().stream()
                    .map(Reading::bounds)
                    .map(bounds -> Optional.ofNullable(min ? bounds.min() : bounds.max()))
                    .allMatch(
                        limit -> limit.filter(figure -> holds.test(figure.constant())).isPresent()))
        .isPresent();
  }

  /** A report speaks only of the side of the limit that was tried. */
  private static boolean takes(Bounds seen, Bounds limit, double value) {
    Double margin = limit.margin(value);
    if (margin == null || margin >= 0) {
      return margin != null;
    }
    boolean over = limit.max() != null && value > limit.max().constant();
    Figure tried = over ? seen.max() : seen.min();
    return tried != null && (over ? value <= tried.constant() : value >= tried.constant());
  }
}
