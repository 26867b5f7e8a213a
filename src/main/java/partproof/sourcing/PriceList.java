package partproof.sourcing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Columns;
import partproof.input.table.HeadedTable;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableColumn;
import partproof.input.table.TableFile;
import partproof.input.table.TableRow;
import partproof.input.table.TableSheet;
import partproof.input.table.UnclearColumnsException;
import partproof.input.text.TextSource;
import partproof.part.DataFile;
import partproof.quantity.DecimalMark;
import partproof.text.Text;

/**
 * A price list or a distributor's order: a row for each price break, or a column for each.
 *
 * @param skipped the rows and sheets that were left out, each with why
 */
public record PriceList(List<Line> lines, Columns columns, List<String> skipped) {
  private static final PriceListFormat FORMAT = new PriceListFormat();
  private static final List<List<String>> DISTRIBUTORS =
      DataFile.rows(PriceList.class, "distributors.tsv");

  /** An offer as the list gives it, the part number that it is for, and its first row. */
  public record Line(
      String mpn, Offer offer, boolean statesMinimum, boolean statesMultiple, String place) {
    /** The earlier offer, with what this line states. */
    public Offer over(Offer earlier) {
      return earlier.updatedBy(offer, statesMinimum, statesMultiple);
    }
  }

  /**
   * How a person wants the file read and stored.
   *
   * @param supplier where the file names none; may be empty, as may {@code currency}
   * @param replace whether an offer loses the breaks and terms that the list leaves out
   */
  public record Options(
      ColumnMap map, String supplier, String currency, boolean replace, boolean skipUnknown) {
    public static final Options NONE = new Options(ColumnMap.NONE, "", "", false, false);
  }

  /**
   * From every visible sheet that has a header.
   *
   * @param numbers gives the number to order for a name; empty if its row is to be skipped
   */
  public static PriceList read(
      InputFile file, Options options, Function<String, Optional<String>> numbers) {
    List<TableSheet> sheets = TableFile.read(file);
    List<HeadedTable> tables =
        TextSource.namingEncodings(
            List.of(file), () -> HeadedTable.read(file.name(), sheets, FORMAT, options.map()));
    Columns columns = Columns.of(tables.stream().map(HeadedTable::header).toList());
    Map<List<String>, Line> lines = new LinkedHashMap<>();
    List<String> skipped = new ArrayList<>();
    for (HeadedTable table : tables) {
      requireNoMultiplierAbove(file, sheets, table.header(), columns);
      List<TableColumn> priced = PriceListFormat.priced(table.header());
      List<PriceRow> rows =
          table.rows().stream().map(row -> new PriceRow(table.header(), priced, row)).toList();
      Map<List<String>, DecimalMark> marks = marks(rows);
      for (PriceRow row : rows) {
        String place = row.row().place();
        try {
          Optional<String> mpn = row.isSummary() ? Optional.empty() : numbers.apply(row.name());
          if (mpn.isEmpty()) {
            skipped.add(
                row.isSummary()
                    ? Text.of("sourcing:price_list.skipped_sum", place)
                    : Text.of("sourcing:price_list.skipped_unknown", place, row.name()));
            continue;
          }
          String currency = row.currency(options.currency());
          DecimalMark mark = marks.getOrDefault(seller(row), DecimalMark.UNKNOWN);
          Offer offer =
              row.offer(
                  supplier(row, options),
                  currency,
                  mark == DecimalMark.UNKNOWN ? OfferText.usualMark(currency) : mark);
          lines.merge(
              key(mpn.get(), offer.supplier(), offer.orderCode(), currency),
              new Line(mpn.get(), offer, row.statesMinimum(), row.statesMultiple(), place),
              PriceList::joined);
        } catch (BadInputException e) {
          throw new UnclearColumnsException(
              Text.of("sourcing:price_list.bad_row", file.name(), place, e.getMessage()), columns);
        }
      }
    }
    if (lines.isEmpty()) {
      throw new BadInputException(
          Text.of("sourcing:price_list.no_price_part_catalogue", file.name()));
    }
    sheets.stream()
        .map(TableSheet::name)
        .filter(name -> tables.stream().noneMatch(t -> t.header().row().sheet().equals(name)))
        .forEach(name -> skipped.add(Text.of("sourcing:price_list.sheet", name)));
    return new PriceList(List.copyOf(lines.values()), columns, skipped);
  }

  /** Refuses a title such as "Prices per 1000 pcs" until a person says which columns it is for. */
  private static void requireNoMultiplierAbove(
      InputFile file, List<TableSheet> sheets, Header header, Columns columns) {
    Optional<TableColumn> silent =
        PriceListFormat.priced(header).stream()
            .filter(c -> PriceUnit.parse(c.unit()).filter(unit -> unit.pieces() > 0).isEmpty())
            .filter(c -> !header.has("price unit"))
            .findFirst();
    Optional<TableRow> title =
        sheets.stream()
            .filter(sheet -> sheet.name().equals(header.row().sheet()))
            .flatMap(sheet -> sheet.rows().stream().takeWhile(r -> !r.equals(header.row())))
            .filter(row -> PriceListFormat.namesAMultiplier(String.join(" ", row.texts())))
            .findFirst();
    if (silent.isPresent() && title.isPresent()) {
      throw new UnclearColumnsException(
          Text.of(
              "sourcing:price_list.speaks_prices_several_pieces",
              file.name(),
              title.get().place(),
              silent.get().label(),
              silent.get().field()),
          columns);
    }
  }

  /** Each supplier's prices may have been pasted in with their own decimal mark. */
  private static Map<List<String>, DecimalMark> marks(List<PriceRow> rows) {
    Map<List<String>, DecimalMark> marks = new HashMap<>();
    rows.stream()
        .collect(Collectors.groupingBy(PriceList::seller))
        .forEach(
            (seller, own) ->
                marks.put(seller, DecimalMark.of(own.stream().flatMap(PriceRow::typedPrices))));
    return marks;
  }

  private static List<String> seller(PriceRow row) {
    return key(row.text("supplier"), row.text("currency"));
  }

  private static String supplier(PriceRow row, Options options) {
    Stream<String> headed =
        row.header().all("code").stream()
            .map(column -> Heading.key(column.heading()))
            .flatMap(key -> DISTRIBUTORS.stream().filter(known -> key.matches(known.get(1))))
            .map(known -> known.get(0));
    return Stream.concat(Stream.of(row.text("supplier"), options.supplier()), headed)
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(Text.of("sourcing:price_list.no_supplier_named_give")));
  }

  private static List<String> key(String... texts) {
    return Stream.of(texts).map(text -> Heading.plain(text).toUpperCase(Locale.ROOT)).toList();
  }

  private static Line joined(Line first, Line next) {
    Offer one = first.offer();
    Offer other = next.offer();
    NavigableMap<Long, BigDecimal> prices = new TreeMap<>(one.prices());
    other.prices().forEach((quantity, price) -> OfferText.add(prices, quantity, price));
    boolean bothMinimum = first.statesMinimum() && next.statesMinimum();
    boolean bothLead = one.leadDays() != null && other.leadDays() != null;
    if ((bothMinimum && other.minimumOrder() != one.minimumOrder())
        || multiplesDiffer(first, next)
        || multiplesDiffer(next, first)
        || (bothLead && !Objects.equals(other.leadDays(), one.leadDays()))) {
      throw new BadInputException(Text.of("sourcing:price_list.moq_lead_time_not", first.place()));
    }
    return new Line(
        first.mpn(),
        next.over(one),
        first.statesMinimum() || next.statesMinimum(),
        first.statesMultiple() || next.statesMultiple(),
        first.place());
  }

  /** A reel's multiple must not spread to the cut tape that is listed with smaller quantities. */
  private static boolean multiplesDiffer(Line one, Line other) {
    long multiple = one.offer().multiple();
    long least = other.offer().prices().firstKey();
    return one.statesMultiple()
        && (other.statesMultiple()
            ? other.offer().multiple() != multiple
            : least < one.offer().prices().firstKey() && least % multiple != 0);
  }
}
