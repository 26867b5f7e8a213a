package partproof.datasheet.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;

/** Reads the tables that list orderable numbers. Their heads are often broken, so cells lead. */
final class OrderingTables {
  private static final int HEADER_ROWS = 5;
  private static final int LONGEST_CAPTION = 80;
  static final int LONGEST_CELL = 400;
  private static final Phrase ORDERING = Facts.WORDS.compile("{ordering}");
  private static final Phrase ORDER_NUMBER = Facts.WORDS.compile("{order_number}");
  private static final Phrase NUMBER = Facts.WORDS.compile("{number_head}");
  static final Phrase MARKING = Facts.WORDS.compile("{marking}");
  private static final Phrase TEMPERATURE = Facts.WORDS.compile("{temperature_head}");
  private static final Phrase VOLTAGE = Facts.WORDS.compile("{voltage_head}");
  private static final Phrase MOISTURE = Facts.WORDS.compile("{moisture_head}");
  private static final Phrase NOT_ORDERED = Facts.WORDS.compile("{not_ordered}");
  private static final Phrase SAMPLE = Facts.WORDS.compile("{sample}");
  private static final Phrase SELECTION = Facts.WORDS.compile("selection|comparison|选型");
  private static final Phrase LEVEL_AND_PEAK =
      Facts.WORDS.compile("\\b(?:level|msl)[- ]?([1-6]a?)\\b(?:[-/, ]+(2[2-6]\\d) ?°?c)?");
  private static final Phrase LEVEL =
      Facts.WORDS.compile("^([1-6]a?)(?:[-/, ]+(2[2-6]\\d) ?°?c?)?$");

  private final Title title;
  private final RowPackages packages;
  private final List<Orderable> listed = new ArrayList<>();

  /** Those of the last table that was read, which one without heads continues. */
  private List<String> heads = List.of();

  private boolean isOrdering;
  private int lastPage;

  private OrderingTables(Title title, Scheme scheme) {
    packages = new RowPackages(title, scheme);
    this.title = title;
  }

  /** One for each number in each row. */
  static List<Orderable> in(List<Grid> grids, Title title, Scheme scheme) {
    OrderingTables tables = new OrderingTables(title, scheme);
    grids.forEach(tables::read);
    return tables.listed;
  }

  private void read(Grid grid) {
    List<Row> rows = grid.rows();
    // Military numbers, which resemble no other, may come first.
    int searched = ORDER_NUMBER.isIn(rows.get(0).text(0)) ? rows.size() : HEADER_ROWS + 1;
    int first =
        IntStream.range(0, Math.min(rows.size(), searched))
            .filter(
                r ->
                    rows.get(r)
                        .filledColumns()
                        .anyMatch(c -> !numbers(rows.get(r), c, true).isEmpty()))
            .findFirst()
            .orElse(-1);
    boolean captioned =
        grid.above().stream()
            .anyMatch(p -> p.text().length() <= LONGEST_CAPTION && ORDERING.isIn(p.text()));
    List<Row> top =
        rows.stream()
            .limit(first < 0 ? HEADER_ROWS : Math.min(first, HEADER_ROWS))
            .takeWhile(
                row ->
                    row.equals(rows.get(0))
                        || Numbers.words(row.cell(0).text()).stream()
                            .noneMatch(Numbers::isLikePart))
            .toList();
    int width = rows.get(0).size();
    int page = Places.page(rows.get(0).cell(0).place());
    boolean continues = first == 0 && heads.size() == width && page <= lastPage + 1;
    lastPage = Places.page(rows.get(rows.size() - 1).cell(0).place());
    if (!continues) {
      heads =
          IntStream.range(0, width)
              .mapToObj(
                  c ->
                      top.stream()
                          .filter(row -> row.filledColumns().count() > 1 || width == 1)
                          .map(row -> row.text(c))
                          .distinct()
                          .collect(Collectors.joining(" "))
                          .strip())
              .toList();
      isOrdering =
          top.stream()
              .anyMatch(
                  row ->
                      row.text().length() < LONGEST_CELL
                          && ORDERING.isIn(row.text().replace("part number", "")));
    }
    isOrdering |= captioned;
    if (first < 0) {
      return;
    }
    boolean isGuide = grid.above().stream().anyMatch(p -> SELECTION.isIn(p.text()));
    isOrdering &= !isGuide || !title.isEmpty();
    List<Integer> columns = numberColumns();
    for (Row row : rows.subList(first, rows.size())) {
      // Without heads, the first number of a row is the one to order, and a later one its marking.
      List<Integer> filled =
          columns.stream()
              .filter(c -> !row.continuesLeft(c) && !numbers(row, c, isOrdering).isEmpty())
              .toList();
      for (int column : filled) {
        if (column == filled.get(0) || !heads.get(column).isEmpty()) {
          read(row, column);
        }
      }
    }
  }

  private List<Integer> numberColumns() {
    List<Integer> all =
        IntStream.range(0, heads.size())
            .filter(
                c ->
                    !MARKING.isIn(heads.get(c))
                        || ORDER_NUMBER.isIn(heads.get(c).replaceAll("evaluation.*", "")))
            .boxed()
            .toList();
    List<Integer> named =
        all.stream()
            .filter(
                c ->
                    NUMBER.isIn(heads.get(c))
                        || packages.packageIn(heads.get(c)).isPresent()
                        || packages.strangeHead(heads.get(c)).isPresent())
            .toList();
    return named.isEmpty() ? all : named;
  }

  /** The numbers that a cell consists of, notes aside. */
  private List<String> numbers(Row row, int column, boolean loosely) {
    String text = row.text(column);
    if (text.length() < 4 || text.length() > LONGEST_CELL || !hasDigitAndLetter(text)) {
      return List.of();
    }
    String printed =
        row.cell(column)
            .text()
            .replaceAll("[(（\\[][^)）\\]]*[)）\\]]?|\\^\\S*", " ")
            .replaceAll(" (?=[_/]\\w)|(?<=\\w-) ", "")
            .strip();
    if (!printed.isEmpty() && !title.isEmpty() && !title.resembles(printed.split(" ", 2)[0])) {
      return List.of();
    }
    List<String> words = Numbers.words(printed);
    int length = words.stream().mapToInt(word -> word.length() + 1).sum();
    return length + 2 < printed.length()
        ? List.of()
        : words.stream()
            .filter(word -> title.covers(word) || (loosely && Numbers.isLikePart(word)))
            .filter(word -> !NOT_ORDERED.isIn(word.toLowerCase(Locale.ROOT)))
            .filter(word -> Numbers.rangesIn(word).isEmpty())
            .map(word -> word.replaceFirst("(?i)-x{3,4}$", ""))
            .toList();
  }

  private static boolean hasDigitAndLetter(String text) {
    return text.chars().anyMatch(Character::isDigit)
        && text.chars().anyMatch(c -> c >= 'a' && c <= 'z');
  }

  private void read(Row row, int column) {
    // A sample has no ratings yet, and would leave the whole family without them.
    if (row.filledColumns().anyMatch(c -> SAMPLE.is(row.text(c)))) {
      return;
    }
    List<String> numbers = numbers(row, column, isOrdering);
    for (int i = 0; i < numbers.size(); i++) {
      Orderable part = new Orderable(numbers.get(i), row.evidence(List.of(column)));
      List<Housing> housings = packages.in(row, column, heads);
      if (housings.isEmpty() && !isOrdering && !title.spans(part.plain)) {
        return;
      }
      row.filledColumns().filter(c -> c != column).forEach(c -> readFact(row, c, part));
      if (isOrdering || !housings.isEmpty()) {
        row.markUnderstood();
      }
      boolean paired = numbers.size() > 1 && housings.size() == numbers.size();
      if (housings.isEmpty()
          || (numbers.size() > 1 && housings.stream().distinct().count() > 1 && !paired)) {
        part.oddlyHoused = RowPackages.speaksOfPackage(row, heads) && housings.isEmpty();
        listed.add(part);
        continue;
      }
      for (Housing housing : paired ? List.of(housings.get(i)) : housings) {
        Orderable housed = part.as(part.number);
        housed.housing = housing;
        listed.add(housed);
      }
    }
  }

  private void readFact(Row row, int column, Orderable part) {
    String head = heads.get(column);
    String text = row.text(column);
    Evidence evidence = row.evidence(List.of(column));
    if ((TEMPERATURE.isIn(head) || text.contains("°")) && !head.matches(".*(?:storage|存储|储存).*")) {
      Facts.temperatures(text)
          .ifPresent(
              range ->
                  part.facts.putIfAbsent(Key.RATING_OPERATING_TEMP, Reading.of(range, evidence)));
    }
    if (VOLTAGE.isIn(head) && !head.matches(".*(?:toler|accura|精度).*")) {
      part.adjustable |= Facts.ADJUSTABLE.isIn(text);
      Facts.volts(text)
          .ifPresent(
              volts ->
                  part.facts.putIfAbsent(
                      Key.OUTPUT_VOLTAGE, Reading.of(Bounds.typical(volts), evidence)));
    }
    LEVEL_AND_PEAK
        .first(text)
        .or(() -> MOISTURE.isIn(head) ? LEVEL.first(text) : Optional.empty())
        .ifPresent(
            at -> {
              part.facts.putIfAbsent(Key.MSL_LEVEL, Reading.of(at.group(1), evidence));
              if (at.group(2) != null) {
                part.facts.putIfAbsent(
                    Key.REFLOW_PEAK,
                    Reading.of(Bounds.atMost(Double.parseDouble(at.group(2))), evidence));
              }
            });
  }
}
