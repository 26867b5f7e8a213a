package partproof.cli.part;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.cli.Terminal;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.FieldReport;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.part.Stamp;
import partproof.part.Variant;
import partproof.render.Table;
import partproof.text.Message;
import partproof.text.Text;
import partproof.view.part.PinTable;
import partproof.view.part.VariantTable;

/** A sheet for a person: its values by group, each with its evidence, then its findings. */
final class SheetPrinter {
  private SheetPrinter() {}

  static void print(Datasheet sheet, Terminal terminal) {
    Table table = new Table();
    if (!sheet.variants().isEmpty()) {
      heading(Text.of("cli.part:sheet_printer.variants"), table);
      sheet.variants().forEach(variant -> table.add("  " + variant.mpn(), variant.packageName()));
    }
    List<PinTable.Row> pins = PinTable.of(sheet);
    if (!pins.isEmpty()) {
      heading(Text.of("cli.part:sheet_printer.pins"), table);
      pins.forEach(
          pin ->
              table.add(
                  "  " + pin.id() + " " + pin.name().describeAll(),
                  Message.clauses(List.of(pin.type(), pin.rating())).text(),
                  cite(pin.name().reading().mainEvidence())));
    }
    PinTable.others(sheet).stream()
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
                    .ifPresent(
                        life ->
                            table.add(
                                "  " + Text.of("cli.part:sheet_printer.floor_life_force"),
                                life.describe()));
              }
            });
    if (!sheet.otherRows().isEmpty()) {
      heading(Text.of("cli.part:sheet_printer.other_rows_printed"), table);
      sheet.otherRows().forEach(row -> table.add("  " + cite(row)));
    }
    if (!sheet.findings().isEmpty()) {
      heading(Text.of("cli.part:sheet_printer.findings"), table);
      sheet
          .findings()
          .forEach(f -> table.add("  " + f.kind().rule(), subject(f) + ": " + f.message()));
    }
    terminal.print(table);
  }

  /** A part with the variants of its family, which take the place of the values that differ. */
  static void print(Part part, Terminal terminal) {
    Datasheet sheet = part.sheet();
    VariantTable variants = VariantTable.of(part);
    Table table = new Table();
    if (!part.whole().variants().isEmpty()) {
      table.add();
      table.add(
          row(
              Text.of("cli.part:sheet_printer.variants"),
              Key.PACKAGE_NAME.label(),
              variants.keys().stream().map(Key::label)));
    }
    for (Variant variant : part.whole().variants()) {

      table.add(
          row(
              (variants.isChosen(variant) ? "* " : "  ") + variant.mpn(),
              variants.packageOf(variant),
              variants.keys().stream().map(key -> variants.cell(variant, key))));
    }
    terminal.print(table);
    print(
        new Datasheet(
            sheet.parameters().stream().filter(each -> !sheet.variesByVariant(each)).toList(),
            sheet.findings(),
            sheet.otherRows()),
        terminal);
  }

  private static Object[] row(String number, String packageName, Stream<String> values) {
    return Stream.concat(Stream.of(number, packageName), values).toArray();
  }

  static void print(List<FieldReport> reports, Terminal terminal) {
    Table table = new Table();
    if (!reports.isEmpty()) {
      heading(Text.of("cli.part:sheet_printer.field_reports_which_not"), table);
    }
    reports.forEach(
        report ->
            table.add(
                "  " + Keys.info(report.key()).name(),
                report.describe(),
                FieldReport.cite(report.reading())));
    terminal.print(table);
  }

  static String cite(Evidence evidence) {
    String place = evidence.where();
    return (place.isEmpty() ? "" : place + ": ") + evidence.text();
  }

  private static String subject(SheetFinding finding) {
    Stamp settled = finding.settled();
    if (settled == null) {
      return finding.subject();
    }
    return settled.isClaim()
        ? Text.of("cli.part:sheet_printer.claimed_settled", finding.subject())
        : Text.of("cli.part:sheet_printer.settled", finding.subject());
  }

  private static void heading(String text, Table table) {
    table.add();
    table.add(text);
  }

  private static void parameter(Parameter parameter, Table table) {
    String unit = parameter.unit();
    reading("  " + Keys.info(parameter.key()).name(), parameter.reading(), unit, table);
    Stamp stamp = parameter.stamp();
    if (stamp != null) {
      table.add(
          "",
          Text.of("cli.part:sheet_printer.by", parameter.standing(), stamp.who(), stamp.when()));
    }
    parameter
        .alternatives()
        .forEach(
            other -> reading("    " + Text.of("cli.part:sheet_printer.or"), other, unit, table));
    parameter
        .superseded()
        .forEach(
            other -> reading("    " + Text.of("cli.part:sheet_printer.was"), other, unit, table));
  }

  private static void reading(String name, Reading reading, String unit, Table table) {
    String value =
        reading.describe(unit)
            + (reading.caveats().isEmpty() ? "" : " [" + reading.caveats() + "]");
    table.add(
        name,
        reading.implausible() ? Text.of("cli.part:sheet_printer.implausible", value) : value,
        cite(reading.mainEvidence()));
  }
}
