package partproof.sourcing.bom;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.export.Cell;
import partproof.export.ReportTables;
import partproof.export.Table;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.reflow.ReflowWindow;
import partproof.report.Report;
import partproof.report.SavedReport;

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
            report
                .read()
                .path("items")
                .valueStream()
                .map(item -> row(item, byReference))
                .iterator();
    List<String> headers =
        List.of(
            "Place",
            "Designators",
            "Quantity",
            "Name",
            "Footprint",
            "Order codes",
            "Match",
            "Part",
            "Offered",
            "Floor life (h)",
            "Peak (°C)");
    return new Table("Lines", headers, rows);
  }

  /** The report with only the totals of what was read. */
  public static Report withoutLines(Report report) {
    ObjectNode read = report.read().deepCopy();
    read.remove(List.of("items", "columns"));
    return new Report(read, report.parts(), report.findings());
  }

  private static List<Cell> row(JsonNode item, Map<String, Part> parts) {
    Optional<Part> part = Optional.ofNullable(parts.get(item.path("part").asText()));
    return Table.row(
        item.path("place").asText(),
        item.path("designators").asText(),
        item.path("quantity").asInt(),
        item.path("name").asText(),
        item.path("footprint").asText(),
        joined(item.path("order_codes")),
        item.path("match").asText(),
        item.path("part").asText(),
        joined(item.path("offered")),
        part.flatMap(FloorLife::of)
            .map(
                life ->
                    Double.isInfinite(life.hours())
                        ? Cell.text(life.time())
                        : Cell.number(life.hours()))
            .orElse(null),
        part.map(ReflowWindow::peak).orElse(null));
  }

  private static String joined(JsonNode texts) {
    return texts.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
  }
}
