package partproof.quantity;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with the unit that was typed after it: 5 V, 0,3 µs, or as on a schematic 4k7, 470R, 100n
 * and 3V3.
 *
 * @param unit as typed; empty, or a prefix alone, where the reader is to supply it
 */
public record Amount(BigDecimal number, String unit) {
  private static final Pattern FORM =
      Pattern.compile("(" + Numbers.FORM + ") *+([\\p{L}°%][^\\d~,;+-]*?)?\\.?");

  /** A letter in place of the decimal point. */
  private static final Pattern SHORTHAND =
      Pattern.compile("([-+]?\\d+|(?=R))([pnuμmkKMGRrVv]|(?i:meg))(\\d{1,3}) ?(F|Ω|R|(?i:ohms?))?");

  private static final Map<String, Double> PREFIXES =
      Map.of(
          "p", 1e-12, "n", 1e-9, "u", 1e-6, "μ", 1e-6, "m", 1e-3, "k", 1e3, "K", 1e3, "M", 1e6, "G",
          1e9);

  /** Where a prefix may stand alone. Of a length, 5m is metres; of a temperature, 5K is kelvins. */
  private static final Set<String> PREFIXED =
      Set.of(
          "voltage current power time rate capacitance resistance intensity flux".split(" ", -1));

  /** Empty if the text is no number with perhaps a word after it. The word may be no unit. */
  public static Optional<Amount> parse(String text, DecimalMark mark) {
    String plain = Numbers.plain(text);
    Matcher shorthand = SHORTHAND.matcher(plain);
    if (shorthand.matches()) {
      String letter = shorthand.group(2);
      String unit = shorthand.group(4) == null ? "" : shorthand.group(4);
      return Optional.of(
          new Amount(
              new BigDecimal(shorthand.group(1) + "." + shorthand.group(3)),
              spelled(letter.matches("[Rr]") && !unit.equals("F") ? letter : letter + unit)));
    }
    Matcher m = FORM.matcher(plain);
    return !m.matches()
        ? Optional.empty()
        : Numbers.parse(m.group(1), mark)
            .map(number -> new Amount(number, m.group(2) == null ? "" : spelled(m.group(2))));
  }

  /** The text's number in {@code unit}, which a bare number is taken to be in. */
  public static Optional<Double> parse(String text, String unit, DecimalMark mark) {
    return parse(text, mark).flatMap(amount -> amount.in(unit));
  }

  /** From an option or a form; empty unless it is above 0. */
  public static Optional<Double> positive(String text, String unit) {
    return parse(text, unit, DecimalMark.USUAL).filter(number -> number > 0);
  }

  /** In {@code target}, which is empty for a count. Empty if it measures something else. */
  public Optional<Double> in(String target) {
    if (unit.isEmpty() || unit.equals(target)) {
      return Optional.of(number.doubleValue());
    }
    if (target.isEmpty()) {
      return Numbers.count("1" + unit, DecimalMark.USUAL)
          .map(size -> number.multiply(BigDecimal.valueOf(size)).doubleValue());
    }
    return Unit.parse(target)
        .flatMap(to -> named().or(() -> prefixOf(to)).flatMap(from -> from.convert(number, to)));
  }

  /** Whether its unit is absent, a known one or a prefix. */
  public boolean hasKnownUnit() {
    return unit.isEmpty() || named().isPresent() || PREFIXES.containsKey(unit);
  }

  /** With {@code other} as its unit, if it has none. */
  public Amount orUnit(String other) {
    return unit.isEmpty() ? new Amount(number, other) : this;
  }

  private Optional<Unit> named() {
    double prefix = PREFIXES.getOrDefault(unit.substring(0, 1), 0.0);
    return Unit.parse(unit)
        .or(
            () ->
                Unit.parse(unit.substring(1))
                    .filter(base -> prefix > 0 && base.factor() == 1)
                    .filter(base -> PREFIXED.contains(base.dimension()))
                    .map(base -> new Unit(unit, base.dimension(), prefix)));
  }

  private Optional<Unit> prefixOf(Unit target) {
    // Where seconds or hours are asked for, 30m may well be minutes.
    boolean longTime = target.dimension().equals("time") && target.factor() >= 1;
    return Optional.ofNullable(PREFIXES.get(unit))
        .filter(factor -> PREFIXED.contains(target.dimension()) && !longTime)
        .map(factor -> new Unit(unit, target.dimension(), factor));
  }

  /** Schematics write R or E for Ω, and SPICE writes meg for M. */
  private static String spelled(String unit) {
    return unit.strip()
        .replaceFirst("^(?i:meg)(?!a)", "M")
        .replaceFirst("^([mkKM]?) ?(?:R|r|E|(?i:ohms?))$", "$1Ω");
  }
}
