package partproof.quantity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One amount, a limit or a span, as typed: 5 V, ≥ 280 µs, 3.5 to 5.5, -40~85 °C, 5 V ± 10%. */
public record Range(Shape shape, List<Amount> amounts) {
  private static final Pattern LIMIT = Pattern.compile("(?:([≥≧⩾]|>=?)|[≤≦⩽]|<=?|(±))(.+)");
  private static final Pattern JOINT =
      Pattern.compile("(±)|\\.{2,3}|~|(?i:(?<![a-z])(?:to|bis)(?![a-z]))|至|到|-");

  /** What its amounts are. */
  public enum Shape {
    LONE,
    AT_LEAST,
    AT_MOST,
    BETWEEN,
    /** A middle, and how far from it. */
    TOLERANCE
  }

  /** A range in one unit. A lone amount is typical. The ends are in the order typed. */
  public record Limits(@Nullable Double min, @Nullable Double typ, @Nullable Double max) {}

  /** Empty if the text is none of these. */
  public static Optional<Range> parse(String text, DecimalMark mark) {
    String plain = Numbers.plain(text).replaceAll("\\+/?-", "±");
    Matcher limit = LIMIT.matcher(plain);
    if (limit.matches()) {
      Shape shape = limit.group(1) == null ? Shape.AT_MOST : Shape.AT_LEAST;
      return Amount.parse(limit.group(3), mark)
          .map(
              amount ->
                  limit.group(2) == null
                      ? new Range(shape, List.of(amount))
                      : new Range(
                          Shape.TOLERANCE,
                          List.of(new Amount(BigDecimal.ZERO, amount.unit()), amount)));
    }
    Optional<Range> range = Amount.parse(plain, mark).map(a -> new Range(Shape.LONE, List.of(a)));
    // A dash may also be a sign, so each is tried in turn.
    for (Matcher joint = JOINT.matcher(plain); range.isEmpty() && joint.find(); ) {
      range =
          pair(
              joint.group(1) == null ? Shape.BETWEEN : Shape.TOLERANCE,
              Amount.parse(plain.substring(0, joint.start()), mark),
              Amount.parse(plain.substring(joint.end()), mark));
    }
    return range;
  }

  /** In {@code unit}, which bare numbers are taken to be in. Empty if it does not convert. */
  public Optional<Limits> in(String unit) {
    Amount last = amounts.get(amounts.size() - 1);
    boolean percent = shape == Shape.TOLERANCE && last.unit().equals("%") && !unit.startsWith("%");
    Optional<Double> first = amounts.get(0).orUnit(percent ? "" : last.unit()).in(unit);
    Optional<Double> second =
        percent
            ? first.map(middle -> Math.abs(middle) * last.number().doubleValue() / 100)
            : last.orUnit(amounts.get(0).unit()).in(unit);
    return first.flatMap(a -> second.map(b -> limits(a, b)));
  }

  private Limits limits(double first, double second) {
    return switch (shape) {
      case LONE -> new Limits(null, first, null);
      case AT_LEAST -> new Limits(first, null, null);
      case AT_MOST -> new Limits(null, null, first);
      case BETWEEN -> new Limits(first, null, second);
      case TOLERANCE -> new Limits(first - second, first, first + second);
    };
  }

  private static Optional<Range> pair(Shape shape, Optional<Amount> from, Optional<Amount> to) {
    return from.flatMap(a -> to.map(b -> new Range(shape, List.of(a, b))));
  }
}
