package partproof.datasheet.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Colour;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.table.ColumnRole.Role;
import partproof.quantity.Unit;

/**
 * A row of a parameter table, completed with what merged cells above it say.
 *
 * @param names the folded label and symbol cells
 * @param conditions as printed
 * @param colours those of this row and of the rows above that share its label
 * @param lead the last row above that may head this one: it has no figures, or a colon
 */
record CompletedRow(
    Row row,
    ParameterColumns columns,
    Map<Integer, String> names,
    @Nullable Unit unit,
    String conditions,
    Set<Colour> colours,
    @Nullable CompletedRow lead) {
  private static final int MAX_CONDITIONS = 80;

  static CompletedRow of(Row row, ParameterColumns headed, @Nullable CompletedRow above) {
    // In converted text a merged cell leaves blanks in the rows below its first.
    CompletedRow merged =
        row.cell(0).isEmpty() && above != null && !above.hasHad(row) ? above : null;
    ParameterColumns columns = headed.fittedTo(row);
    if (merged != null && merged.columns.shifted() && !columns.shifted()) {
      columns = merged.columns;
    }
    Map<Integer, String> names = new TreeMap<>();
    for (int c :
        Stream.concat(columns.with(Role.LABEL).stream(), columns.with(Role.SYMBOL).stream())
            .toList()) {
      String inherited = merged == null ? "" : merged.names.getOrDefault(c, "");
      names.put(c, row.cell(c).isEmpty() ? inherited : row.continuesLeft(c) ? "" : row.text(c));
    }
    for (int c : columns.with(Role.DIE)) {
      names.put(c, die(row, c));
    }
    List<Integer> unitColumns = columns.with(Role.UNIT);
    Unit unit =
        unitColumns.stream()
            .flatMap(c -> ParameterColumns.leadingUnit(row.text(c)).stream())
            .findFirst()
            .orElse(null);
    if (merged != null && hasNoUnit(row, columns)) {
      unit = merged.unit;
    }
    if (unit == null
        && above != null
        && above.leadsUnit()
        && (above.lead != null || !above.hasFigures())
        && hasNoUnit(row, columns)) {
      unit = above.unit;
    }
    String conditions = conditions(row, columns);
    boolean inherits = columns.with(Role.CONDITION).stream().allMatch(c -> row.cell(c).isEmpty());
    if (merged != null && conditions.isEmpty() && inherits) {
      conditions = merged.conditions;
    }
    Set<Colour> colours = new HashSet<>(merged == null ? Set.of() : merged.colours);
    colourOf(row, columns).ifPresent(colours::add);
    CompletedRow lead =
        above == null
            ? null
            : above.hasFigures() && !above.label().contains(":") ? above.lead : above;
    if (lead != null && lead.names.equals(names) && !lead.conditions.equals(conditions)) {
      conditions =
          Stream.of(lead.conditions, conditions)
              .filter(c -> !c.isEmpty())
              .collect(Collectors.joining("; "));
    }
    return new CompletedRow(row, columns, names, unit, conditions, colours, lead);
  }

  /** The unit of a group may stand only in the row that heads it. */
  private boolean leadsUnit() {
    return !hasFigures() || hasNoUnit(row, columns);
  }

  private static boolean hasNoUnit(Row row, ParameterColumns columns) {
    return columns.with(Role.UNIT).stream().allMatch(c -> row.cell(c).isEmpty());
  }

  private boolean hasFigures() {
    return columns.all().stream()
        .anyMatch(
            c ->
                c.role().holdsFigures()
                    && !row.isBlank(c.index())
                    && !Row.isMerged(row.cell(c.index()), row.cell(0)));
  }

  /** The descriptive cells and conditions as printed, a merged one once. */
  List<String> printedWords() {
    return Stream.concat(
            names.keySet().stream().map(c -> row.cell(c).text()),
            columns.with(Role.CONDITION).stream().map(c -> row.cell(c).text()))
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** The types, packages or grade that a cell, or the end of its label, limits the row to. */
  String tag() {
    return printedWords().stream()
        .map(text -> text.substring(text.indexOf(':') + 1).strip())
        .filter(text -> ColumnVariants.isTag(FoldedText.of(text)))
        .map(text -> text.replaceAll("[µμ]", "u"))
        .findFirst()
        .orElse("");
  }

  /**
   * A second "red" under one label belongs to the next, which stands lower, mid-way down its rows.
   */
  private boolean hasHad(Row next) {
    return colourOf(next, columns).filter(colours::contains).isPresent();
  }

  private static Optional<Colour> colourOf(Row row, ParameterColumns columns) {
    return Colour.namedIn(
        Stream.concat(
                columns.with(Role.LABEL).stream().map(row::text),
                columns.with(Role.DIE).stream().map(c -> die(row, c)))
            .toList());
  }

  private static String die(Row row, int column) {
    return row.isBlank(column) || row.continuesLeft(column) ? "" : row.text(column).substring(0, 1);
  }

  /** The bound that a cell names, where min, typ and max are rows and not columns. */
  Optional<Bound> bound() {
    return row.filledColumns()
        .filter(c -> !row.isQuantity(c))
        .mapToObj(row::text)
        .flatMap(text -> Bound.named(text).stream())
        .findFirst();
  }

  /**
   * The labels left of a group of figures, back to the figures before: two lists may share a grid.
   */
  String labelBefore(int column) {
    int from =
        columns.all().stream()
            .filter(
                c ->
                    c.role().holdsFigures()
                        && names.keySet().stream().anyMatch(n -> n > c.index() && n < column))
            .mapToInt(ColumnRole::index)
            .max()
            .orElse(-1);
    return names.entrySet().stream()
        .filter(name -> name.getKey() > from && name.getKey() < column)
        .map(Map.Entry::getValue)
        .collect(Collectors.joining("|"))
        .replace(" ", "");
  }

  /** All the descriptive text, without spaces, since narrow cells break words anywhere. */
  String label() {
    return String.join("|", names.values()).replace(" ", "");
  }

  private static String condition(Row row, int index, ParameterColumns columns) {
    String printed = row.cell(index).text();
    String supply = columns.all().get(index).topic();
    return supply.isEmpty() || !Character.isDigit(printed.charAt(0))
        ? printed
        : supply.toUpperCase(Locale.ROOT) + "=" + printed + (printed.contains("V") ? "" : " V");
  }

  private static String conditions(Row row, ParameterColumns columns) {
    Stream<String> own =
        columns.with(Role.CONDITION).stream()
            .filter(c -> !row.isBlank(c) && !row.continuesLeft(c))
            .map(c -> condition(row, c, columns));
    Stream<String> afterUnit =
        columns.with(Role.UNIT).stream()
            .filter(c -> row.text(c).contains("="))
            .map(c -> row.cell(c).text().replaceFirst("\\S+ ", ""));
    return Row.cut(Stream.concat(own, afterUnit).collect(Collectors.joining(", ")), MAX_CONDITIONS);
  }
}
