package partproof.sourcing.bom;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.json.Json;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.reflow.ReflowWindow;
import partproof.render.Cell;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.text.Text;

/** A BOM check for export: its lines, then the tables of any report. */
public final class BomTables {
  private BomTables() {}

  public static List<Table> of(Report report, List<Part> parts) {
    return afterLines(report, parts, ReportTables.of(withoutLines(report), parts));
  }

  public static List<Table> of(SavedReport saved) {
    SavedReport brief = saved.with(withoutLines(saved.report()));
    return afterLines(saved.report(), saved.parts(), ReportTables.of(brief));
  }

  private static List<Table> afterLines(Report report, List<Part> parts, List<Table> rest) {
    List<Table> tables = new ArrayList<>(rest);
    tables.add(0, lines(report, parts));
    return tables;
  }

  public static Table lines(Report report, List<Part> parts) {
    Map<String, Part> byReference =
        parts.stream().collect(Collectors.toMap(Part::reference, p -> p, (one, same) -> one));
    Iterable<List<Cell>> rows =
        () ->
            Json.bind(report.read(), BomRead.class).items().stream()
                .map(item -> row(item, byReference))
                .iterator();
    List<String> headers =
        List.of(
            Text.of("sourcing.bom:bom_tables.place"),
            Text.of("sourcing.bom:bom_tables.designators"),
            Text.of("sourcing.bom:bom_tables.quantity"),
            Text.of("sourcing.bom:bom_tables.name"),
            Text.of("sourcing.bom:bom_tables.footprint"),
            Text.of("sourcing.bom:bom_tables.order_codes"),
            Text.of("sourcing.bom:bom_tables.match"),
            Text.of("sourcing.bom:bom_tables.part"),
            Text.of("sourcing.bom:bom_tables.offered"),
            Text.of("sourcing.bom:bom_tables.floor_life"),
            Text.of("sourcing.bom:bom_tables.peak"));
    return new Table(Text.of("sourcing.bom:bom_tables.lines"), headers, rows);
  }

  /** The report with only the totals of what was read. */
  public static Report withoutLines(Report report) {
    ObjectNode read = report.read().deepCopy();
    read.remove(List.of("items", "columns"));
    return new Report(read, report.parts(), report.findings());
  }

  private static List<Cell> row(BomRead.Item item, Map<String, Part> parts) {
    Optional<Part> part = Optional.ofNullable(item.part()).map(parts::get);
    return Table.row(
        item.place(),
        item.designators(),
        item.quantity(),
        item.name(),
        item.footprint(),
        String.join(", ", item.orderCodes()),
        item.match().label(),
        Objects.requireNonNullElse(item.part(), Objects.requireNonNullElse(item.passive(), "")),
        String.join(", ", item.offered()),
        part.flatMap(FloorLife::of)
            .map(
                life ->
                    Double.isInfinite(life.hours())
                        ? Cell.text(life.time())
                        : Cell.number(life.hours()))
            .orElse(null),
        part.map(ReflowWindow::peak).orElse(null));
  }
}
