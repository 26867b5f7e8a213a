package partproof.search;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Unit;

/** A number or a range that was typed, in the unit of its parameter. */
record Amount(double low, double high) {
  private static final String NUMBER =
      "[+-]?(?:\\d+(?:[.,]\\d+)?|\\.\\d+)(?:[eE][+-]?\\d{1,2}(?!\\d))?";
  private static final String UNIT = "(?:[^\\s\\d.~,;+-]+)?";
  private static final Pattern ONE = Pattern.compile("(" + NUMBER + ") ?(" + UNIT + ")");
  private static final Pattern TWO =
      Pattern.compile(
          "(%s) ?(%s) ?(?:\\.\\.|~|-| to |至|到) ?(%s) ?(%s)".formatted(NUMBER, UNIT, NUMBER, UNIT));
  private static final Map<Character, Double> PREFIXES =
      Map.of(
          'p', 1e-12, 'n', 1e-9, 'u', 1e-6, 'μ', 1e-6, 'm', 1e-3, 'k', 1e3, 'K', 1e3, 'M', 1e6, 'G',
          1e9);
  private static final int MAX_LENGTH = 60;

  /** Whether the text has the form of an amount, with units that exist. */
  static boolean looksLike(String text) {
    Matcher two = TWO.matcher(text);
    Matcher one = ONE.matcher(text);
    return two.matches()
        ? isUnit(two.group(2)) && isUnit(two.group(4))
        : one.matches() && isUnit(one.group(2));
  }

  static Amount parse(String typed, KeyInfo info) {
    String text = typed.replaceAll("(\\d)[Vv](\\d)", "$1.$2V").replace('−', '-');
    Matcher one = ONE.matcher(text);
    Matcher two = TWO.matcher(text);
    if (text.length() > MAX_LENGTH || !(one.matches() || two.matches())) {
      throw new BadInputException(info.key() + " takes a number, not '" + typed + "'");
    }
    if (one.matches()) {
      double number = convert(one.group(1), one.group(2), info);
      return new Amount(number, number);
    }
    double low = convert(two.group(1), two.group(two.group(2).isEmpty() ? 4 : 2), info);
    double high = convert(two.group(3), two.group(two.group(4).isEmpty() ? 2 : 4), info);
    if (low > high) {
      throw new BadInputException("the range '" + typed + "' must start at its lower end");
    }
    return new Amount(low, high);
  }

  boolean isRange() {
    return low < high;
  }

  String describe(String unit) {
    return (isRange() ? Bounds.between(low, high) : Bounds.typical(low)).describe(unit);
  }

  private static boolean isUnit(String text) {
    return text.isEmpty() || unit(text).isPresent();
  }

  private static Optional<Unit> unit(String text) {
    return Unit.parse(text).or(() -> prefixed(text.charAt(0), text.substring(1)));
  }

  private static Optional<Unit> prefixed(char prefix, String base) {
    Double factor = PREFIXES.get(prefix);
    return factor == null
        ? Optional.empty()
        : Unit.parse(base)
            .filter(unit -> unit.factor() == 1)
            .map(unit -> new Unit(prefix + base, unit.dimension(), factor));
  }

  private static double convert(String digits, String unit, KeyInfo info) {
    if (digits.matches(".*,\\d{3}")) {
      throw new BadInputException("'" + digits + "' is ambiguous; write it without the comma");
    }
    Figure number = Figure.of(Double.parseDouble(digits.replace(',', '.')));
    if (unit.isEmpty()) {
      return number.constant();
    }
    if (info.unit().isEmpty() && unit.equalsIgnoreCase("k")) {
      return Figure.of(number.constant() * 1000).constant();
    }
    // A prefix alone, as in 2k, goes with the parameter's unit.
    String base = info.unit().replaceFirst("^[pnµmk](?=.)", "");
    return unit(unit)
        .or(() -> unit.length() == 1 ? prefixed(unit.charAt(0), base) : Optional.empty())
        .flatMap(given -> given.convert(new Bounds(null, number, null), info.unit()))
        .map(bounds -> bounds.figures().get(0).constant())
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s is %s, which '%s' does not convert to"
                        .formatted(
                            info.key(),
                            info.unit().isEmpty() ? "a count" : "in " + info.unit(),
                            unit)));
  }
}
