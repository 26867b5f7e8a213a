package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Row;

/** Works out which columns of a table hold pins' numbers, names, types and descriptions. */
final class PinColumns {
  /**
   * A column of numbers and the columns that speak of them. One that is absent is -1.
   *
   * @param label the package or part that its head names, if any, and a space for each column
   *     before it under the same head
   * @param ticks the parts that have a column in which their pins are ticked
   */
  record Group(
      int number, String label, int name, int type, int description, Map<Integer, String> ticks) {
    Group labelled(String words) {
      return new Group(number, words, name, type, description, ticks);
    }
  }

  private static final int MAX_HEAD_ROWS = 5;
  private static final int MAX_HEAD_LENGTH = 70;

  /** Columns are judged by this many rows, however long the table is. */
  private static final int SAMPLE = 60;

  private static final double MOST = 0.6;
  private static final Words WORDS = Words.of(PinColumns.class);
  private static final Phrase SYMBOL = WORDS.compile("{head.symbol}");
  private static final Phrase NAME = WORDS.compile("{head.name}");
  private static final Phrase NUMBER = WORDS.compile("{head.number}");
  private static final Phrase SERIAL = WORDS.compile("{head.serial}");
  private static final Phrase TYPE = WORDS.compile("{head.type}");
  private static final Phrase DESCRIPTION = WORDS.compile("{head.description}");
  private static final Phrase OTHER_TABLE = WORDS.compile("{head.figure}|{head.other_table}");
  private static final Phrase NOT_PINS = WORDS.compile(".*{head.not_pins}.*");
  private static final Phrase PIN_WORD = WORDS.compile(".*(?:{pin_word}|{package_words}).*");
  private static final Phrase PLAIN_HEAD =
      WORDS.compile("(?:pin )?(?:name|symbol|description)|(?:引脚|管脚)?(?:名称|符号)");
  private static final Phrase COUNTED_PACKAGE = WORDS.compile("\\d+[ -](?:pin|lead) .*");
  private static final Phrase PART = WORDS.compile("[a-z]{1,6}[ -]?\\d{2,}.*");
  private static final Phrase TICK = WORDS.compile("{tick}");
  private static final Phrase PACKAGE = WORDS.compile("{head.package}");
  private static final Phrase FOOTNOTE =
      WORDS.compile(" ?(?:\\([\\d, ]+\\)|\\^.*|\\[\\d\\]|\\*\\d?)");

  private final List<Row> head;
  private final List<Row> body;
  private final List<Row> sample;
  private final List<List<String>> heads;

  PinColumns(List<Row> rows) {
    head = rows.subList(0, headLength(rows));
    body = rows.subList(head.size(), rows.size());
    sample = body.stream().filter(row -> !isBanner(row)).limit(SAMPLE).toList();
    heads =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                c ->
                    head.stream()
                        .filter(row -> !isBanner(row) || NUMBER.is(row.text(0)))
                        .map(row -> headIn(row, c))
                        .toList())
            .toList();
  }

  List<Row> head() {
    return head;
  }

  List<Row> body() {
    return body;
  }

  /** Whether its heads are those of registers, limits or a parts list. */
  boolean isOtherTable() {
    return head.isEmpty()
        ? body.get(0).filledColumns().anyMatch(c -> OTHER_TABLE.is(headIn(body.get(0), c)))
        : columns().anyMatch(c -> isHeaded(c, OTHER_TABLE));
  }

  /** The column that says which package each row is of, or -1. */
  int packageColumn() {
    return columns().filter(c -> isHeaded(c, PACKAGE) && !holdsNumbers(c)).findFirst().orElse(-1);
  }

  boolean speaksOfPins() {
    return columns().anyMatch(c -> isHeaded(c, PIN_WORD));
  }

  /** None if the table has no numbers with names. */
  List<Group> groups() {
    List<Integer> numbers = numberColumns();
    if (numbers.isEmpty()) {
      return List.of();
    }
    List<Integer> starts = repeats();
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i + 1 < starts.size(); i++) {
      int from = starts.get(i);
      int to = starts.get(i + 1);
      List<Integer> others =
          IntStream.range(from, to).filter(c -> !numbers.contains(c)).boxed().toList();
      Optional<Integer> name = nameColumn(others);
      for (int number : numbers) {
        if (name.isPresent() && number >= from && number < to) {
          long twins =
              IntStream.range(from, number)
                  .filter(
                      c ->
                          c != name.get()
                              && heads.get(c).equals(heads.get(number))
                              && !head.isEmpty())
                  .count();
          groups.add(group(number, label(number) + " ".repeat((int) twins), name.get(), others));
        }
      }
    }
    return groups;
  }

  /** The columns of a table that describes pins by name and leaves their numbers to a drawing. */
  Optional<Group> unnumbered() {
    return nameColumn(
            columns().filter(c -> isHeaded(c, NAME) || isHeaded(c, NUMBER)).boxed().toList())
        .map(name -> group(-1, "", name, columns().boxed().toList()));
  }

  private Group group(int number, String label, int name, List<Integer> others) {
    List<Integer> rest = others.stream().filter(c -> c != name).toList();
    int type = typeColumn(rest);
    Map<Integer, String> ticks = new TreeMap<>();
    rest.stream()
        .filter(c -> isHeaded(c, PART) && sample.stream().anyMatch(row -> isTick(row.text(c))))
        .forEach(c -> ticks.put(c, label(c)));
    return new Group(number, label, name, type, descriptionColumn(rest, type), ticks);
  }

  static boolean isTick(String folded) {
    return TICK.is(folded);
  }

  /** Where the heads begin again, as in a list printed in two halves; and both ends. */
  private List<Integer> repeats() {
    List<Integer> starts = new ArrayList<>(List.of(0));
    if (!head.isEmpty()) {
      Row last = head.get(head.size() - 1);
      for (int c = 2; c + 1 < heads.size(); c++) {
        if (!last.text(0).isEmpty()
            && last.text(c).equals(last.text(0))
            && last.text(c + 1).equals(last.text(1))
            && !last.text(c).equals(last.text(c + 1))) {
          starts.add(c);
        }
      }
    }
    starts.add(heads.size());
    return starts;
  }

  private List<Integer> numberColumns() {
    List<Integer> all = columns().filter(this::holdsNumbers).boxed().toList();
    // Far from the pins' numbers, those under some other head count something else.
    List<Integer> found =
        all.stream()
            .filter(
                c ->
                    c.equals(all.get(0))
                        || all.contains(c - 1)
                        || head.isEmpty()
                        || isHeaded(c, PIN_WORD)
                        || isHeaded(c, NUMBER))
            .toList();
    // Beside the pins' own numbers, "No." only counts the rows.
    return found.size() > 1
            && found.get(0) == 0
            && heads.get(0).stream().allMatch(SERIAL::is)
            && !heads.get(0).equals(heads.get(found.get(1)))
            && isHeaded(found.get(1), NUMBER)
            && !isHeaded(found.get(1), SERIAL)
        ? found.subList(1, found.size())
        : found;
  }

  private boolean holdsNumbers(int column) {
    if (sample.stream().allMatch(row -> row.continuesLeft(column) && isTwin(column))
        || share(column, text -> PinIds.in(text).isPresent()) < MOST) {
      return false;
    }
    boolean digits = share(column, text -> Character.isDigit(text.charAt(0))) >= MOST;
    if (head.isEmpty()) {
      return digits;
    }
    if (isHeaded(column, TYPE)
        || isHeaded(column, DESCRIPTION)
        || (isHeaded(column, NOT_PINS) && !isHeaded(column, NUMBER))) {
      return false;
    }
    // Names such as A1 and B2 look like balls.
    return digits
        || (!isHeaded(column, NAME)
            && (isHeaded(column, PIN_WORD) || isHeaded(column, NUMBER))
            && columns().anyMatch(c -> isHeaded(c, NAME)));
  }

  private boolean isTwin(int column) {
    return heads.get(column).equals(heads.get(column - 1));
  }

  private Optional<Integer> nameColumn(List<Integer> columns) {
    return columns.stream()
        .filter(c -> rankAsName(c) > 0)
        .max(Comparator.comparingDouble(this::rankAsName).thenComparing(Comparator.reverseOrder()));
  }

  private double rankAsName(int column) {
    List<String> names =
        sample.stream()
            .filter(row -> !PinIds.isNone(row.text(column)) || row.text(column).contains("c"))
            .map(row -> PinNames.tidy(row.cell(column).text()))
            .toList();
    // One cell beside all the rows holds a picture.
    long cells =
        sample.stream()
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .count();
    if (cells < 2 && sample.size() > 1 && !PinTypes.isRail(names.isEmpty() ? "" : names.get(0))) {
      return 0;
    }
    double symbols = share(names, PinNames::isSymbol);
    if (isHeaded(column, NAME) || isHeaded(column, NUMBER)) {
      return share(names, PinNames::isName) < MOST
          ? 0
          : (isHeaded(column, SYMBOL) ? 4 : isHeaded(column, NAME) ? 3.5 : 3) + symbols;
    }
    if (share(column, PinTypes::isType) >= MOST) {
      return 0;
    }
    boolean known = names.stream().anyMatch(PinTypes::isRail);
    return symbols >= MOST && (known || isHeaded(column, TYPE))
        ? 2
        : share(names, PinNames::isPlainWord) >= MOST ? 1 : 0;
  }

  private int typeColumn(List<Integer> columns) {
    return first(columns, c -> isHeaded(c, TYPE))
        .or(() -> first(columns, c -> share(c, PinTypes::isType) >= MOST))
        .orElse(-1);
  }

  /** Of those headed so, or else of all, the one that says most. */
  private int descriptionColumn(List<Integer> columns, int type) {
    return columns.stream()
        .filter(c -> c != type)
        .max(
            Comparator.comparing((Integer c) -> isHeaded(c, DESCRIPTION))
                .thenComparing(c -> heads.get(c).stream().noneMatch(h -> h.matches("remarks?|备注")))
                .thenComparingInt(c -> sample.stream().mapToInt(r -> r.text(c).length()).sum()))
        .orElse(-1);
  }

  private String label(int column) {
    return head.stream()
        .filter(row -> !isBanner(row))
        .map(row -> PinLabels.inHead(row.cell(column)))
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static Optional<Integer> first(List<Integer> columns, IntPredicate test) {
    return columns.stream().filter(test::test).findFirst();
  }

  private IntStream columns() {
    return IntStream.range(0, heads.size());
  }

  private boolean isHeaded(int column, Phrase phrase) {
    return heads.get(column).stream().anyMatch(phrase::is);
  }

  /** Of the column's cells that are not blank. */
  private double share(int column, Predicate<String> test) {
    return share(
        sample.stream().map(row -> row.text(column)).filter(text -> !PinIds.isNone(text)).toList(),
        test);
  }

  private static double share(List<String> texts, Predicate<String> test) {
    return (double) texts.stream().filter(test).count() / Math.max(1, texts.size());
  }

  /** A title or a section's name, across the whole table. */
  static boolean isBanner(Row row) {
    return row.size() > 1 && row.filledColumns().count() == 1 && row.continuesLeft(row.size() - 1);
  }

  /** Down to the last row with a familiar head, and any row of packages under that. */
  private static int headLength(List<Row> rows) {
    int length = 0;
    for (int r = 0; r < Math.min(rows.size(), MAX_HEAD_ROWS); r++) {
      Row row = rows.get(r);
      Row above = rows.get(Math.max(0, r - 1));
      boolean numbered = row.filledColumns().anyMatch(c -> PinIds.in(row.text(c)).isPresent());
      boolean first = length == 0;
      // Beside numbers, only a head that is merged with the one above, or the plainest, is one.
      if (row.filledColumns()
          .anyMatch(
              c ->
                  numbered
                      ? PLAIN_HEAD.is(row.text(c))
                          || (!first && above.text(c).equals(row.text(c)) && isHead(headIn(row, c)))
                      : isHead(headIn(row, c))
                          || (first && !isBanner(row) && COUNTED_PACKAGE.is(headIn(row, c))))) {
        length = r + 1;
      } else if (numbered) {
        break;
      } else if (length == r && r > 0 && isUnder(rows.get(r - 1), row)) {
        length++;
      }
    }
    return length;
  }

  private static boolean isHead(String text) {
    return NAME.is(text) || DESCRIPTION.is(text) || NUMBER.is(text);
  }

  /** Without merged cells, packages stand under "Pin" with nothing under the other heads. */
  private static boolean isUnder(Row above, Row row) {
    return !isBanner(row)
        && row.filledColumns().count() > 1
        && row.filledColumns()
            .allMatch(
                c ->
                    (above.cell(c).isEmpty() || NUMBER.is(headIn(above, c)))
                        && !PinIds.isNone(row.text(c))
                        && PinIds.in(row.text(c)).isEmpty());
  }

  private static String headIn(Row row, int column) {
    String text = row.text(column);
    return text.length() > MAX_HEAD_LENGTH ? "" : FOOTNOTE.removeFrom(text);
  }
}
