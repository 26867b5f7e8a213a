package partproof.datasheet.extract;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.quantity.Unit;

/**
 * A number, range or tolerance as one cell or phrase gives it.
 *
 * @param bounds a lone number stands in {@code typ}
 * @param unit null if none was printed with it
 */
public record Quantity(Shape shape, Bounds bounds, @Nullable Unit unit) {
  /** Folded text spells MΩ alike, so this counts only where megohms are out of the question. */
  static final Unit MILLIOHM = new Unit("mΩ", "resistance", 1e-3);

  /** LIMIT is one bound with its sign, {@code >80}; SPREAD is {@code ±0.05} by itself. */
  public enum Shape {
    LONE,
    LIMIT,
    RANGE,
    TOLERANCE,
    SPREAD
  }

  /** The bounds in the unit of {@code key}; empty if this measures something else. */
  public Optional<Bounds> in(String key, @Nullable Unit ofColumn) {
    String target = Keys.info(key).unit();
    if (isRelative() && !key.matches(".*\\.(?:v[io][hl]|hysteresis|(?:in|out)put_voltage)")) {
      return Optional.empty();
    }
    Unit given = unit != null ? unit : ofColumn;
    if (given == null) {
      boolean needsNone = target.isEmpty() || isRelative();
      return needsNone ? Optional.of(bounds) : Optional.empty();
    }
    if (given.equals(MILLIOHM) && !key.equals(Key.TRANSISTOR_ON_RESISTANCE.id())) {
      return Optional.empty();
    }
    return Unit.parse(target).flatMap(to -> in(given, to));
  }

  /** Its bounds, taken to be in {@code from}; empty if {@code to} measures something else. */
  Optional<Bounds> in(Unit from, Unit to) {
    return from.convert(BigDecimal.ONE, to)
        .map(ratio -> bounds.map(f -> new Figure(f.constant() * ratio, f.perVdd())));
  }

  public boolean measures(String dimension) {
    return unit != null && unit.dimension().equals(dimension);
  }

  private boolean isRelative() {
    return bounds.figures().stream().anyMatch(Figure::isRelative);
  }
}
