package partproof.render;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.report.AssemblyList;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.text.Text;

/** A report as tables: its findings, a summary, its parts' evidence and its questions. */
public final class ReportTables {
  private ReportTables() {}

  /** There is no sheet of evidence if no parts are given. */
  public static List<Table> of(Report report, List<Part> parts) {
    return tables(report, parts, List.of());
  }

  /** With the values that the parts had when it was filed. */
  public static List<Table> of(SavedReport saved) {
    List<List<Cell>> filing = new ArrayList<>();
    filing.add(Table.row(Text.of("render:report_tables.report"), saved.id()));
    filing.add(Table.row(Text.of("render:report_tables.check"), saved.kind()));
    filing.add(Table.row(Text.of("render:report_tables.filed"), saved.stamp().who()));
    filing.add(Table.row(Text.of("render:report_tables.filed_2"), saved.stamp().when()));
    saved
        .inputs()
        .forEach(
            input -> filing.add(Table.row(Text.of("render:report_tables.input"), input.name())));
    saved
        .options()
        .forEach(
            (name, value) ->
                filing.add(Table.row(Text.of("render:report_tables.option", name), value)));
    return tables(saved.report(), saved.parts(), filing);
  }

  /** The worst first. */
  public static Table findings(Report report) {
    return new Table(
        Text.of("render:report_tables.findings"),
        List.of(
            Text.of("render:report_tables.verdict"),
            Text.of("render:report_tables.rule"),
            Text.of("render:report_tables.subject"),
            Text.of("render:report_tables.found"),
            Text.of("render:report_tables.min"),
            Text.of("render:report_tables.typ"),
            Text.of("render:report_tables.max"),
            Text.of("render:report_tables.margin"),
            Text.of("render:report_tables.unit"),
            Text.of("render:report_tables.message"),
            Text.of("render:report_tables.fix"),
            Text.of("render:report_tables.place"),
            Text.of("render:report_tables.printed"),
            Text.of("render:report_tables.effect")),
        report.findings().stream()
            .sorted(Finding.WORST_FIRST)
            .map(FindingRow::new)
            .map(FindingRow::cells)
            .toList());
  }

  /** The verdict's name, in its colour. */
  public static Cell cell(Verdict verdict) {
    return Cell.text(verdict.label()).marked(Cell.Mark.valueOf(verdict.name()));
  }

  private static List<Table> tables(Report report, List<Part> parts, List<List<Cell>> filing) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Table.row(Text.of("render:report_tables.verdict"), cell(report.verdict())));
    if (report.waived() > 0) {
      rows.add(
          Table.row(
              Text.of("render:report_tables.verdict_after_waivers"),
              cell(report.verdictAfterWaivers())));
    }
    Coverage.of(report)
        .ifPresent(
            coverage ->
                rows.add(Table.row(Text.of("render:report_tables.coverage"), coverage.describe())));
    report
        .parts()
        .forEach(part -> rows.add(Table.row(Text.of("render:report_tables.against"), part)));
    rows.addAll(filing);
    flatten(
        Text.of("render:report_tables.read"),
        report.withoutDrawing().read().<ObjectNode>deepCopy().without(AssemblyList.FIELD),
        rows);
    Table summary =
        new Table(
            Text.of("render:report_tables.summary"),
            List.of(Text.of("render:report_tables.item"), Text.of("render:report_tables.value")),
            rows);
    List<Table> tables = new ArrayList<>(List.of(findings(report), summary));
    if (!parts.isEmpty()) {
      tables.add(EvidenceTable.of(parts));
    }
    AssemblyTable.of(report).ifPresent(tables::add);
    return withQuestions(tables, report);
  }

  /** The questions come last, so that the other sheets keep their places when there are none. */
  public static List<Table> withQuestions(List<Table> tables, Report report) {
    Outline outline = new Outline(report);
    List<List<Cell>> rows =
        outline.questions().stream()
            .map(
                question ->
                    Table.row(
                        question.text().text(),
                        question.passes().text(),
                        question.fix().text(),
                        question.findings().size(),
                        outline.waitingRules(question)))
            .toList();
    Table questions =
        new Table(
            Text.of("render:report_tables.questions"),
            List.of(
                Text.of("render:report_tables.question"),
                Text.of("render:report_tables.would_pass"),
                Text.of("render:report_tables.fix"),
                Text.of("render:report_tables.findings_wait"),
                Text.of("render:report_tables.rules")),
            rows);
    return rows.isEmpty() ? tables : Stream.concat(tables.stream(), Stream.of(questions)).toList();
  }

  private static void flatten(String path, JsonNode node, List<List<Cell>> rows) {
    if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        flatten(path + " " + (i + 1), node.get(i), rows);
      }
    } else if (node.isObject()) {
      node.forEachEntry((name, value) -> flatten(path + " / " + name, value, rows));
    } else if (!node.isNull()) {
      rows.add(Table.row(path, node.isNumber() ? node.numberValue() : node.asText()));
    }
  }
}
