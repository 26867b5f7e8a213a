package partproof.sourcing.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import partproof.render.Cell;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.report.Report;
import partproof.sourcing.Brief;
import partproof.sourcing.Money;
import partproof.text.Message;
import partproof.text.Text;

/** A quote as tables: its lines, its summary, and an order list for each supplier. */
public final class QuoteTables {
  private QuoteTables() {}

  /** The lines come first, since CSV holds no other. */
  public static List<Table> of(Report report) {
    Quote quote = Quote.of(report);
    List<Table> tables = new ArrayList<>(List.of(lines(quote), summary(report), suppliers(quote)));
    tables.addAll(orders(quote));
    tables.add(ReportTables.findings(report));
    return tables;
  }

  /** With every fitted line, so that none drops out of a sum unseen. */
  public static Table lines(Quote quote) {
    return new Table(
        Text.of("sourcing.quote:quote_tables.lines"),
        List.of(
            Text.of("sourcing.quote:quote_tables.designators"),
            Text.of("sourcing.quote:quote_tables.part"),
            Text.of("sourcing.quote:quote_tables.needed"),
            Text.of("sourcing.quote:quote_tables.bought"),
            Text.of("sourcing.quote:quote_tables.supplier"),
            Text.of("sourcing.quote:quote_tables.order_code"),
            Text.of("sourcing.quote:quote_tables.unit_price"),
            Text.of("sourcing.quote:quote_tables.total"),
            Text.of("sourcing.quote:quote_tables.currency"),
            Text.of("sourcing.quote:quote_tables.lead_time_days"),
            Text.of("sourcing.quote:quote_tables.note")),
        quote.lines().stream()
            .map(
                line ->
                    Table.row(
                        line.designators(),
                        part(line),
                        line.needed(),
                        line.bought(),
                        line.supplier(),
                        line.code(),
                        line.unitPrice(),
                        line.total(),
                        line.currency(),
                        line.leadDays(),
                        note(line)))
            .toList());
  }

  private static String part(Quote.Line line) {
    String number = line.number();
    return number == null || number.equalsIgnoreCase(line.name()) || number.equals(line.code())
        ? line.name()
        : Text.of("sourcing.quote:quote_tables.bought_as", line.name(), number);
  }

  private static Cell note(Quote.Line line) {
    return switch (line.state()) {
      case NO_PRICE ->
          Cell.text(Text.of("sourcing.quote:quote_tables.no_price")).marked(Cell.Mark.UNKNOWN);
      case NOTHING_TO_BUY -> Cell.text(Text.of("sourcing.quote:quote_tables.nothing_buy"));
      case PRICED ->
          Objects.equals(line.substitute(), true)
              ? Cell.text(Text.of("sourcing.quote:quote_tables.approved_substitute"))
                  .marked(Cell.Mark.DIFFERS)
              : Objects.equals(line.suppliers(), 1)
                  ? Cell.text(Text.of("sourcing.quote:quote_tables.one_supplier"))
                  : Cell.EMPTY;
    };
  }

  /** What a manager needs to decide. */
  public static Table summary(Report report) {
    Quote quote = Quote.of(report);
    Table table =
        new Table(
            Text.of("sourcing.quote:quote_tables.summary"),
            List.of(
                Text.of("sourcing.quote:quote_tables.item"),
                Text.of("sourcing.quote:quote_tables.value")),
            List.of());
    Money total = quote.total();
    if (!quote.totals().isEmpty()) {
      table.add(
          quote.complete()
              ? Text.of("sourcing.quote:quote_tables.total")
              : Text.of("sourcing.quote:quote_tables.total_incomplete"),
          Text.of(
              "sourcing.quote:quote_tables.without_tax_shipping",
              total == null ? Message.all(Quote.describe(quote.totals())) : total.toString()));
    }
    table.add(
        Text.of("sourcing.quote:quote_tables.boards"),
        Text.of(
            "sourcing.quote:quote_tables.attrition",
            quote.builds(),
            quote.attrition().toPlainString()));
    name(
        table, Text.of("sourcing.quote:quote_tables.no_price_2"), quote.with(Quote.State.NO_PRICE));
    if (!quote.totals().isEmpty()) {
      table.add(Text.of("sourcing.quote:quote_tables.lead_time"), quote.leadTime().text());
    }
    name(table, Text.of("sourcing.quote:quote_tables.one_supplier_2"), quote.singleSourced());
    name(
        table,
        Text.of("sourcing.quote:quote_tables.substituted"),
        quote.lines().stream().filter(line -> Objects.equals(line.substitute(), true)).toList());
    report.findings().stream()
        .filter(it -> it.rule().equals(QuoteRules.RATE))
        .forEach(
            it ->
                table.add(
                    Text.of("sourcing.quote:quote_tables.exchange_rate"), it.message().text()));
    name(
        table,
        Text.of("sourcing.quote:quote_tables.nothing_buy_2"),
        quote.with(Quote.State.NOTHING_TO_BUY));
    if (!quote.notFitted().isEmpty()) {
      table.add(
          Text.of("sourcing.quote:quote_tables.not_fitted"), Brief.of(quote.notFitted()).text());
    }
    return table;
  }

  private static void name(Table table, String item, List<Quote.Line> lines) {
    if (!lines.isEmpty()) {
      table.add(item, Quote.labels(lines).text());
    }
  }

  public static Table suppliers(Quote quote) {
    Table table =
        new Table(
            Text.of("sourcing.quote:quote_tables.orders"),
            List.of(
                Text.of("sourcing.quote:quote_tables.supplier"),
                Text.of("sourcing.quote:quote_tables.lines"),
                Text.of("sourcing.quote:quote_tables.total"),
                Text.of("sourcing.quote:quote_tables.lead_time_days")),
            List.of());
    quote
        .bySupplier()
        .forEach(
            (supplier, lines) ->
                table.add(
                    supplier,
                    lines.size(),
                    Message.all(Quote.describe(Quote.sums(lines))).text(),
                    lines.stream().anyMatch(line -> line.leadDays() == null)
                        ? Text.of("sourcing.quote:quote_tables.not_stated_every_line")
                        : lines.stream()
                            .mapToInt(line -> Objects.requireNonNull(line.leadDays()))
                            .max()
                            .orElseThrow()));
    return table;
  }

  /** One for each supplier, under its name. Lines that share an offer are one row. */
  public static List<Table> orders(Quote quote) {
    return quote.bySupplier().entrySet().stream()
        .map(it -> order(it.getKey(), it.getValue()))
        .toList();
  }

  /** For an order list, without an extension. Any file system takes it. */
  public static String fileName(Table order) {
    return "order-" + order.name().replaceAll("[^\\p{L}\\p{N}]+", "-");
  }

  private static Table order(String supplier, List<Quote.Line> lines) {
    Table table =
        new Table(
            supplier,
            List.of(
                Text.of("sourcing.quote:quote_tables.order_code"),
                Text.of("sourcing.quote:quote_tables.part_number"),
                Text.of("sourcing.quote:quote_tables.quantity"),
                Text.of("sourcing.quote:quote_tables.unit_price"),
                Text.of("sourcing.quote:quote_tables.total"),
                Text.of("sourcing.quote:quote_tables.currency"),
                Text.of("sourcing.quote:quote_tables.customer_reference")),
            List.of());
    for (List<Quote.Line> same :
        lines.stream()
            .collect(
                Collectors.groupingBy(
                    line -> Table.row(line.code(), line.number(), line.currency()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      Quote.Line first = same.get(0);
      table.add(
          first.code(),
          Objects.equals(first.number(), first.code()) ? "" : first.number(),
          same.stream().mapToLong(line -> Objects.requireNonNull(line.bought())).sum(),
          first.unitPrice(),
          Quote.sums(same).get(first.currency()),
          first.currency(),
          same.stream().map(Quote.Line::designators).collect(Collectors.joining(", ")));
    }
    return table;
  }
}
