package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Reading;
import partproof.render.Cell;
import partproof.render.EvidenceTable;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.report.Report;
import partproof.sourcing.Cost;
import partproof.sourcing.Money;
import partproof.sourcing.Offer;
import partproof.text.Message;
import partproof.text.Text;

/** A comparison as tables to export: the values, the verdicts, the findings and the evidence. */
public final class ComparisonTables {
  private static final List<String> BOUNDS = List.of("min", "typ", "max");

  private ComparisonTables() {}

  public static List<Table> of(Comparison comparison) {
    return of(comparison, comparison.report());
  }

  /** With the findings of {@code report}, which may carry waivers. */
  public static List<Table> of(Comparison comparison, Report report) {
    List<String> headers =
        new ArrayList<>(
            List.of(
                Text.of("sourcing.compare:comparison_tables.parameter"),
                Text.of("sourcing.compare:comparison_tables.key"),
                Text.of("sourcing.compare:comparison_tables.bound"),
                Text.of("sourcing.compare:comparison_tables.unit")));
    comparison.parts().forEach(part -> headers.add(part.orderedReference()));
    headers.addAll(
        List.of(
            Text.of("sourcing.compare:comparison_tables.compared"),
            Text.of("sourcing.compare:comparison_tables.note")));
    Costs costs = comparison.costs();
    Stream<List<Cell>> lines =
        Stream.concat(
            Stream.ofNullable(costs).flatMap(ComparisonTables::totals),
            comparison.rows().stream().flatMap(ComparisonTables::lines));
    List<Table> tables = new ArrayList<>();
    tables.add(
        new Table(
            Text.of("sourcing.compare:comparison_tables.comparison"), headers, lines.toList()));
    tables.addAll(conclusions(comparison));
    tables.add(ReportTables.findings(report));
    tables.add(EvidenceTable.of(comparison.parts()));
    return ReportTables.withQuestions(tables, report);
  }

  /** Each substitute's outcome, and the costs if a quantity was given. */
  public static List<Table> conclusions(Comparison comparison) {
    List<List<Cell>> verdicts =
        comparison.substitutions().stream()
            .map(
                s ->
                    Table.row(
                        s.original().orderedReference(),
                        s.substitute().orderedReference(),
                        s.outcome().title().text(),
                        s.summary().text()))
            .toList();
    Costs costs = comparison.costs();
    List<Table> tables = new ArrayList<>();
    tables.add(
        new Table(
            Text.of("sourcing.compare:comparison_tables.verdicts"),
            List.of(
                Text.of("sourcing.compare:comparison_tables.original"),
                Text.of("sourcing.compare:comparison_tables.substitute"),
                Text.of("sourcing.compare:comparison_tables.outcome"),
                Text.of("sourcing.compare:comparison_tables.summary")),
            verdicts));
    if (costs != null) {
      tables.add(offers(costs));
    }
    return tables;
  }

  /** The totals stand in the first sheet too, since CSV holds no other. */
  private static Stream<List<Cell>> totals(Costs costs) {
    List<String> currencies = costs.currencies().isEmpty() ? List.of("") : costs.currencies();
    Stream<List<Cell>> each = currencies.stream().map(currency -> totals(costs, currency));
    return costs.rates().isEmpty() ? each : Stream.concat(Stream.of(convertedTotals(costs)), each);
  }

  private static List<Cell> convertedTotals(Costs costs) {
    List<Cell> line =
        new ArrayList<>(
            Table.row(costs.heading(), "converted_cost", "", costs.costing().currency()));
    costs
        .parts()
        .forEach(
            part ->
                line.add(
                    Cell.of(part.total().map(total -> total.rounded().amount()).orElse(null))));
    line.addAll(Table.row("", String.join(" ", costs.notes())));
    return line;
  }

  private static List<Cell> totals(Costs costs, String currency) {
    List<Cell> line = new ArrayList<>(Table.row(costs.heading(), "cost", "", currency));
    for (Costs.OfPart part : costs.parts()) {
      line.add(
          part.in(currency)
              .map(cost -> Cell.number(cost.total()))
              .orElse(Cell.text(Text.of("sourcing.compare:comparison_tables.no_offer"))));
    }
    line.addAll(
        Table.row("", Text.of("sourcing.compare:comparison_tables.raised_minimum_order_without")));
    return line;
  }

  private static Table offers(Costs costs) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Costs.OfPart part : costs.parts()) {
      for (Cost cost : part.cheapest()) {
        Offer offer = cost.offer();
        rows.add(
            Table.row(
                part.part().number(),
                offer.supplier(),
                offer.orderCode(),
                cost.wanted(),
                cost.ordered(),
                cost.unitPrice(),
                cost.total(),
                offer.currency(),
                offer.leadDays(),
                costs.converted(cost).map(Money::toString).orElse("")));
      }
    }
    return new Table(
        Text.of("sourcing.compare:comparison_tables.costs"),
        List.of(
            Text.of("sourcing.compare:comparison_tables.part"),
            Text.of("sourcing.compare:comparison_tables.supplier"),
            Text.of("sourcing.compare:comparison_tables.order_code"),
            Text.of("sourcing.compare:comparison_tables.wanted"),
            Text.of("sourcing.compare:comparison_tables.ordered"),
            Text.of("sourcing.compare:comparison_tables.unit_price"),
            Text.of("sourcing.compare:comparison_tables.total"),
            Text.of("sourcing.compare:comparison_tables.currency"),
            Text.of("sourcing.compare:comparison_tables.lead_time_days"),
            Text.of("sourcing.compare:comparison_tables.converted")),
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
        new ArrayList<>(
            Table.row(
                row.info().name(),
                row.info().key(),
                bound.isEmpty() ? "" : Text.of("sourcing.compare:bound." + bound),
                row.info().unit()));
    boolean comparable = row.state() != Comparison.State.NOT_COMPARABLE;
    values.forEach(
        value ->
            line.add(
                comparable && !value.equals(values.get(0))
                    ? value.marked(Cell.Mark.DIFFERS)
                    : value));
    boolean disputed =
        row.cells().stream().flatMap(Optional::stream).anyMatch(p -> !p.alternatives().isEmpty());
    Message others =
        disputed ? Message.of("sourcing.compare:comparison_tables.other_readings") : Message.NONE;
    line.addAll(
        Table.row(row.state().label().text(), Message.clauses(List.of(row.note(), others)).text()));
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
