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
import partproof.report.Report;
import partproof.sourcing.Cost;
import partproof.sourcing.Offer;

/** A comparison as tables to export: the values, the verdicts, the findings and the evidence. */
public final class ComparisonTables {
  private static final List<String> BOUNDS = List.of("min", "typ", "max");

  private ComparisonTables() {}

  public static List<Table> of(Comparison comparison) {
    return of(comparison, comparison.report());
  }

  /** With the findings of {@code report}, which may carry waivers. */
  public static List<Table> of(Comparison comparison, Report report) {
    List<String> headers = new ArrayList<>(List.of("Parameter", "Key", "Bound", "Unit"));
    comparison.parts().forEach(part -> headers.add(part.reference()));
    headers.addAll(List.of("Compared", "Note"));
    Costs costs = comparison.costs();
    Stream<List<Cell>> lines =
        Stream.concat(
            Stream.ofNullable(costs).flatMap(ComparisonTables::totals),
            comparison.rows().stream().flatMap(ComparisonTables::lines));
    List<Table> tables = new ArrayList<>();
    tables.add(new Table("Comparison", headers, lines.toList()));
    tables.addAll(conclusions(comparison));
    tables.add(ReportTables.findings(report));
    tables.add(EvidenceTable.of(comparison.parts()));
    return tables;
  }

  /** Each substitute's outcome, and the costs if a quantity was given. */
  public static List<Table> conclusions(Comparison comparison) {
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
    Costs costs = comparison.costs();
    List<Table> tables = new ArrayList<>();
    tables.add(
        new Table("Verdicts", List.of("Original", "Substitute", "Outcome", "Summary"), verdicts));
    if (costs != null) {
      tables.add(offers(costs));
    }
    return tables;
  }

  /** The totals stand in the first sheet too, since CSV holds no other. */
  private static Stream<List<Cell>> totals(Costs costs) {
    List<String> currencies = costs.currencies().isEmpty() ? List.of("") : costs.currencies();
    return currencies.stream().map(currency -> totals(costs, currency));
  }

  private static List<Cell> totals(Costs costs, String currency) {
    List<Cell> line = new ArrayList<>(Table.row(costs.heading(), "cost", "", currency));
    for (Costs.OfPart part : costs.parts()) {
      line.add(
          part.in(currency).map(cost -> Cell.number(cost.total())).orElse(Cell.text("no offer")));
    }
    line.addAll(Table.row("", "raised to the minimum order; without tax or shipping"));
    return line;
  }

  private static Table offers(Costs costs) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Costs.OfPart part : costs.parts()) {
      for (Cost cost : part.cheapest()) {
        Offer offer = cost.offer();
        rows.add(
            Table.row(
                part.part().mpn(),
                offer.supplier(),
                offer.orderCode(),
                cost.wanted(),
                cost.ordered(),
                cost.unitPrice(),
                cost.total(),
                offer.currency(),
                offer.leadDays(),
                cost.cheaperInBulk().map(Cost::describe).orElse("")));
      }
    }
    return new Table(
        "Costs",
        List.of(
            "Part",
            "Supplier",
            "Order code",
            "Wanted",
            "Ordered",
            "Unit price",
            "Total",
            "Currency",
            "Lead time (days)",
            "Cheaper in bulk"),
        rows);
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
