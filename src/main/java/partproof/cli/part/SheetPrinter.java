package partproof.cli.part;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import partproof.cli.Table;
import partproof.cli.Terminal;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.FieldReport;
import partproof.part.FloorLife;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.Stamp;

/** A sheet for a person: its values by group, each with its evidence, then its findings. */
final class SheetPrinter {
  private SheetPrinter() {}

  static void print(Datasheet sheet, Terminal terminal) {
    Table table = new Table();
    sheet.parameters().stream()
        .sorted(Comparator.comparing(Parameter::key, Keys.ORDER))
        .collect(
            Collectors.groupingBy(
                p -> Keys.info(p.key()).group(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, parameters) -> {
              heading(group, table);
              for (Parameter parameter : parameters) {
                parameter(parameter, table);
                FloorLife.beside(sheet, parameter.key())
                    .ifPresent(life -> table.row("  Floor life in force", life.describe()));
              }
            });
    if (!sheet.otherRows().isEmpty()) {
      heading("Other rows, as printed", table);
      sheet.otherRows().forEach(row -> table.row("  " + cite(row)));
    }
    if (!sheet.findings().isEmpty()) {
      heading("Findings", table);
      sheet
          .findings()
          .forEach(
              f ->
                  table.row(
                      "  " + f.kind().rule(),
                      f.subject()
                          + (f.settled() == null
                              ? ": "
                              : f.settled().isClaim() ? " (claimed as settled): " : " (settled): ")
                          + f.message()));
    }
    table.print(terminal);
  }

  static void print(List<FieldReport> reports, Terminal terminal) {
    Table table = new Table();
    if (!reports.isEmpty()) {
      heading("Field reports, which are not the vendor's word", table);
    }
    reports.forEach(
        report ->
            table.row(
                "  " + Keys.info(report.key()).name(),
                report.describe(),
                FieldReport.cite(report.reading())));
    table.print(terminal);
  }

  static String cite(Evidence evidence) {
    String place = evidence.where();
    return (place.isEmpty() ? "" : place + ": ") + evidence.text();
  }

  private static void heading(String text, Table table) {
    table.row();
    table.row(text);
  }

  private static void parameter(Parameter parameter, Table table) {
    String unit = parameter.unit();
    reading("  " + Keys.info(parameter.key()).name(), parameter.reading(), unit, table);
    Stamp stamp = parameter.stamp();
    if (stamp != null) {
      table.row("", parameter.standing() + " by " + stamp.who() + ", " + stamp.when());
    }
    parameter.alternatives().forEach(other -> reading("    or", other, unit, table));
    parameter.superseded().forEach(other -> reading("    was", other, unit, table));
  }

  private static void reading(String name, Reading reading, String unit, Table table) {
    String conditions = reading.conditions().isEmpty() ? "" : " [" + reading.conditions() + "]";
    String doubt = reading.implausible() ? " (implausible)" : "";
    table.row(name, reading.describe(unit) + conditions + doubt, cite(reading.mainEvidence()));
  }
}
