package partproof.sourcing.bom;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import partproof.input.table.ColumnMap;
import partproof.input.table.Header;
import partproof.input.table.SheetCell;
import partproof.input.table.TableColumn;
import partproof.input.table.TableRow;

/** A BOM's header, with what only the cells below can tell: "Part" may hold designators or not. */
final class Layout {
  private static final int SAMPLE_ROWS = 20;
  private static final Pattern STARTS_WITH_DESIGNATOR = Pattern.compile("[A-Z]\\d+([,-].*)?");

  private final Header header;
  private final ColumnMap map;
  private final boolean guessed;
  private final Map<BomColumn, List<Integer>> indexes = new EnumMap<>(BomColumn.class);

  private Layout(TableRow row, ColumnMap map, boolean guessed) {
    Header uncounted = Header.of(new BomFormat(false), row, map);
    boolean counted =
        uncounted.has(BomColumn.QUANTITY.id) || uncounted.has(BomColumn.ONE_VARIANT.id);
    header = counted ? Header.of(new BomFormat(true), row, map) : uncounted;
    this.map = map;
    this.guessed = guessed;
    for (BomColumn kind : BomColumn.values()) {
      indexes.put(
          kind,
          header.all(kind.id).stream()
              .sorted(Comparator.comparingInt(column -> rank(column, kind)))
              .map(TableColumn::index)
              .toList());
    }
  }

  /**
   * Empty unless the row heads designators and one more column that is known, or a quantity and
   * what names a part.
   *
   * @param guess whether designators may stand under a heading that is not known
   */
  static Optional<Layout> of(TableRow row, List<TableRow> below, ColumnMap map, boolean guess) {
    if (row.texts().stream().anyMatch(Layout::isData)) {
      return Optional.empty();
    }
    Header plain = Header.of(new BomFormat(false), row, map);
    List<TableColumn> columns = plain.columns().all();
    // A mapping by number would make a header of any row.
    if (columns.stream().noneMatch(c -> isRead(c) && !isMappedByNumber(c, map))) {
      return Optional.empty();
    }
    Map<String, String> inferred = inferred(plain, below);
    Optional<TableColumn> guessed =
        columns.stream()
            .filter(c -> guess && c.state() == TableColumn.State.UNREAD)
            .filter(c -> mostly(Designators::areUsual, c, below))
            .findFirst();
    guessed.ifPresent(column -> inferred.put(name(column.index()), BomColumn.DESIGNATORS.id));
    return Optional.of(new Layout(row, under(inferred, map), guessed.isPresent()))
        .filter(layout -> layout.columns().stream().filter(Layout::isRead).count() > 1)
        .filter(layout -> layout.header.missing().isEmpty());
  }

  /** Decides by its cells what each column headed "Part" or the like holds. */
  private static Map<String, String> inferred(Header header, List<TableRow> below) {
    Map<String, String> inferred = new LinkedHashMap<>();
    boolean designated = header.has(BomColumn.DESIGNATORS.id);
    for (TableColumn column : header.all(BomColumn.DESIGNATORS_OR_VALUE.id)) {
      String holds = BomColumn.VALUE.id;
      // "Item" and "Component" may only number the rows, and Eagle's "Position" is (12.7 5.08).
      if (mostly(cell -> cell.matches("\\d{1,3}(?:\\.\\d*)?|\\([-\\d. ]+\\)"), column, below)) {
        holds = ColumnMap.IGNORE;
      } else if (!designated && mostly(Designators::areRegular, column, below)) {
        holds = BomColumn.DESIGNATORS.id;
        designated = true;
      }
      inferred.put(name(column.index()), holds);
    }
    return inferred;
  }

  /** With these columns, by index, read as something else. */
  Layout with(Map<Integer, BomColumn> changes) {
    Map<String, String> inferred = new LinkedHashMap<>();
    changes.forEach((index, column) -> inferred.put(name(index), column.id));
    return new Layout(header.row(), under(inferred, map), guessed);
  }

  private static ColumnMap under(Map<String, String> inferred, ColumnMap map) {
    Map<String, String> entries = new LinkedHashMap<>(inferred);
    map.entries().forEach(entries::putIfAbsent);
    return new ColumnMap(entries);
  }

  /** A column that is mapped against its heading was chosen on purpose, so it comes first. */
  private static int rank(TableColumn column, BomColumn kind) {
    return BomFormat.headed(column.heading())
        .filter(known -> known.column() == kind || known.column() == BomColumn.DESIGNATORS_OR_VALUE)
        .map(BomFormat.Known::rank)
        .orElse(-1);
  }

  /**
   * Whether it starts another table below that one. A part's row can pass for a header, by cells
   * such as "pcs" and "LCSC", but has a count.
   */
  boolean ends(Layout above) {
    if (has(BomColumn.DESIGNATORS) && !guessed) {
      return map.entries().isEmpty() || hasNoNumber();
    }
    // A BOM may go on in the same columns with screws and the like.
    boolean goesOn =
        above.has(BomColumn.DESIGNATORS)
            && !guessed
            && indexes(BomColumn.QUANTITY).equals(above.indexes(BomColumn.QUANTITY));
    return BomFormat.countsParts(header) && !goesOn && hasNoNumber();
  }

  private boolean hasNoNumber() {
    return header.row().texts().stream().noneMatch(text -> text.matches("[\\d.,]+"));
  }

  Header header() {
    return header;
  }

  List<TableColumn> columns() {
    return header.columns().all();
  }

  boolean has(BomColumn column) {
    return header.has(column.id);
  }

  /** The leading one first. */
  List<Integer> indexes(BomColumn column) {
    return indexes.getOrDefault(column, List.of());
  }

  /** The row's filled cells of this kind. */
  List<String> all(BomColumn column, TableRow row) {
    return indexes(column).stream()
        .map(row::text)
        .filter(text -> !FittingMarks.isBlank(text))
        .distinct()
        .toList();
  }

  String first(BomColumn column, TableRow row) {
    return all(column, row).stream().findFirst().orElse("");
  }

  /** The cell in the leading column of this kind, filled or not. */
  SheetCell cell(BomColumn column, TableRow row) {
    return row.cell(has(column) ? indexes(column).get(0) : -1);
  }

  private static String name(int index) {
    return "#" + (index + 1);
  }

  private static boolean isRead(TableColumn column) {
    return column.state() == TableColumn.State.READ;
  }

  private static boolean isMappedByNumber(TableColumn column, ColumnMap map) {
    return map.entries().containsKey(name(column.index()))
        && BomFormat.headed(column.heading()).isEmpty();
  }

  private static boolean isData(String cell) {
    return STARTS_WITH_DESIGNATOR.matcher(cell).matches() && Designators.areRegular(cell);
  }

  private static boolean mostly(Predicate<String> test, TableColumn column, List<TableRow> below) {
    List<String> cells =
        below.stream()
            .limit(SAMPLE_ROWS)
            .map(row -> row.text(column.index()))
            .filter(text -> !text.isEmpty())
            .toList();
    return cells.stream().filter(test).count() * 2 > cells.size();
  }
}
