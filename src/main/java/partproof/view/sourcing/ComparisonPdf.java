package partproof.view.sourcing;

import java.util.ArrayList;
import java.util.List;
import partproof.part.Parameter;
import partproof.render.Cell;
import partproof.render.FindingRow;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.render.pdf.Paper;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.sourcing.choice.Choice;
import partproof.sourcing.compare.Comparison;
import partproof.sourcing.compare.Substitution;
import partproof.text.Text;
import partproof.view.part.WindowChart;

/** A comparison to file, led by what to decide. */
public final class ComparisonPdf {
  private ComparisonPdf() {}

  /** With the findings of {@code report}, which may carry waivers. */
  public static Paper of(Comparison comparison, Report report, String user) {
    List<Picture> pictures = new ArrayList<>(WindowChart.of(comparison.parts()).stream().toList());
    pictures.addAll(ComparedPinouts.of(comparison));
    Choice choice = Choice.of(comparison);
    ChoicePaper words = new ChoicePaper(choice);
    Table facts = new Table();
    facts.add(
        Text.of("view.sourcing:comparison_pdf.part_use"),
        comparison.parts().get(0).orderedReference());
    facts.add(Text.of("view.sourcing:comparison_pdf.compared"), user);
    words.addNotes(facts);
    List<Table> lead = new ArrayList<>(List.of(verdicts(comparison, words)));
    choice.leading().map(words::changes).ifPresent(lead::add);
    String title = Text.of("view.sourcing:comparison_pdf.comparison");
    return new Paper(
        title,
        ChoicePaper.footer(title),
        choice.verdict(),
        choice.decision().text(),
        words.lines(),
        facts,
        lead,
        pictures,
        List.of(findings(report), values(comparison), sheets(comparison)));
  }

  /** As the page words them. */
  private static Table verdicts(Comparison comparison, ChoicePaper words) {
    Table table =
        new Table(
            Text.of("sourcing.compare:comparison_tables.verdicts"),
            List.of(
                Text.of("sourcing.compare:comparison_tables.substitute"),
                Text.of("sourcing.compare:comparison_tables.outcome"),
                Text.of("view.sourcing:comparison_pdf.cost"),
                Text.of("view.sourcing:comparison_pdf.from"),
                Text.of("sourcing.compare:comparison_tables.summary")),
            List.of());
    for (Substitution each : comparison.substitutions()) {
      table.add(
          each.substitute().orderedReference(),
          Cell.text(each.outcome().title().text())
              .marked(ReportTables.cell(each.outcome().tone()).mark()),
          words.total(each.substitute()),
          words.seller(each.substitute()),
          each.details());
    }
    return table;
  }

  private static Table findings(Report report) {
    Table table =
        new Table(
            Text.of("render:report_tables.findings"),
            List.of(
                Text.of("render:report_tables.verdict"),
                Text.of("render:report_tables.subject"),
                Text.of("render:report_tables.rule"),
                Text.of("view.sourcing:comparison_pdf.finding"),
                Text.of("view.sourcing:comparison_pdf.evidence")),
            List.of());
    for (Finding finding : report.findings()) {
      FindingRow row = new FindingRow(finding);
      table.add(
          ReportTables.cell(finding.verdict()),
          finding.subject(),
          finding.rule(),
          String.join(" ", row.message(), row.fix(), row.waiver()).strip(),
          row.evidence());
    }
    return table;
  }

  private static Table sheets(Comparison comparison) {
    return new Table(
        Text.of("view.sourcing:comparison_pdf.datasheets"),
        List.of(
            Text.of("view.sourcing:comparison_pdf.part"),
            Text.of("view.sourcing:comparison_pdf.file"),
            "SHA-256"),
        comparison.parts().stream()
            .map(
                part ->
                    Table.row(
                        part.orderedReference(), part.source().name(), part.source().sha256()))
            .toList());
  }

  private static Table values(Comparison comparison) {
    List<String> headers =
        new ArrayList<>(List.of(Text.of("view.sourcing:comparison_pdf.parameter")));
    comparison.parts().forEach(part -> headers.add(part.orderedReference()));
    headers.add(Text.of("view.sourcing:comparison_pdf.not_comparable"));
    return new Table(
        Text.of("view.sourcing:comparison_pdf.values_differs_from_part"),
        headers,
        comparison.rows().stream().map(ComparisonPdf::row).toList());
  }

  private static List<Cell> row(Comparison.Row row) {
    List<Cell> cells = new ArrayList<>(Table.row(row.info().name()));
    for (int i = 0; i < row.cells().size(); i++) {
      String text = row.cells().get(i).map(Parameter::describeAll).orElse("–");
      cells.add(
          row.differs(i) ? Cell.text("• " + text).marked(Cell.Mark.DIFFERS) : Cell.text(text));
    }
    cells.add(Cell.text(row.note().text()));
    return cells;
  }
}
