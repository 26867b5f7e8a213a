package partproof.datasheet.extract;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Quantity.Shape;
import partproof.datasheet.table.ColumnRole;
import partproof.datasheet.table.ColumnRole.Role;
import partproof.datasheet.table.Row;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.quantity.Unit;

/**
 * What one group of columns says in one row, before it is known which parameter it is.
 *
 * @param unit from the row's unit cell, the header or the label; a cell's own unit outranks it
 */
public record Figures(Row row, List<ColumnRole> group, @Nullable Unit unit) {
  /** The columns that hold anything. */
  public List<ColumnRole> filled() {
    return group.stream().filter(column -> !row.isBlank(column.index())).toList();
  }

  /** Whether a value with a tolerance stands under "minimum" or "maximum". */
  public boolean isMisheaded() {
    List<ColumnRole> filled = filled();
    return filled.size() == 2
        && filled.get(1).role() == Role.TOLERANCE
        && (filled.get(0).role() == Role.MIN || filled.get(0).role() == Role.MAX);
  }

  /**
   * The bounds in the unit of {@code key}. Empty if any cell is unreadable or of another dimension.
   *
   * @param lone the bound that a single figure gives where no header says which it is
   */
  public Optional<Bounds> as(String key, Bound lone) {
    List<ColumnRole> filled = filled();
    if (filled.isEmpty() || filled.stream().anyMatch(c -> row.quantity(c.index()).isEmpty())) {
      return Optional.empty();
    }
    Quantity first = quantity(filled.get(0));
    if (filled.stream().skip(1).allMatch(c -> row.continuesLeft(c.index()))) {
      Role role = filled.size() == 1 ? filled.get(0).role() : Role.VALUE;
      boolean unexplained =
          filled.size() == 1
              && first.shape() == Shape.LONE
              && group.stream().filter(c -> c.role() == Role.VALUE).count() > 1;
      if (unexplained
          || role == Role.TOLERANCE
          || (first.shape() == Shape.SPREAD && key.startsWith("timing"))) {
        return Optional.empty();
      }
      return first.in(key, unit).map(bounds -> placed(first, bounds, role, lone));
    }
    boolean spread = key.startsWith("timing") && quantity(filled.get(1)).shape() == Shape.SPREAD;
    if (filled.size() == 2 && (spread || filled.get(1).role() == Role.TOLERANCE)) {
      return first.shape() == Shape.LONE
          ? Notation.widened(withUnit(first), quantity(filled.get(1))).flatMap(q -> q.in(key, unit))
          : Optional.empty();
    }
    return byColumn(key, filled);
  }

  /** The bounds of a row whose unit is the supply: "0.7" under Min and "VDD" under Unit. */
  public Optional<Bounds> asShareOfSupply(String key, Bound lone) {
    return new Figures(row, group, Unit.parse("V").orElseThrow())
        .as(key, lone)
        .filter(
            bounds -> bounds.figures().stream().allMatch(f -> !f.isRelative() && f.constant() <= 1))
        .map(bounds -> new Bounds(share(bounds.min()), share(bounds.typ()), share(bounds.max())));
  }

  private static @Nullable Figure share(@Nullable Figure figure) {
    return figure == null ? null : new Figure(0, figure.constant());
  }

  private Optional<Bounds> byColumn(String key, List<ColumnRole> filled) {
    Bounds all = Bounds.NONE;
    for (ColumnRole column : filled) {
      if (column.role() == Role.TOLERANCE
          || (row.continuesLeft(column.index()) && !column.equals(filled.get(0)))) {
        continue;
      }
      Quantity quantity = quantity(column);
      Optional<Bounds> bounds = quantity.in(key, unit);
      if (bounds.isEmpty() || quantity.shape() == Shape.RANGE || column.role() == Role.VALUE) {
        return Optional.empty();
      }
      all = all.or(placed(quantity, bounds.get(), column.role(), Bound.TYP));
    }
    return Optional.of(all);
  }

  private static Bounds placed(Quantity quantity, Bounds bounds, Role role, Bound lone) {
    if (quantity.shape() != Shape.LONE && quantity.shape() != Shape.SPREAD) {
      return bounds;
    }
    Bound bound =
        switch (role) {
          case MIN -> Bound.MIN;
          case TYP -> Bound.TYP;
          case MAX -> Bound.MAX;
          default -> lone;
        };
    return bound.claimLone(bounds);
  }

  private Quantity withUnit(Quantity quantity) {
    return quantity.unit() != null
        ? quantity
        : new Quantity(quantity.shape(), quantity.bounds(), unit);
  }

  private Quantity quantity(ColumnRole column) {
    return row.quantity(column.index()).orElseThrow();
  }
}
