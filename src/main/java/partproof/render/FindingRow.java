package partproof.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Text;

/**
 * A finding in words, for the terminal, a page, a workbook, a PDF and a build server. Each text is
 * empty if the finding has nothing for it.
 */
public record FindingRow(Finding finding) {
  public String message() {
    return finding.told().text();
  }

  public String fix() {
    return finding.fix().text();
  }

  public String effect() {
    return finding.effect() == null ? "" : finding.effect().label();
  }

  public String waiver() {
    return finding.waiver() == null ? "" : finding.waiver().describe();
  }

  /** Where the checked input says it. */
  public String location() {
    return finding.location() == null ? "" : finding.location().describe();
  }

  public String evidence() {
    return finding.evidence() == null ? "" : finding.evidence().cite();
  }

  public String found() {
    return finding.found() instanceof Double number
        ? rounded(number)
        : Objects.toString(finding.found(), "");
  }

  public String limit() {
    return finding.limit().describe(finding.unit());
  }

  public String margin() {
    Double margin = finding.margin();
    return margin == null
        ? ""
        : (margin < 0 ? "−" : margin > 0 ? "+" : "") + rounded(Math.abs(margin));
  }

  /** What the terminal prints under the message. A pass only names a source that is no sheet. */
  public List<String> terminalLines() {
    if (finding.verdict() == Verdict.PASS) {
      return finding.evidence() == null || finding.evidence().isFromSheet()
          ? List.of()
          : List.of(evidence());
    }
    String figures =
        figures().isEmpty() || finding.margin() == null
            ? figures()
            : Text.of("render:finding_row.with_margin", figures(), exact(finding.margin()));
    return filled(waiver(), figures, locationLine(), evidence(), fixLine());
  }

  /** For a build server: the message, and each detail but the location on a line of its own. */
  public String logText() {
    return String.join("\n", filled(message(), figures(), evidence(), fixLine(), waiver()));
  }

  /** Such as {@code FAIL (breaks)}. */
  public String logVerdict() {
    return finding.verdict() + (effect().isEmpty() ? "" : " (" + effect() + ")");
  }

  public String locationLine() {
    return labelled("render:finding_row.at", location());
  }

  /** All but the verdict as one paragraph, for a PDF's appendix. */
  public String paragraph() {
    String lead =
        location().isEmpty()
            ? Text.of("render:finding_row.lead", finding.subject(), finding.rule(), message())
            : Text.of(
                "render:finding_row.lead_at",
                finding.subject(),
                finding.rule(),
                location(),
                message());
    return String.join(
        " · ",
        filled(
            lead,
            labelled("render:finding_row.found", found()),
            labelled("render:finding_row.limit", limit()),
            labelled("render:finding_row.margin", margin()),
            waiver(),
            labelled("render:finding_row.to_do", fix()),
            evidence()));
  }

  /** Under {@link ReportTables#findings}'s headings. Figures are numbers, and are not rounded. */
  List<Cell> cells() {
    Evidence evidence = finding.evidence();
    return Table.row(
        ReportTables.cell(finding.verdict()),
        finding.rule(),
        finding.subject(),
        finding.found(),
        finding.limit().min(),
        finding.limit().typ(),
        finding.limit().max(),
        finding.margin(),
        finding.unit(),
        String.join(" ", filled(message(), waiver())),
        fix(),
        evidence == null ? "" : evidence.where(),
        evidence == null ? "" : evidence.text(),
        effect());
  }

  private String figures() {
    return finding.found() instanceof Double found && !finding.limit().isEmpty()
        ? Text.of("render:finding_row.figures", exact(found), limit())
        : "";
  }

  private String fixLine() {
    return labelled("render:finding_row.fix", fix());
  }

  private String exact(double number) {
    return Bounds.typical(number).describe(finding.unit());
  }

  /** Four digits, but at least one decimal. A small margin thus never shows as none. */
  private String rounded(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    int decimals = Math.max(1, 4 - exact.precision() + exact.scale());
    return exact(exact.setScale(decimals, RoundingMode.HALF_UP).doubleValue());
  }

  private static String labelled(String key, String text) {
    return text.isEmpty() ? "" : Text.of(key, text);
  }

  private static List<String> filled(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).toList();
  }
}
