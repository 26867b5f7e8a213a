package partproof.web.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.export.Cell;
import partproof.export.Table;
import partproof.report.Finding;
import partproof.web.reports.FindingCells;

/** A list of findings on paper. A long one begins in the body, and stands whole in the appendix. */
public record PrintedFindings(
    String heading, List<Finding> findings, boolean numbered, PrintedTable table) {
  private static final int FIRST_OF_MANY = 20;
  private static final List<String> HEADERS = List.of("Verdict", "Finding");
  private static final List<PrintedTable.Column> COLUMNS =
      List.of(
          new PrintedTable.Column(0, HEADERS.get(0), 10),
          new PrintedTable.Column(1, HEADERS.get(1), 90));

  PrintedFindings(String heading, List<Finding> findings, boolean numbered) {
    this(
        heading,
        findings,
        numbered,
        new PrintedTable(heading, HEADERS, COLUMNS, rows(findings, numbered), false));
  }

  public List<Finding> inBody() {
    return table.isLong() ? findings.stream().limit(FIRST_OF_MANY).toList() : findings;
  }

  /** Shortens only a text that sends its list to the appendix. */
  public static String brief(String text) {
    int most = PrintedTable.MOST_CHARACTERS_IN_BODY;
    return text.length() > most ? text.substring(0, most / 5) + " …" : text;
  }

  private static List<List<Cell>> rows(List<Finding> findings, boolean numbered) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Finding finding : findings) {
      String number = numbered ? (rows.size() + 1) + ". " : "";
      String effect = finding.effect() == null ? "" : "\n" + finding.effect().label();
      rows.add(Table.row(finding.verdict().label() + effect, number + text(finding)));
    }
    return rows;
  }

  private static String text(Finding finding) {
    FindingCells cells = FindingCells.of(finding);
    String place = finding.location() == null ? "" : " at " + finding.location().describe();
    return Stream.of(
            finding.subject() + " (" + finding.rule() + place + "): " + cells.message(),
            labelled("Found", cells.found()),
            labelled("Limit", cells.limit()),
            labelled("Margin", cells.margin()),
            finding.waiver() == null ? "" : finding.waiver().describe(),
            labelled("To do", cells.fix()),
            finding.evidence() == null ? "" : finding.evidence().cite())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private static String labelled(String label, String text) {
    return text.isEmpty() ? "" : label + ": " + text;
  }
}
