package partproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.power.PowerTree;
import partproof.part.passive.Passive;
import partproof.render.FindingRow;
import partproof.render.Outline;
import partproof.render.Table;
import partproof.report.AssemblyList;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.Question;
import partproof.report.References;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;

/**
 * A report for a person: what must change, the questions, what was covered, and the verdict last.
 */
public final class ReportPrinter {
  /** More records than this, inside another, bury the rest of its line. */
  private static final int MOST_NESTED = 4;

  /** A question with more findings than this only counts them. */
  private static final int MOST_UNFOLDED = 3;

  private static final String INDENT = "  ";

  private ReportPrinter() {}

  public static void print(Report report, Terminal terminal) {
    Table table = new Table();
    Outline outline = new Outline(report);
    section(Text.of("cli:report_printer.what_must_change"), outline.with(Verdict.FAIL), table);
    questions(outline, table);
    section(Text.of("cli:report_printer.worth_look"), outline.with(Verdict.WARN), table);
    heading(Text.of("cli:report_printer.what_covered"), table);
    parts(report.parts(), table);
    Coverage.omittedFrom(report.read())
        .propertyStream()
        .filter(field -> !PowerTree.FIELDS.contains(field.getKey()))
        .filter(field -> !field.getKey().equals(AssemblyList.FIELD))
        .filter(field -> !isOfAbsentLeds(field.getKey(), report.read()))
        .forEach(field -> read(field.getKey(), field.getValue(), table));
    PowerTree.lines(report).forEach(table::add);
    table.add();
    bySubject(outline.with(Verdict.PASS), table);
    Coverage.of(report).ifPresent(coverage -> table.add(coverage.describe()));
    table.add(summary(report));
    if (report.waived() > 0) {
      table.add(
          Text.of(
              "cli:report_printer.after_waivers_waived_which",
              report.verdictAfterWaivers(),
              report.waived()));
    }
    terminal.print(table);
  }

  /** Passives that are known by their numbers alone would bury the sheets, so they are counted. */
  private static void parts(List<String> parts, Table table) {
    List<String> sheets =
        parts.stream().filter(part -> !part.endsWith("@" + Passive.REVISION)).toList();
    if (!sheets.isEmpty()) {
      table.add(Text.of("cli:report_printer.checked_against", sheets));
    }
    int passives = parts.size() - sheets.size();
    if (passives > 0) {
      table.add(Text.of("cli:report_printer.read_3", passives));
    }
  }

  private static boolean isOfAbsentLeds(String field, JsonNode read) {
    return (field.equals("leds") || field.equals("chains")) && read.path("leds").asInt(-1) == 0;
  }

  /** Each file once, with its designators. */
  private static void sheets(JsonNode byDesignator, Table table) {
    byDesignator
        .propertyStream()
        .collect(
            Collectors.groupingBy(
                field -> field.getValue().asText(),
                LinkedHashMap::new,
                Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
        .forEach(
            (file, refs) ->
                table.add(
                    Text.of(
                        "cli:report_printer.read_4", file, References.brief(refs, refs.size()))));
  }

  private static void heading(String text, Table table) {
    table.add("== " + text + " ==");
  }

  private static void section(String heading, List<Finding> findings, Table table) {
    if (!findings.isEmpty()) {
      heading(heading, table);
      bySubject(findings, table);
    }
  }

  private static void bySubject(List<Finding> findings, Table table) {
    findings.stream()
        .collect(Collectors.groupingBy(Finding::subject, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (subject, its) -> {
              table.add(subject);
              its.forEach(finding -> finding(finding, table));
              table.add();
            });
  }

  private static void questions(Outline outline, Table table) {
    if (!outline.questions().isEmpty()) {
      heading(Text.of("cli:report_printer.questions"), table);
    }
    int number = 0;
    for (Question question : outline.questions()) {
      List<Finding> waiting = outline.waiting(question);
      table.add(++number + ". " + question.text().text());
      question
          .passing()
          .forEach(answer -> table.add(INDENT + Text.of("cli:report_printer.would_pass", answer)));
      if (waiting.size() <= MOST_UNFOLDED) {
        waiting.forEach(finding -> waiting(finding, table));
      } else {
        if (!question.fix().isEmpty()) {
          table.add(INDENT + Text.of("render:finding_row.fix", question.fix()));
        }
        table.add(
            INDENT
                + Text.of(
                    "cli:report_printer.unknown_findings_wait_which",
                    waiting.size(),
                    outline.waitingRules(question)));
      }
      table.add();
    }
  }

  private static void waiting(Finding finding, Table table) {
    finding(
        finding.withVerdict(
            Verdict.UNKNOWN,
            Message.of("render:headline.about", finding.subject(), finding.message())),
        table);
  }

  private static void read(String name, JsonNode value, Table table) {
    if (name.equals("sheets") && value.isObject() && !value.isEmpty()) {
      sheets(value, table);
    } else if (value.isArray() && value.path(0).isObject()) {
      for (int i = 0; i < value.size(); i++) {
        table.add(Text.of("cli:report_printer.read", name, i + 1, plain(value.path(i))));
      }
    } else if (value.isArray() && value.path(0).asText().endsWith(".")) {
      value.forEach(
          sentence -> table.add(Text.of("cli:report_printer.read_2", name, sentence.asText())));
    } else {
      table.add(Text.of("cli:report_printer.read_2", name, plain(value)));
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
    return value.isEmpty()
        ? Text.of("cli:report_printer.none")
        : items.collect(Collectors.joining(", "));
  }

  private static String nested(JsonNode value) {
    if (value.path(MOST_NESTED).isObject()) {
      return Text.of("cli:report_printer.json_lists_them", value.size());
    }
    return value.isContainerNode() ? "(" + plain(value) + ")" : plain(value);
  }

  private static void finding(Finding finding, Table table) {
    FindingRow row = new FindingRow(finding);
    table.add(
        "  " + Message.list(List.of(finding.verdict(), row.effect())).text(),
        finding.rule(),
        row.message());
    row.terminalLines().forEach(line -> table.add("", "", line));
  }

  private static String summary(Report report) {
    List<String> counts =
        report.findings().stream()
            .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()))
            .descendingMap()
            .entrySet()
            .stream()
            .map(count -> count.getValue() + " " + count.getKey().label())
            .toList();
    return counts.isEmpty()
        ? Text.of("cli:report_printer.verdict_nothing_checked", report.verdict())
        : Text.of("cli:report_printer.verdict", report.verdict(), counts);
  }
}
