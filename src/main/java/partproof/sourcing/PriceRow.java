package partproof.sourcing;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.SheetCell;
import partproof.input.table.TableColumn;
import partproof.input.table.TableRow;
import partproof.part.Figure;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.text.Text;

/** One row of a price list, under its header. {@code priced} are the columns of one price each. */
record PriceRow(Header header, List<TableColumn> priced, TableRow row) {
  String text(String field) {
    return header.text(row, field);
  }

  /** The part's number, or failing that the order code. */
  String name() {
    return text("part").isEmpty() ? text("code") : text("part");
  }

  /** A sum or a charge under an order's lines. */
  boolean isSummary() {
    return (name().isEmpty() ? row.texts().stream() : Stream.of(name()))
        .map(Heading::key)
        .anyMatch(
            key ->
                key.matches(
                    "(sub|grand|order|merchandise)?total|shipping|freight|tax|vat|summe|[合总小]计|运费"));
  }

  /** The texts of its prices that a workbook does not hold as numbers. */
  Stream<String> typedPrices() {
    return filled()
        .map(column -> row.cell(column.index()))
        .filter(cell -> cell.number() == null)
        .map(cell -> cell.text().replaceFirst("/.*", ""));
  }

  /** From its own cell, the headings or the prices, else {@code given}. */
  String currency(String given) {
    // Said first, as a heading's currency counts only over a price.
    if (filled().findAny().isEmpty() && text("prices").isEmpty()) {
      throw new BadInputException(Text.of("sourcing:price_row.row_no_price"));
    }
    List<String> signs =
        Stream.of(
                Stream.of(text("currency"), unit(header.unit("prices")).sign()),
                filled().map(column -> unit(column.unit()).sign()),
                filled().map(column -> unit(Heading.of(column.heading()).unit()).sign()),
                filled().map(column -> OfferText.unitOf(row.text(column.index())).sign()),
                header.all("total").stream().map(TableColumn::unit).filter(OfferText::isSign))
            .flatMap(some -> some)
            .filter(sign -> !sign.isEmpty())
            .map(Heading::plain)
            .toList();
    // Japanese spells these words 単価 and 価格.
    boolean yuan = signs.contains("¥") && filled().anyMatch(c -> c.heading().contains("价"));
    String currency =
        OfferText.currency(
            Stream.concat(signs.stream(), Stream.of(given, yuan ? "CNY" : ""))
                .filter(sign -> !sign.matches("[$¥]?"))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            Text.of("sourcing:price_row.no_currency_named_give"))));
    signs.forEach(sign -> OfferText.requireSign(sign, currency));
    return currency;
  }

  Offer offer(String supplier, String currency, DecimalMark mark) {
    header.requireFits(row);
    if (row.cells().stream().anyMatch(cell -> cell.struckOut() && !cell.isEmpty())) {
      throw new BadInputException(Text.of("sourcing:price_row.cell_struck_out_delete"));
    }
    NavigableMap<Long, BigDecimal> prices = new TreeMap<>();
    long listed = pieces(unit(header.unit("prices")).pieces(), 0);
    OfferText.prices(text("prices"), currency)
        .forEach((from, price) -> prices.put(from, OfferText.each(price, listed)));
    for (TableColumn column : filled().toList()) {
      long from = from(column, mark);
      BigDecimal price = price(column, mark);
      OfferText.add(prices, from, price);
      if (column.field().equals("price") && !text("quantity").isEmpty()) {
        requireTotal(price.multiply(BigDecimal.valueOf(from)), mark);
      }
    }
    return new Offer(
        supplier,
        text("code"),
        currency,
        prices,
        statesMinimum() ? count(minimumField(), mark) : 1,
        multiple(mark),
        OfferText.leadDays(text("lead time"), header.unit("lead time")));
  }

  boolean statesMinimum() {
    return !text(minimumField()).matches("-?");
  }

  boolean statesMultiple() {
    return !text("multiple").matches("-?") || text(minimumField()).contains("\\");
  }

  private long multiple(DecimalMark mark) {
    if (!text("multiple").matches("-?")) {
      return count("multiple", mark);
    }
    return statesMultiple()
        ? OfferText.quantity(text(minimumField()).replaceFirst(".*\\\\", ""))
        : 1;
  }

  /** "Min Qty" is where a price starts, unless another column says that. */
  private String minimumField() {
    boolean starts = !header.has("quantity") && header.has("price");
    return header.has("moq") || starts ? "moq" : "least quantity";
  }

  private long from(TableColumn column, DecimalMark mark) {
    String paired = column.field().replace("price", "quantity");
    if (header.has(paired)) {
      return count(paired, mark);
    }
    if (column.field().equals("price")) {
      return header.has("least quantity") ? count("least quantity", mark) : 1;
    }
    return Long.parseLong(column.field().replaceAll("\\D", ""));
  }

  private long count(String field, DecimalMark mark) {
    SheetCell cell = header.cell(row, field);
    if (cell.moment() != null) {
      throw new BadInputException(Text.of("sourcing:price_row.spreadsheet_made_date", field));
    }
    // LCSC writes the minimum and the multiple as 5\5.
    String text = cell.text().replaceFirst("\\\\\\d+$", "");
    long size = PriceListFormat.multiplier(header.unit(field)).orElse(1L);
    DecimalMark own = cell.number() == null ? mark : DecimalMark.POINT;
    String figure = cell.number() == null ? text : Figure.format(cell.number());
    if (size == 1 || text.matches(".*\\p{L}.*")) {
      return OfferText.leastQuantity(figure, cell.number() == null ? mark : DecimalMark.UNKNOWN);
    }
    return OfferText.quantity(
        Numbers.parse(figure, own)
            .map(number -> number.multiply(BigDecimal.valueOf(size)).stripTrailingZeros())
            .filter(number -> number.scale() <= 0)
            .orElseThrow(
                () -> new BadInputException(Text.of("sourcing:price_row.not_whole_quantity", text)))
            .toPlainString());
  }

  private BigDecimal price(TableColumn column, DecimalMark mark) {
    SheetCell cell = row.cell(column.index());
    long pieces = pieces(unit(column.unit()).pieces(), OfferText.unitOf(cell.text()).pieces());
    return OfferText.each(amount(cell, mark), pieces);
  }

  /** A workbook may show 0.0345 as 0.03, so its number counts and not its text. */
  private static BigDecimal amount(SheetCell cell, DecimalMark mark) {
    if (cell.moment() != null) {
      throw new BadInputException(Text.of("sourcing:price_row.spreadsheet_made_date_price"));
    }
    Double number = cell.number();
    return number == null
        ? OfferText.amount(cell.text(), mark)
        : OfferText.amount(Figure.format(number), DecimalMark.POINT);
  }

  /** The heading, the cell and the column of price units must agree where they speak. */
  private long pieces(long headed, long beside) {
    String text = text("price unit");
    long stated =
        text.isEmpty()
            ? 0
            : PriceUnit.pieces(text)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            Text.of("sourcing:price_row.price_unit_no_count", text)));
    List<Long> said = Stream.of(headed, beside, stated).filter(n -> n > 0).distinct().toList();
    if (said.size() > 1) {
      throw new BadInputException(
          Text.of("sourcing:price_row.price_both_pieces", said.get(0), said.get(1)));
    }
    return said.isEmpty() ? 1 : said.get(0);
  }

  /** An order's own sum shows up a price that is for a pack. Tax and rounding stay within half. */
  private void requireTotal(BigDecimal cost, DecimalMark mark) {
    SheetCell cell = header.cell(row, "total");
    if (!cell.text().matches(".*[1-9].*") || cell.text().startsWith("=")) {
      return;
    }
    double total = amount(cell, mark).doubleValue();
    if (Math.abs(total - cost.doubleValue()) > 0.01 + Math.max(total, cost.doubleValue()) / 2) {
      throw new BadInputException(
          Text.of(
              "sourcing:price_row.quantity_price_make_but",
              cost.stripTrailingZeros().toPlainString(),
              cell.text(),
              header.all("price").get(0).label()));
    }
  }

  private Stream<TableColumn> filled() {
    return priced.stream().filter(column -> !row.text(column.index()).matches("(?i)[-–—]?|n/a"));
  }

  private static PriceUnit unit(String heading) {
    Optional<PriceUnit> unit = heading.isEmpty() ? Optional.empty() : PriceUnit.parse(heading);
    return unit.orElse(new PriceUnit("", 0));
  }
}
