package partproof.report;

import java.util.List;
import partproof.part.Bounds;
import partproof.part.FieldReport;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.text.Message;

/** Says how bad a figure outside the sheet is, where a field report shows it. */
public final class Effects {
  private Effects() {}

  /** The failure only risks if the real part was seen to take every one of these values. */
  public static Finding ifTaken(Finding finding, Part part, Key key, List<Double> values) {
    return FieldReport.of(part, key, FieldReport.Claim.TAKES)
        .filter(seen -> values.stream().allMatch(v -> takes(seen.bounds(), finding.limit(), v)))
        .map(seen -> finding.risks(Message.verbatim(FieldReport.cite(seen))))
        .orElse(finding);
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
