package partproof.render.pdf;

import java.util.ArrayList;
import java.util.List;
import partproof.render.Cell;
import partproof.render.FindingRow;
import partproof.render.Table;
import partproof.report.Finding;
import partproof.text.Text;

/**
 * A list of findings on paper. A long one begins in the body, and stands whole in the appendix.
 *
 * @param first the number of the first; 0 if they have none
 */
public record PrintedFindings(
    String heading, List<Finding> findings, int first, PrintedTable table) {
  private static final int FIRST_OF_MANY = 20;

  PrintedFindings(String heading, List<Finding> findings, int first) {
    this(heading, findings, first, table(heading, findings, first));
  }

  public List<Finding> inBody() {
    return table.isLong() ? findings.stream().limit(FIRST_OF_MANY).toList() : findings;
  }

  /** Shortens only a text that sends its list to the appendix. */
  public static String brief(String text) {
    int most = PrintedTable.MOST_CHARACTERS_IN_BODY;
    return text.length() > most ? text.substring(0, most / 5) + " …" : text;
  }

  private static PrintedTable table(String heading, List<Finding> findings, int first) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Finding finding : findings) {
      String number = first > 0 ? (rows.size() + first) + ". " : "";
      FindingRow row = new FindingRow(finding);
      rows.add(
          Table.row(
              (finding.verdict().label() + "\n" + row.effect()).strip(), number + row.paragraph()));
    }
    List<String> headers =
        List.of(
            Text.of("render.pdf:printed_findings.verdict"),
            Text.of("render.pdf:printed_findings.finding"));
    List<PrintedTable.Column> columns =
        List.of(
            new PrintedTable.Column(0, headers.get(0), 10),
            new PrintedTable.Column(1, headers.get(1), 90));
    return new PrintedTable(heading, headers, columns, rows, false);
  }
}
