package partproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.report.Coverage;
import partproof.report.Effect;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/** A report for a person: what was read, each subject's findings, and the verdict last. */
public final class ReportPrinter {
  /** More records than this, inside another, bury the rest of its line. */
  private static final int MOST_NESTED = 4;

  private ReportPrinter() {}

  public static void print(Report report, Terminal terminal) {
    Table table = new Table();
    List<Finding> breaking = report.with(Effect.BREAKS);
    if (!breaking.isEmpty()) {
      breaking.forEach(
          finding -> table.row("Breaks: " + finding.subject() + ": " + finding.message().text()));
      table.row();
    }
    if (!report.parts().isEmpty()) {
      table.row("Checked against " + String.join(", ", report.parts()));
    }
    Coverage.omittedFrom(report.read())
        .properties()
        .forEach(field -> read(field.getKey(), field.getValue(), table));
    report.findings().stream()
        .collect(Collectors.groupingBy(Finding::subject, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (subject, findings) -> {
              table.row();
              table.row(subject);
              findings.stream()
                  .sorted(Finding.WORST_FIRST)
                  .forEach(finding -> finding(finding, table));
            });
    table.row();
    Coverage.of(report).ifPresent(coverage -> table.row(coverage.describe()));
    table.row(summary(report));
    if (report.waived() > 0) {
      table.row(
          "After waivers: "
              + report.verdictAfterWaivers()
              + " ("
              + report.waived()
              + " waived), which decides the exit status");
    }
    table.print(terminal);
  }

  private static void read(String name, JsonNode value, Table table) {
    if (value.isArray() && value.path(0).isObject()) {
      for (int i = 0; i < value.size(); i++) {
        table.row("Read " + name + " " + (i + 1) + ": " + plain(value.path(i)));
      }
    } else if (value.isArray() && value.path(0).asText().endsWith(".")) {
      value.forEach(sentence -> table.row("Read " + name + ": " + sentence.asText()));
    } else {
      table.row("Read " + name + ": " + plain(value));
    }
  }

  private static String plain(JsonNode value) {
    if (!value.isContainerNode()) {
      return value.asText();
    }
    Stream<String> items =
        value.isObject()
            ? value.propertyStream().map(field -> field.getKey() + " " + nested(field.getValue()))
            : value.valueStream().map(ReportPrinter::nested);
    return value.isEmpty() ? "none" : items.collect(Collectors.joining(", "));
  }

  private static String nested(JsonNode value) {
    if (value.path(MOST_NESTED).isObject()) {
      return value.size() + " (--json lists them)";
    }
    return value.isContainerNode() ? "(" + plain(value) + ")" : plain(value);
  }

  private static void finding(Finding finding, Table table) {
    Effect effect = finding.effect();
    table.row(
        "  " + finding.verdict() + (effect == null ? "" : ", " + effect.label()),
        finding.rule(),
        finding.message().text());
    if (finding.verdict() == Verdict.PASS) {
      if (finding.evidence() != null && !finding.evidence().isFromSheet()) {
        table.row("", "", finding.evidence().cite());
      }
      return;
    }
    if (finding.waiver() != null) {
      table.row("", "", finding.waiver().describe());
    }
    if (finding.found() instanceof Double found && !finding.limit().isEmpty()) {
      String unit = finding.unit();
      String margin =
          finding.margin() == null
              ? ""
              : ", margin " + Bounds.typical(finding.margin()).describe(unit);
      table.row(
          "",
          "",
          "Found "
              + Bounds.typical(found).describe(unit)
              + ", limit "
              + finding.limit().describe(unit)
              + margin);
    }
    if (finding.location() != null) {
      table.row("", "", "At: " + finding.location().describe());
    }
    if (finding.evidence() != null) {
      table.row("", "", finding.evidence().cite());
    }
    if (!finding.fix().isEmpty()) {
      table.row("", "", "Fix: " + finding.fix().text());
    }
  }

  private static String summary(Report report) {
    String counts =
        report.findings().stream()
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " " + count.getKey().label())
            .collect(Collectors.joining(", "));
    return "Verdict: "
        + report.verdict()
        + " ("
        + (counts.isEmpty() ? "nothing was checked" : counts)
        + ")";
  }
}
