package partproof.sourcing.bom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.table.Field;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableFormat;
import partproof.part.DataFile;

/**
 * The headings of a BOM, from {@code columns.tsv}.
 *
 * @param counted whether the table has a quantity, beside which other counts change nothing
 */
record BomFormat(boolean counted) implements TableFormat {
  static final Pattern COUNT = Pattern.compile("(?iu)q'?n?ty|quantit\\p{L}*|anzahl|menge|[数數用]量");
  static final Pattern FITTING =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(?:dn[pfi]|do not \\p{L}+|fit(?:ted)?|populated?|stuff(?:ed)?|bestück\\p{L}*)(?!\\p{L})|不[贴貼]");

  /** Columns about buying, making or describing a part, whatever their cells look like. */
  static final Pattern ASIDE =
      Pattern.compile(
          "(?iu)stock|avail|order|hand|buy|bought|purchas|request|receiv|ship|price|cost|total|build|batch|spare|extra|attrition"
              + "|need|(?<!\\p{L})(?:min|max|mult|top|bot|pins?|pads?|sm[dt]|tht?|pth)(?!\\p{L})|minimum|multiple|bottom|moq|pack|reel|break"
              + "|have|owned|invent|missing|cart|lcsc|jlc|mouser|digi|farnell"
              + "|supplier|vendor|rohs|check|footprint|device|simul|lager|bestell|[库庫]存|[订訂购購总總价價]|包装|损耗|备品");

  /** A heading such as {@code Qty (k)} or {@code Qty (10 boards)} does not count one board. */
  private static final Pattern MULTIPLE = Pattern.compile("(?i)[2-9千万萬]|\\d\\d|\\bk(?:pcs)?\\b");

  private static final Pattern MAKERS_NUMBER =
      Pattern.compile("(?:manufacturers?|mf[rg]|manf)\\d?(?:part|p)(?:number|num|no|n|code)\\d?");
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(\\d{1,3})");
  private static final Pattern ALTERNATIVES = Pattern.compile("/|(?i)[ _]or[ _]");
  private static final int LONGEST = 80;

  /** Between the ranks of two rows of the list, there is room for a heading's number. */
  private static final int STEP = 1000;

  private static final Map<String, Known> HEADINGS = headings();
  private static final int LAST = STEP * HEADINGS.size();

  /** The lower the rank, the more surely the heading means this column. */
  record Known(BomColumn column, int rank) {
    Known yielding(int by) {
      return new Known(column, rank + by);
    }
  }

  @Override
  public List<Field> fields() {
    return Stream.of(BomColumn.values())
        .filter(column -> column != BomColumn.DESIGNATORS_OR_VALUE)
        .map(BomFormat::field)
        .toList();
  }

  /** It needs designators, or else a quantity and what names a part. */
  @Override
  public List<String> missing(Header header) {
    return countsParts(header) ? List.of() : header.lacking(BomColumn.DESIGNATORS.id);
  }

  static boolean countsParts(Header header) {
    return header.has(BomColumn.QUANTITY.id)
        && Stream.of(BomColumn.NUMBER, BomColumn.VALUE, BomColumn.ORDER_CODE)
            .anyMatch(column -> header.has(column.id));
  }

  /**
   * Marks such as DNP, the only count that there is, or a yes and no on fitting whose sense is not
   * known.
   */
  @Override
  public boolean couldChangeAFigure(Heading heading, List<String> cells) {
    String text = heading.name() + " " + heading.unit();
    if (cells.stream().allMatch(FittingMarks::isWord)
        && cells.stream().anyMatch(FittingMarks::saysDnp)) {
      return true;
    }
    if (ASIDE.matcher(text).find()) {
      return false;
    }
    return (!counted && COUNT.matcher(text).find())
        || (FITTING.matcher(text).find()
            && cells.stream()
                .anyMatch(cell -> FittingMarks.answer(cell, true) != FittingMarks.Answer.UNCLEAR));
  }

  @Override
  public Optional<Field.Match> match(String text) {
    return headed(text)
        .map(known -> new Field.Match(field(known.column()), Heading.of(text), known.rank()));
  }

  private static Field field(BomColumn column) {
    Field field = Field.of(column.id);
    return column == BomColumn.QUANTITY
        ? field.withUnits(unit -> !MULTIPLE.matcher(unit).find())
        : field.repeating();
  }

  static Optional<Known> headed(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Heading heading = Heading.of(text);
    return heading.spellings().stream()
        .flatMap(key -> named(key).stream())
        .findFirst()
        .or(() -> firstOfSeveral(heading.name()))
        .map(known -> known.yielding(MULTIPLE.matcher(heading.unit()).find() ? LAST : 0));
  }

  /** Altium numbers its suppliers, and DigiKey its quantities. The first leads. */
  private static Optional<Known> named(String key) {
    Matcher numbered = NUMBERED.matcher(key);
    if (HEADINGS.containsKey(key)) {
      return Optional.of(HEADINGS.get(key));
    }
    if (numbered.matches() && HEADINGS.containsKey(numbered.group(1))) {
      return Optional.ofNullable(HEADINGS.get(numbered.group(1)))
          .map(known -> known.yielding(Integer.parseInt(numbered.group(2))));
    }
    return Optional.of(new Known(BomColumn.NUMBER, LAST))
        .filter(known -> MAKERS_NUMBER.matcher(key).matches());
  }

  /** "MPN / supplier SKU" is what it names first, but yields to a column that is only that. */
  private static Optional<Known> firstOfSeveral(String text) {
    String[] names = ALTERNATIVES.split(text, -1);
    return Optional.ofNullable(names.length < 2 ? null : HEADINGS.get(Heading.key(names[0])))
        // In "DNP/Fit" a yes may mean either, and "Qty/Reel" counts no board.
        .filter(first -> !first.column().tellsFitting())
        .filter(first -> first.column() != BomColumn.QUANTITY || !ASIDE.matcher(text).find())
        .map(first -> first.yielding(LAST));
  }

  private static Map<String, Known> headings() {
    Map<String, Known> headings = new HashMap<>();
    for (var row : DataFile.rows(BomColumn.class, "columns.tsv")) {
      for (String name : row.get(1).split("\\|", -1)) {
        headings.putIfAbsent(
            Heading.key(name), new Known(BomColumn.valueOf(row.get(0)), STEP * headings.size()));
      }
    }
    return Map.copyOf(headings);
  }
}
