package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.table.SheetCell;
import partproof.input.table.TableRow;
import partproof.part.Figure;

/** The rows under one header, sorted into parts and the rest. */
final class Section {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:(?:sub|grand) ?)?(?:totals?|sum|summe|gesamt)\\b.*|[合总總小][计計].*");

  private static final Pattern NONE = Pattern.compile("0(?:[.,]0+)?(?: ?(?:pcs|个))?");

  /** KiBoM's "do not change", which says nothing of fitting. */
  private static final Pattern UNCHANGED = Pattern.compile("(?i) ?\\(dnc\\)");

  /** A part number or order code, and not a footer's "Rev 2" or a date. */
  private static final Pattern CODE =
      Pattern.compile("(?=\\S*(?:\\p{Alpha}|\\d{5}))(?=\\S*\\d)[^:]{4,60}");

  private static final Pattern NO_DESIGNATOR = Pattern.compile("(?i)[-~–—/]*|n/a");

  private final Layout layout;
  private final Predicate<TableRow> inVariant;
  private final int quantityColumn;
  private final List<TableRow> rows = new ArrayList<>();
  private final List<BomLine> lines = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<TableRow> partRows = new ArrayList<>();
  private boolean listIsOpen;

  Section(Layout layout) {
    this(layout, row -> true, Optional.empty());
  }

  private Section(Layout layout, Predicate<TableRow> inVariant, Optional<Integer> ownCounts) {
    this.layout = layout;
    this.inVariant = inVariant;
    quantityColumn =
        ownCounts.or(() -> layout.indexes(BomColumn.QUANTITY).stream().findFirst()).orElse(-1);
  }

  Layout layout() {
    return layout;
  }

  /** Refuses a column that a person must decide on. */
  BoardVariants settle(String file) {
    Layout settled = layout.with(VariantColumns.of(layout, partRows));
    settled.header().settle(file, partRows);
    return new BoardVariants(settled, partRows);
  }

  /** The same rows, as one variant fits them. */
  Section as(BoardVariants variants, String variant) {
    if (!variants.layout().has(BomColumn.VARIANT)
        && !variants.layout().has(BomColumn.ONE_VARIANT)) {
      return this;
    }
    Section section =
        new Section(variants.layout(), variants.fits(variant), variants.countColumn(variant));
    rows.forEach(section::add);
    return section;
  }

  /** The cells under a heading such as DNP that say neither yes nor no, each with its place. */
  List<String> unclearMarks() {
    return partRows.stream()
        .flatMap(
            row ->
                layout.all(BomColumn.NOT_FITTED, row).stream()
                    .filter(cell -> FittingMarks.answer(cell, true) == FittingMarks.Answer.UNCLEAR)
                    .filter(cell -> isFitted(row))
                    .map(cell -> "\"" + cell + "\" (" + row.place() + ")"))
        .toList();
  }

  List<BomLine> lines() {
    return lines;
  }

  List<String> skipped() {
    return skipped;
  }

  /** Returns the number of designators that the row lists. */
  int add(TableRow row) {
    rows.add(row);
    String listed = String.join(" ", designatorCells(row));
    BomLine line = line(row, listed);
    boolean regular = Designators.areRegular(listed);
    boolean bare = line.name().isEmpty() && line.quantity().isEmpty() && line.footprint().isEmpty();
    if (regular && bare && continues()) {
      lines.add(lines.remove(lines.size() - 1).continuedBy(line.designators()));
    } else if (regular || isPartWithoutRegularDesignators(row, line)) {
      lines.add(line);
      partRows.add(row);
    } else if (row.texts().stream().anyMatch(text -> !text.matches("[-=:_ ]*"))) {
      skipped.add(row.place());
    }
    listIsOpen = listed.endsWith(",");
    return line.designators().size();
  }

  /** "Top Designator" and "Bottom Designator" add up; any other second column is something else. */
  private List<String> designatorCells(TableRow row) {
    List<Integer> columns = layout.indexes(BomColumn.DESIGNATORS);
    return columns.stream()
        .filter(i -> i.equals(columns.get(0)) || Designators.areRegular(row.text(i)))
        .map(row::text)
        .filter(NO_DESIGNATOR.asMatchPredicate().negate())
        .distinct()
        .toList();
  }

  /** OrCAD and hand-made sheets wrap a long list onto rows of its own. */
  private boolean continues() {
    if (lines.isEmpty()) {
      return false;
    }
    BomLine last = lines.get(lines.size() - 1);
    return listIsOpen || last.placements() > last.designators().size();
  }

  private boolean isPartWithoutRegularDesignators(TableRow row, BomLine line) {
    if (row.texts().stream().anyMatch(text -> TOTAL.matcher(text).matches())) {
      return false;
    }
    // A footer such as "Checked by: | Li" has a colon, or words where the designators would be.
    String listed = layout.first(BomColumn.DESIGNATORS, row);
    boolean designated =
        !listed.isEmpty() && !listed.matches("(?s).*[:：\\p{IsHan}].*|[^\\d,]* [^\\d]*");
    boolean described = !line.name().isEmpty() || !line.footprint().isEmpty();
    boolean word = listed.matches("\\p{Lu}?\\p{Ll}+");
    if (line.statedCount().isPresent()) {
      return described || (designated && !word);
    }
    // What is to be bought sets limits, even with no place and no count.
    if (listed.isEmpty()) {
      return row.texts().stream().noneMatch(text -> text.endsWith(":"))
          && Stream.concat(Stream.of(line.number()), line.orderCodes().stream())
              .anyMatch(CODE.asMatchPredicate());
    }
    boolean counted = !lines.isEmpty() && !lines.get(lines.size() - 1).quantity().isEmpty();
    boolean footer =
        counted
            && word
            && (line.quantity() + line.number() + line.footprint()).isEmpty()
            && !line.name().matches("(?s).*\\d.*");
    return described && designated && !footer;
  }

  private BomLine line(TableRow row, String designators) {
    SheetCell quantity = row.cell(quantityColumn);
    Double number = quantity.number();
    List<String> parsed = List.copyOf(Designators.parse(designators));
    // After a list, "(DNP)" may be said of the last alone.
    boolean remarked = parsed.size() == 1 && FittingMarks.omitsBesideAValue(designators);
    return new BomLine(
        row.place(),
        row.sheet().isEmpty() ? row.number() : 0,
        parsed,
        number != null && Double.isFinite(number) ? Figure.format(number) : quantity.text(),
        layout.first(BomColumn.NUMBER, row),
        layout.all(BomColumn.VALUE, row),
        layout.all(BomColumn.ORDER_CODE, row),
        layout.first(BomColumn.DESCRIPTION, row),
        layout.first(BomColumn.FOOTPRINT, row),
        !remarked && isFitted(row));
  }

  private boolean isFitted(TableRow row) {
    String quantity = row.text(quantityColumn);
    return inVariant.test(row)
        && !layout.cell(BomColumn.DESIGNATORS, row).struckOut()
        && !NONE.matcher(quantity).matches()
        && !isAnsweredOut(BomColumn.NOT_FITTED, row)
        && !isAnsweredOut(BomColumn.FITTED, row)
        && Stream.of(BomColumn.NUMBER, BomColumn.ORDER_CODE, BomColumn.NOTE)
            .flatMap(column -> layout.all(column, row).stream())
            .noneMatch(FittingMarks::omits)
        && Stream.concat(
                layout.all(BomColumn.VALUE, row).stream(),
                Stream.of(UNCHANGED.matcher(quantity).replaceAll("")))
            .noneMatch(cell -> FittingMarks.omits(cell) || FittingMarks.omitsBesideAValue(cell));
  }

  private boolean isAnsweredOut(BomColumn column, TableRow row) {
    return layout.all(column, row).stream()
        .anyMatch(
            cell ->
                FittingMarks.answer(cell, column == BomColumn.NOT_FITTED)
                    == FittingMarks.Answer.OMITTED);
  }
}
