package partproof.view.sourcing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import partproof.part.Parameter;
import partproof.render.Cell;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.render.pdf.PdfReport;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.sourcing.compare.Comparison;
import partproof.sourcing.compare.ComparisonTables;
import partproof.text.Text;
import partproof.view.part.WindowChart;

/** A comparison to file. */
public final class ComparisonPdf {
  private ComparisonPdf() {}

  /** With the findings of {@code report}, which may carry waivers. */
  public static PdfReport of(Comparison comparison, Report report, String user) {
    List<Picture> pictures = new ArrayList<>(WindowChart.of(comparison.parts()).stream().toList());
    pictures.addAll(ComparedPinouts.of(comparison));
    List<Table> tables = new ArrayList<>(ComparisonTables.conclusions(comparison));
    tables.add(values(comparison));
    Map<String, String> options =
        Map.of(
            Text.of("view.sourcing:comparison_pdf.part_use"),
            comparison.parts().get(0).orderedReference());
    return new PdfReport(
        Text.of("view.sourcing:comparison_pdf.comparison"),
        SavedReport.unfiled("compare", List.of(), options, comparison.parts(), report, user),
        pictures,
        List.of(),
        tables);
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
