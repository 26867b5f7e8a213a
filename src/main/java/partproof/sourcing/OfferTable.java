package partproof.sourcing;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.SheetCell;
import partproof.input.TableFile;
import partproof.input.TableRow;
import partproof.input.TableSheet;
import partproof.part.Figure;
import partproof.sourcing.OfferColumns.Field;

/** Reads a price list: a row for each price break, or a column for each. */
public final class OfferTable {
  /** An offer, the part number that it is for, and its first row. */
  public record Line(String mpn, Offer offer, String place) {}

  private OfferTable() {}

  /**
   * From every visible sheet that has the header.
   *
   * @param numbers gives the catalogue's number for a name, or throws
   */
  public static List<Line> read(InputFile file, Function<String, String> numbers) {
    Map<List<String>, Line> lines = new LinkedHashMap<>();
    for (TableSheet sheet : TableFile.read(file)) {
      OfferColumns columns = null;
      for (TableRow row : sheet.hidden() ? List.<TableRow>of() : sheet.rows()) {
        OfferColumns header = new OfferColumns(row);
        if (header.isHeader()) {
          columns = header;
        } else if (columns != null) {
          try {
            Offer offer = offer(row, columns);
            String mpn = numbers.apply(row.text(columns.of(Field.PART)));
            List<String> key =
                Stream.of(mpn, offer.supplier(), offer.orderCode(), offer.currency())
                    .map(text -> OfferText.folded(text).toUpperCase(Locale.ROOT))
                    .toList();
            lines.merge(key, new Line(mpn, offer, row.place()), OfferTable::joined);
          } catch (BadInputException e) {
            throw new BadInputException(
                file.name() + ", " + row.place() + ": " + e.getMessage(), e);
          }
        }
      }
    }
    if (lines.isEmpty()) {
      throw new BadInputException(
          file.name() + " has no rows under the columns Part, Supplier and Price");
    }
    return List.copyOf(lines.values());
  }

  private static Offer offer(TableRow row, OfferColumns columns) {
    columns.check(row);
    Map<Integer, String> priced = columns.prices(row);
    int breaks = columns.of(Field.PRICES);
    Stream<String> signs =
        priced.keySet().stream()
            .flatMap(column -> Stream.of(columns.unit(column), OfferText.sign(row.text(column))));
    String currency =
        OfferText.currency(
            Stream.concat(
                    Stream.of(row.text(columns.of(Field.CURRENCY)), columns.unit(breaks)), signs)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(""));
    OfferText.requireSign(columns.unit(breaks), currency);
    NavigableMap<Long, BigDecimal> prices = OfferText.prices(row.text(breaks), currency);
    priced.forEach(
        (column, from) -> {
          OfferText.requireSign(columns.unit(column), currency);
          OfferText.add(prices, OfferText.quantity(from), price(row.cell(column), currency));
        });
    String moq = row.text(columns.of(Field.MOQ));
    int lead = columns.of(Field.LEAD);
    return new Offer(
        row.text(columns.of(Field.SUPPLIER)),
        row.text(columns.of(Field.CODE)),
        currency,
        prices,
        moq.isEmpty() ? 1 : OfferText.quantity(moq),
        OfferText.leadDays(row.text(lead), columns.unit(lead)));
  }

  /** A workbook may show 0.0345 as 0.03, so its number counts and not its text. */
  private static BigDecimal price(SheetCell cell, String currency) {
    Double number = cell.number();
    if (number == null || cell.moment() != null) {
      return OfferText.price(cell.text(), currency);
    }
    OfferText.requireSign(OfferText.sign(cell.text()), currency);
    return OfferText.price(Figure.format(number), currency);
  }

  private static Line joined(Line first, Line next) {
    Offer one = first.offer();
    Offer other = next.offer();
    NavigableMap<Long, BigDecimal> prices = new TreeMap<>(one.prices());
    other.prices().forEach((quantity, price) -> OfferText.add(prices, quantity, price));
    if ((other.minimumOrder() != 1 && other.minimumOrder() != one.minimumOrder())
        || (other.leadDays() != null && !Objects.equals(other.leadDays(), one.leadDays()))) {
      throw new BadInputException("its MOQ or lead time is not that of " + first.place());
    }
    return new Line(
        first.mpn(),
        new Offer(
            one.supplier(),
            one.orderCode(),
            one.currency(),
            prices,
            one.minimumOrder(),
            one.leadDays()),
        first.place());
  }
}
