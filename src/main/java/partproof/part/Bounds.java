package partproof.part;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/** Minimum, typical and maximum. A sheet may give any of them. */
public record Bounds(@Nullable Figure min, @Nullable Figure typ, @Nullable Figure max) {
  public static final Bounds NONE = new Bounds(null, null, null);

  /** Where figures that follow the supply are compared: nearly all sheets measure at 5 V. */
  public static final double USUAL_SUPPLY_VOLTS = 5;

  public static Bounds of(@Nullable Double min, @Nullable Double typ, @Nullable Double max) {
    return new Bounds(figure(min), figure(typ), figure(max));
  }

  public static Bounds between(double min, double max) {
    return of(min, null, max);
  }

  public static Bounds atLeast(double min) {
    return of(min, null, null);
  }

  public static Bounds atMost(double max) {
    return of(null, null, max);
  }

  public static Bounds typical(double typ) {
    return of(null, typ, null);
  }

  public boolean isEmpty() {
    return min == null && typ == null && max == null;
  }

  /** The figures that are given, in the order min, typ, max. */
  public List<Figure> figures() {
    return Stream.of(min, typ, max).filter(Objects::nonNull).toList();
  }

  /** Whether min ≤ typ ≤ max, with relative figures taken at 5 V. */
  public boolean isOrdered() {
    double[] numbers =
        figures().stream().mapToDouble(figure -> figure.at(USUAL_SUPPLY_VOLTS)).toArray();
    return IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] <= numbers[i]);
  }

  /** The distance to the nearer plain limit, negative outside it; null if there is none. */
  public @Nullable Double margin(double number) {
    double above =
        min == null || min.isRelative() ? Double.POSITIVE_INFINITY : number - min.constant();
    double below =
        max == null || max.isRelative() ? Double.POSITIVE_INFINITY : max.constant() - number;
    double margin = Math.min(above, below);
    return Double.isInfinite(margin) ? null : Double.valueOf(Math.rint(margin * 1e6) / 1e6);
  }

  /** Without the typical value. */
  public Bounds limits() {
    return new Bounds(min, null, max);
  }

  /** The higher minimum and the lower maximum, which cross where the two have nothing in common. */
  public Bounds intersection(Bounds other) {
    Comparator<Figure> bySize = Comparator.comparingDouble(figure -> figure.at(USUAL_SUPPLY_VOLTS));
    return new Bounds(
        Stream.of(min, other.min).filter(Objects::nonNull).max(bySize).orElse(null),
        null,
        Stream.of(max, other.max).filter(Objects::nonNull).min(bySize).orElse(null));
  }

  /** Whether all that {@code other} allows is allowed here. */
  public boolean covers(Bounds other) {
    return intersection(other).equals(other.limits());
  }

  /** The typical value, else the middle of what is given. */
  public Optional<Double> centre() {
    return (typ != null ? Stream.of(typ) : figures().stream())
        .mapToDouble(Figure::constant).average().stream().boxed().findFirst();
  }

  public Bounds map(UnaryOperator<Figure> change) {
    return new Bounds(
        min == null ? null : change.apply(min),
        typ == null ? null : change.apply(typ),
        max == null ? null : change.apply(max));
  }

  /** These bounds, with each gap filled from {@code other}. */
  public Bounds or(Bounds other) {
    return new Bounds(
        min == null ? other.min : min,
        typ == null ? other.typ : typ,
        max == null ? other.max : max);
  }

  /** For a person: {@code 250 to 350 ns (typ. 300)}, {@code ≥ 80 µs}. */
  public String describe(String unit) {
    boolean longTime =
        unit.equals("ns") && figures().stream().allMatch(f -> f.constant() >= 10_000);
    if (longTime && !isEmpty()) {
      return map(f -> Figure.of(f.constant() / 1000)).describe("µs");
    }
    boolean endsRelative = !isEmpty() && figures().get(figures().size() - 1).isRelative();
    String suffix = unit.isEmpty() || endsRelative ? "" : " " + unit;
    if (min == null && max == null) {
      return typ == null ? "" : typ + suffix;
    }
    String range =
        min == null
            ? "≤ " + max
            : max == null ? "≥ " + min : Text.of("part:bounds.range", min, max);
    return typ == null ? range + suffix : Text.of("part:bounds.typical", range + suffix, typ);
  }

  private static @Nullable Figure figure(@Nullable Double number) {
    return number == null ? null : Figure.of(number);
  }
}
