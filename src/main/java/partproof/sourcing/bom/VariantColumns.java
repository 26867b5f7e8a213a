package partproof.sourcing.bom;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import partproof.input.table.Heading;
import partproof.input.table.TableColumn;
import partproof.input.table.TableRow;

/** Finds the columns that fit parts by a board's variant, by their headings and their cells. */
final class VariantColumns {
  static final Pattern VARIANT = Pattern.compile("(?i)variante?|变体|變體");

  /** KiBoM's "+Pro" and "-Basic". */
  private static final Pattern SIGNED = Pattern.compile("(?:[-+]\\p{L}[^,; ]*+[,; ]*+){1,50}");

  private static final Pattern COUNT = Pattern.compile("\\d{1,6}");
  private static final Pattern TICK = Pattern.compile("[xX✓✔√]");

  private final List<TableRow> parts;
  private final List<TableColumn> open;
  private final Map<Integer, BomColumn> found = new TreeMap<>();

  private VariantColumns(Layout layout, List<TableRow> parts) {
    this.parts = parts;
    open =
        layout.columns().stream()
            .filter(column -> column.mapped().isEmpty() && !column.heading().isEmpty())
            .filter(column -> !BomFormat.ASIDE.matcher(column.heading()).find())
            .toList();
  }

  /** By index. A column that a person has mapped is left as it is. */
  static Map<Integer, BomColumn> of(Layout layout, List<TableRow> parts) {
    VariantColumns columns = new VariantColumns(layout, parts);
    columns.findLists();
    columns.findCounts();
    columns.findMarks();
    return columns.found;
  }

  private void findLists() {
    for (TableColumn column : open) {
      boolean named =
          (isUnread(column) || column.field().equals(BomColumn.VARIANT.id))
              && VARIANT.matcher(column.heading()).find()
              && !filled(column).isEmpty();
      if (named && isMarked(column) && !BoardVariants.name(column).equals(column.label())) {
        found.put(column.index(), BomColumn.ONE_VARIANT);
      } else if (named
          || (Heading.key(column.heading()).equals("config")
              && filled(column).stream().anyMatch(SIGNED.asMatchPredicate()))) {
        found.put(column.index(), BomColumn.VARIANT);
      }
    }
  }

  /** The counts of a variant are no multiple of another's, as those of a larger build are. */
  private void findCounts() {
    List<TableColumn> counts =
        having(c -> BomFormat.COUNT.matcher(c.heading()).find() && isMarked(c));
    boolean named = counts.stream().noneMatch(c -> BoardVariants.name(c).equals(c.label()));
    if (counts.stream().skip(1).anyMatch(other -> differ(counts.get(0), other, named))) {
      counts.forEach(column -> found.put(column.index(), BomColumn.ONE_VARIANT));
    }
  }

  private boolean differ(TableColumn one, TableColumn other, boolean named) {
    if (!named) {
      return parts.stream()
          .filter(row -> isCount(row.text(one.index())) && isCount(row.text(other.index())))
          .anyMatch(row -> (count(row, one) == 0) != (count(row, other) == 0));
    }
    long total = parts.stream().mapToLong(row -> count(row, one)).sum();
    long otherTotal = parts.stream().mapToLong(row -> count(row, other)).sum();
    return parts.stream().anyMatch(r -> count(r, one) * otherTotal != count(r, other) * total);
  }

  private void findMarks() {
    // "Fitted (Basic)" beside "Fitted (Pro)": what one variant leaves out may be on the other.
    List<TableColumn> fitting = having(VariantColumns::isFittingOfAVariant);
    if (fitting.stream().map(BoardVariants::name).distinct().count() > 1) {
      fitting.forEach(column -> found.put(column.index(), BomColumn.ONE_VARIANT));
    }
    Predicate<TableColumn> bare =
        c -> isUnread(c) && isMarked(c) && !BomFormat.COUNT.matcher(c.heading()).find();
    List<TableColumn> worded =
        having(bare.and(c -> filled(c).stream().anyMatch(FittingMarks::isWord)));
    if (worded.stream().anyMatch(c -> filled(c).stream().anyMatch(FittingMarks::saysDnp))) {
      worded.forEach(column -> found.put(column.index(), BomColumn.ONE_VARIANT));
    }
    // Variants share parts, which tells their ticks from those that sort parts into kinds.
    List<TableColumn> ticked =
        having(bare.and(c -> filled(c).stream().allMatch(TICK.asMatchPredicate())));
    if (parts.stream()
        .anyMatch(
            r ->
                ticked.stream().filter(c -> !FittingMarks.isBlank(r.text(c.index()))).count()
                    > 1)) {
      ticked.forEach(column -> found.put(column.index(), BomColumn.ONE_VARIANT));
    }
  }

  private static boolean isFittingOfAVariant(TableColumn column) {
    boolean fitting =
        BomFormat.headed(column.heading())
            .map(known -> known.column().tellsFitting())
            .orElseGet(() -> BomFormat.FITTING.matcher(column.heading()).find());
    return fitting && !BoardVariants.name(column).equals(column.label());
  }

  private List<TableColumn> having(Predicate<TableColumn> test) {
    return open.stream().filter(c -> !found.containsKey(c.index())).filter(test).toList();
  }

  /** Whether it holds marks or counts, and nothing else. */
  private boolean isMarked(TableColumn column) {
    List<String> cells = filled(column);
    return !cells.isEmpty()
        && cells.stream()
            .allMatch(
                cell ->
                    isCount(cell)
                        || FittingMarks.answer(cell, false) != FittingMarks.Answer.UNCLEAR);
  }

  private List<String> filled(TableColumn column) {
    return parts.stream()
        .map(row -> row.text(column.index()))
        .distinct()
        .filter(cell -> !FittingMarks.isBlank(cell))
        .toList();
  }

  private static boolean isUnread(TableColumn column) {
    return column.state() == TableColumn.State.UNREAD;
  }

  static boolean isCount(String cell) {
    return COUNT.matcher(cell).matches();
  }

  private static long count(TableRow row, TableColumn column) {
    String cell = row.text(column.index());
    return isCount(cell) ? Long.parseLong(cell) : 0;
  }
}
