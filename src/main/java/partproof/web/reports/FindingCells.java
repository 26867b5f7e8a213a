package partproof.web.reports;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import partproof.part.Bounds;
import partproof.report.Finding;
import partproof.web.http.FieldNames;

/** A finding as a page and a PDF word it. Each cell is empty if there is nothing for it. */
public record FindingCells(String message, String fix, String found, String limit, String margin) {
  public static FindingCells of(Finding finding) {
    Double margin = finding.margin();
    return new FindingCells(
        FieldNames.in(finding.message().text()),
        FieldNames.in(finding.fix().text()),
        finding.found() instanceof Double number
            ? shown(number, finding.unit())
            : Objects.toString(finding.found(), ""),
        finding.limit().describe(finding.unit()),
        margin == null
            ? ""
            : (margin < 0 ? "−" : margin > 0 ? "+" : "") + shown(Math.abs(margin), finding.unit()));
  }

  /** Four digits, but at least one decimal. A small margin thus never shows as none. */
  private static String shown(double number, String unit) {
    BigDecimal exact = BigDecimal.valueOf(number);
    int decimals = Math.max(1, 4 - exact.precision() + exact.scale());
    return Bounds.typical(exact.setScale(decimals, RoundingMode.HALF_UP).doubleValue())
        .describe(unit);
  }
}
