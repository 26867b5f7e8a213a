package partproof.datasheet.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.table.ColumnRole.Role;
import partproof.quantity.Unit;

/**
 * The columns of a parameter table.
 *
 * @param shifted whether they were moved from where the header puts them
 * @param swapped whether the heads of the minimum and the maximum were exchanged
 */
public record ParameterColumns(List<ColumnRole> all, boolean shifted, boolean swapped) {
  private static final List<Role> THREE_BOUNDS = List.of(Role.MIN, Role.TYP, Role.MAX);

  ParameterColumns(List<ColumnRole> all, boolean shifted) {
    this(all, shifted, false);
  }

  static ParameterColumns of(List<Row> header, List<Row> body) {
    int width = body.get(0).size();
    List<ColumnRole> headed =
        IntStream.range(0, width).mapToObj(c -> ColumnRole.of(c, header, body)).toList();
    List<ColumnRole> placed = withValues(underHeads(headed, body), body);
    return new ParameterColumns(
        placed.stream().map(column -> settled(column, placed, body)).toList(), false);
  }

  /** Heads set flush left over figures set flush right make a column each. */
  private static List<ColumnRole> underHeads(List<ColumnRole> all, List<Row> body) {
    List<ColumnRole> heads = all.stream().filter(c -> THREE_BOUNDS.contains(c.role())).toList();
    if (heads.size() < 2 || !heads.stream().allMatch(head -> standsLeft(head, all, body))) {
      return all;
    }
    List<ColumnRole> moved = new ArrayList<>(all);
    for (ColumnRole head : heads) {
      moved.set(head.index(), new ColumnRole(head.index(), Role.IGNORED, ""));
      moved.set(head.index() + 1, new ColumnRole(head.index() + 1, head.role(), head.topic()));
    }
    return moved;
  }

  private static boolean standsLeft(ColumnRole head, List<ColumnRole> all, List<Row> body) {
    int next = head.index() + 1;
    return next < all.size()
        && all.get(next).equals(new ColumnRole(next, Role.VALUE, ""))
        && body.stream().allMatch(row -> row.isBlank(head.index()) || row.continuesLeft(next));
  }

  /** In a summary of a part, the last column has words in most rows and figures in some. */
  private static List<ColumnRole> withValues(List<ColumnRole> all, List<Row> body) {
    int last = all.size() - 1;
    if (last > 2
        || all.stream().anyMatch(column -> column.role().holdsFigures())
        || all.get(last).role() != Role.LABEL
        || body.stream().noneMatch(row -> hasUnit(row, last))) {
      return all;
    }
    List<ColumnRole> told = new ArrayList<>(all);
    told.set(last, new ColumnRole(last, Role.VALUE, ""));
    return told;
  }

  /**
   * A column of figures that its header does not explain is told by its neighbours, or not read.
   */
  private static ColumnRole settled(ColumnRole column, List<ColumnRole> all, List<Row> body) {
    int c = column.index();
    if (column.role() != Role.VALUE) {
      return column;
    }
    if (c > 0
        && c + 1 < all.size()
        && all.get(c - 1).role() == Role.MIN
        && all.get(c + 1).role() == Role.MAX) {
      return new ColumnRole(c, Role.TYP, all.get(c - 1).topic());
    }
    List<ColumnRole> bare =
        all.stream()
            .filter(other -> other.role() == Role.VALUE && other.topic().isEmpty())
            .toList();
    if (bare.size() < 2 || !bare.contains(column)) {
      return column;
    }
    int first = bare.get(0).index();
    boolean threeThenUnit =
        bare.size() == 3
            && bare.get(2).index() == first + 2
            && first + 3 < all.size()
            && all.get(first + 3).role() == Role.UNIT;
    if (threeThenUnit && !hasOwnUnits(first, body)) {
      return new ColumnRole(c, THREE_BOUNDS.get(c - first), "");
    }
    return column;
  }

  /** Two lists of names and figures may stand side by side in a grid without a header. */
  static List<ParameterColumns> sidesOf(List<Row> header, List<Row> body) {
    boolean twoLists =
        header.stream()
                .allMatch(
                    row ->
                        row.filledColumns()
                            .noneMatch(c -> ColumnRole.roleNamed(row.text(c)).isPresent()))
            && body.get(0).size() == 4
            && body.stream().noneMatch(row -> row.isQuantity(0) || row.isQuantity(2))
            && body.stream().anyMatch(row -> hasUnit(row, 1) && row.text(2).length() > 3)
            && body.stream().anyMatch(row -> hasUnit(row, 3));
    return twoLists ? List.of(side(0), side(2)) : List.of(of(header, body));
  }

  private static boolean hasUnit(Row row, int column) {
    return row.quantity(column).filter(figure -> figure.unit() != null).isPresent();
  }

  private static ParameterColumns side(int first) {
    return new ParameterColumns(
        List.of(new ColumnRole(first, Role.LABEL, ""), new ColumnRole(first + 1, Role.VALUE, "")),
        false);
  }

  /** Beside a column of units, figures that bring their own are test conditions. */
  private static boolean hasOwnUnits(int column, List<Row> body) {
    List<Quantity> figures = body.stream().flatMap(row -> row.quantity(column).stream()).toList();
    return !figures.isEmpty() && figures.stream().allMatch(figure -> figure.unit() != null);
  }

  /** "Max" may head the left column by mistake, which shows where no row fits the heads. */
  ParameterColumns withLimitsInOrder(List<Row> body) {
    List<Integer> least = with(Role.MIN);
    List<Integer> most = with(Role.MAX);
    if (least.size() != 1 || most.size() != 1 || least.get(0) < most.get(0)) {
      return this;
    }
    List<Boolean> rising =
        body.stream()
            .flatMap(
                row ->
                    size(row, most.get(0))
                        .flatMap(left -> size(row, least.get(0)).map(right -> left < right))
                        .stream())
            .toList();
    if (rising.isEmpty() || rising.contains(false)) {
      return this;
    }
    List<ColumnRole> exchanged = new ArrayList<>(all);
    exchanged.set(most.get(0), new ColumnRole(most.get(0), Role.MIN, all.get(most.get(0)).topic()));
    exchanged.set(
        least.get(0), new ColumnRole(least.get(0), Role.MAX, all.get(least.get(0)).topic()));
    return new ParameterColumns(exchanged, shifted, true);
  }

  private static Optional<Double> size(Row row, int column) {
    return row.quantity(column).flatMap(figure -> figure.bounds().centre()).map(Math::abs);
  }

  public List<Integer> with(Role role) {
    return all.stream().filter(column -> column.role() == role).map(ColumnRole::index).toList();
  }

  /** Runs of columns that make up one statement: min, typ and max, or a value and its tolerance. */
  List<List<ColumnRole>> groups() {
    List<List<ColumnRole>> groups = new ArrayList<>();
    List<ColumnRole> group = new ArrayList<>();
    for (ColumnRole column : all) {
      if (!column.role().holdsFigures()) {
        continue;
      }
      if (group.isEmpty() || !belongs(column, group)) {
        group = new ArrayList<>();
        groups.add(group);
      }
      group.add(column);
    }
    return groups;
  }

  private static boolean belongs(ColumnRole column, List<ColumnRole> group) {
    ColumnRole last = group.get(group.size() - 1);
    if (column.role() == Role.TOLERANCE) {
      return true;
    }
    if (column.role() == Role.VALUE && last.role() == Role.VALUE) {
      // One header over both, as "Range" over its two ends: only a cell across them can be read.
      return column.index() == last.index() + 1
          && column.topic().isEmpty()
          && last.topic().isEmpty();
    }
    boolean sameTopic =
        column.topic().equals(last.topic()) || column.topic().isEmpty() || last.topic().isEmpty();
    return sameTopic
        && column.role() != Role.VALUE
        && group.stream().allMatch(c -> c.role() != column.role() && c.role() != Role.VALUE);
  }

  /**
   * These columns as the row really has them. Where the unit stands one column off its header, the
   * three cells before it are taken as min, typ and max: the cells' shape outranks the header.
   */
  ParameterColumns fittedTo(Row row) {
    List<Integer> units = with(Role.UNIT);
    if (units.size() != 1 || with(Role.MIN).isEmpty() || with(Role.MAX).isEmpty()) {
      return this;
    }
    int headed = units.get(0);
    if (!row.isBlank(headed) && !row.isQuantity(headed)) {
      return this;
    }
    for (int unit : new int[] {headed + 1, headed - 1}) {
      if (unit > THREE_BOUNDS.size()
          && leadingUnit(row.text(unit)).isPresent()
          && IntStream.range(unit - 3, unit)
              .allMatch(c -> row.isBlank(c) || row.quantity(c).isPresent())) {
        return new ParameterColumns(all.stream().map(column -> moved(column, unit)).toList(), true);
      }
    }
    return this;
  }

  /** A unit, even where the next cell has run into it: {@code V IF=20mA}. */
  static Optional<Unit> leadingUnit(String folded) {
    return Notation.unit(folded).or(() -> Notation.unit(folded.replaceFirst(" \\S+ ?=.*", "")));
  }

  private static ColumnRole moved(ColumnRole column, int unit) {
    int offset = column.index() - unit;
    if (offset < -3) {
      return column.role().holdsFigures() ? new ColumnRole(column.index(), Role.LABEL, "") : column;
    }
    Role role =
        offset < 0 ? THREE_BOUNDS.get(offset + 3) : offset == 0 ? Role.UNIT : Role.CONDITION;
    return new ColumnRole(column.index(), role, "");
  }
}
