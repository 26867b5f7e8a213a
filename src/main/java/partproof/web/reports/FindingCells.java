package partproof.web.reports;

import java.util.Objects;
import partproof.part.Bounds;
import partproof.report.Finding;

/** The figures of a finding, as the findings table shows them. Each is empty if there is none. */
public record FindingCells(String found, String limit, String margin) {
  public static FindingCells of(Finding finding) {
    Double margin = finding.margin();
    return new FindingCells(
        finding.found() instanceof Double number
            ? Bounds.typical(number).describe(finding.unit())
            : Objects.toString(finding.found(), ""),
        finding.limit().describe(finding.unit()),
        margin == null
            ? ""
            : (margin < 0 ? "−" : margin > 0 ? "+" : "")
                + Bounds.typical(Math.abs(margin)).describe(finding.unit()));
  }
}
