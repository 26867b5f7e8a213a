package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.export.Cell;
import partproof.export.EvidenceTable;
import partproof.export.ReportTables;
import partproof.export.Table;
import partproof.part.Reading;

/** A comparison as tables to export: the values, the verdicts, the findings and the evidence. */
public final class ComparisonTables {
  private static final List<String> BOUNDS = List.of("min", "typ", "max");

  private ComparisonTables() {}

  public static List<Table> of(Comparison comparison) {
    List<String> headers = new ArrayList<>(List.of("Parameter", "Key", "Bound", "Unit"));
    comparison.parts().forEach(part -> headers.add(part.reference()));
    headers.addAll(List.of("Compared", "Note"));
    List<List<Cell>> verdicts =
        comparison.substitutions().stream()
            .map(
                s ->
                    Table.row(
                        s.original().reference(),
                        s.substitute().reference(),
                        s.outcome().title(),
                        s.summary()))
            .toList();
    return List.of(
        new Table(
            "Comparison",
            headers,
            comparison.rows().stream().flatMap(ComparisonTables::lines).toList()),
        new Table("Verdicts", List.of("Original", "Substitute", "Outcome", "Summary"), verdicts),
        ReportTables.findings(comparison.report()),
        EvidenceTable.of(comparison.parts()));
  }

  /** A line for each bound, so that every number has a cell of its own. */
  private static Stream<List<Cell>> lines(Comparison.Row row) {
    return (row.info().text() ? Stream.of("") : BOUNDS.stream())
        .map(bound -> line(row, bound))
        .flatMap(Optional::stream);
  }

  private static Optional<List<Cell>> line(Comparison.Row row, String bound) {
    List<Cell> values =
        row.cells().stream()
            .map(cell -> cell.map(p -> value(p.reading(), bound)).orElse(Cell.EMPTY))
            .toList();
    if (values.stream().allMatch(Cell.EMPTY::equals)) {
      return Optional.empty();
    }
    List<Cell> line =
        new ArrayList<>(Table.row(row.info().name(), row.info().key(), bound, row.info().unit()));
    boolean comparable = row.state() != Comparison.State.NOT_COMPARABLE;
    values.forEach(
        value ->
            line.add(
                comparable && !value.equals(values.get(0))
                    ? value.marked(Cell.Mark.DIFFERS)
                    : value));
    boolean disputed =
        row.cells().stream().flatMap(Optional::stream).anyMatch(p -> !p.alternatives().isEmpty());
    String note =
        Stream.of(row.note(), disputed ? "a sheet has other readings too; see the evidence" : "")
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; "));
    line.addAll(Table.row(row.state().label(), note));
    return Optional.of(line);
  }

  private static Cell value(Reading reading, String bound) {
    return switch (bound) {
      case "min" -> Cell.figure(reading.bounds().min());
      case "typ" -> Cell.figure(reading.bounds().typ());
      case "max" -> Cell.figure(reading.bounds().max());
      default -> Cell.text(reading.value());
    };
  }
}
