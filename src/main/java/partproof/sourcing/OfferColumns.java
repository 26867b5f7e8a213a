package partproof.sourcing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.input.TableRow;

/** The header of a table of offers. */
final class OfferColumns {
  private static final int LONGEST_HEADING = 200;
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?)(?: ?[(\\[](.*)[)\\]]| (days|weeks|usd|eur|cny|rmb|gbp))?");
  private static final Pattern BREAK =
      Pattern.compile("(?:(?:unit )?price|单价)? ?(?:@|at|≥)? ?(\\d[\\d,.]*k?) ?(?:\\+|pcs)?");

  enum Field {
    PART("part|part ?(number|no\\.?)|mpn|(manufacturer|mfr\\.?) part( number)?|(产品|厂家)?型号"),
    SUPPLIER("supplier|distributor|vendor|供应商|供货商"),
    CODE("order ?(code|number|no\\.?)|code|sku|supplier part( number)?|订货号|订货编号|商品编号|供应商料号"),
    CURRENCY("currency|币种|货币"),
    QUANTITY("quantity|qty|(price )?break|from|数量|阶梯数量"),
    PRICE("(unit )?price|单价|价格"),
    PRICES("prices|price breaks|阶梯价格?"),
    MOQ("moq|min(imum|\\.)? order( quantity| qty)?|(最小)?起订量"),
    LEAD("lead( ?time)?|交期|货期");

    private final Pattern names;

    Field(String names) {
      this.names = Pattern.compile(names);
    }
  }

  private final TableRow header;
  private final Map<Field, Integer> columns = new HashMap<>();
  private final Map<Integer, String> units = new HashMap<>();
  private final Map<Integer, String> breaks = new TreeMap<>();
  private final List<Field> repeated = new ArrayList<>();

  OfferColumns(TableRow header) {
    this.header = header;
    for (int column = 0; column < header.cells().size(); column++) {
      if (header.text(column).length() > LONGEST_HEADING) {
        continue;
      }
      Matcher m =
          WITH_UNIT.matcher(
              OfferText.folded(header.text(column))
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("[\\s_]+", " "));
      if (!m.matches()) {
        continue;
      }
      units.put(
          column, m.group(2) != null ? m.group(2) : Objects.requireNonNullElse(m.group(3), ""));
      Matcher step = BREAK.matcher(m.group(1));
      if (step.matches()) {
        breaks.put(column, step.group(1));
      }
      for (Field field : Field.values()) {
        if (field.names.matcher(m.group(1)).matches() && columns.put(field, column) != null) {
          repeated.add(field);
        }
      }
    }
  }

  boolean isHeader() {
    boolean priced = of(Field.PRICE) >= 0 || of(Field.PRICES) >= 0 || !breaks.isEmpty();
    return priced && of(Field.PART) >= 0 && of(Field.SUPPLIER) >= 0;
  }

  /** Refuses a row that cannot be laid against this header with certainty. */
  void check(TableRow row) {
    if (!repeated.isEmpty()) {
      throw new BadInputException(
          "two columns mean the same as '" + header.text(of(repeated.get(0))) + "'; remove one");
    }
    if (row.sheet().isEmpty() && row.cells().size() > header.cells().size()) {
      throw new BadInputException("it has more cells than the header; is a comma not quoted?");
    }
    if (row.cells().stream().anyMatch(cell -> cell.struckOut() && !cell.isEmpty())) {
      throw new BadInputException("a cell is struck out; delete it or the row");
    }
  }

  /** -1 if there is no such column. */
  int of(Field field) {
    return columns.getOrDefault(field, -1);
  }

  String unit(int column) {
    return units.getOrDefault(column, "");
  }

  /** The columns that hold a price, each with the quantity from which it holds in this row. */
  Map<Integer, String> prices(TableRow row) {
    Map<Integer, String> prices = new TreeMap<>(breaks);
    prices.put(of(Field.PRICE), of(Field.QUANTITY) < 0 ? "1" : row.text(of(Field.QUANTITY)));
    prices.keySet().removeIf(column -> row.text(column).matches("-?"));
    return prices;
  }
}
