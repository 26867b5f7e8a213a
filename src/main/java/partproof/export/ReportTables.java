package partproof.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import partproof.part.Evidence;
import partproof.part.Part;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Verdict;

/** A report as tables: its findings, a summary, and the evidence of its parts. */
public final class ReportTables {
  private ReportTables() {}

  /** There is no sheet of evidence if no parts are given. */
  public static List<Table> of(Report report, List<Part> parts) {
    return tables(report, parts, List.of());
  }

  /** With the values that the parts had when it was filed. */
  public static List<Table> of(SavedReport saved) {
    List<List<Cell>> filing = new ArrayList<>();
    filing.add(Table.row("Report", saved.id()));
    filing.add(Table.row("Check", saved.kind()));
    filing.add(Table.row("Filed by", saved.stamp().who()));
    filing.add(Table.row("Filed at", saved.stamp().when()));
    saved.inputs().forEach(input -> filing.add(Table.row("Input", input.name())));
    saved.options().forEach((name, value) -> filing.add(Table.row("Option " + name, value)));
    return tables(saved.report(), saved.parts(), filing);
  }

  /** The worst first. */
  public static Table findings(Report report) {
    return new Table(
        "Findings",
        List.of(
            "Verdict",
            "Rule",
            "Subject",
            "Found",
            "Min",
            "Typ",
            "Max",
            "Margin",
            "Unit",
            "Message",
            "Fix",
            "Place",
            "As printed",
            "Effect"),
        report.findings().stream().sorted(Finding.WORST_FIRST).map(ReportTables::row).toList());
  }

  /** The verdict's name, in its colour. */
  public static Cell cell(Verdict verdict) {
    return Cell.text(verdict.label()).marked(Cell.Mark.valueOf(verdict.name()));
  }

  private static List<Table> tables(Report report, List<Part> parts, List<List<Cell>> filing) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(Table.row("Verdict", cell(report.verdict())));
    if (report.waived() > 0) {
      rows.add(Table.row("Verdict after waivers", cell(report.verdictAfterWaivers())));
    }
    Coverage.of(report).ifPresent(coverage -> rows.add(Table.row("Coverage", coverage.describe())));
    report.parts().forEach(part -> rows.add(Table.row("Against", part)));
    rows.addAll(filing);
    flatten("Read", report.withoutDrawing().read(), rows);
    Table summary = new Table("Summary", List.of("Item", "Value"), rows);
    return parts.isEmpty()
        ? List.of(findings(report), summary)
        : List.of(findings(report), summary, EvidenceTable.of(parts));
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

  private static List<Cell> row(Finding finding) {
    Evidence evidence = finding.evidence();
    return Table.row(
        cell(finding.verdict()),
        finding.rule(),
        finding.subject(),
        finding.found(),
        finding.limit().min(),
        finding.limit().typ(),
        finding.limit().max(),
        finding.margin(),
        finding.unit(),
        finding.message().text()
            + (finding.waiver() == null ? "" : " " + finding.waiver().describe()),
        finding.fix().text(),
        evidence == null ? "" : evidence.where(),
        evidence == null ? "" : evidence.text(),
        finding.effect() == null ? "" : finding.effect().label());
  }
}
