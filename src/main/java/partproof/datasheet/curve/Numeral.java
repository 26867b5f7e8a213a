package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/**
 * A number or range with its unit, and its place in a label's text. Unlike a sentence's, that text
 * has no spaces, and its units may be misread.
 */
record Numeral(Measure measure, int start, int end, double first, double second) {
  private static final Words WORDS = Words.of(Numeral.class);
  private static final Phrase SLOPE = figure(2, "{degrees}|{per_second}", "{per_second}");
  private static final Phrase TEMPERATURE = figure(6, "{degrees}", "{degrees}");
  private static final Phrase TIME = figure(6, "{seconds}", "{seconds}(?!oak|older)|{minutes}");
  private static final Phrase ABOVE_LEVEL = figure(3, "{degrees}", "(?<=ab[o0]ve2\\d\\d)(?!\\d)");
  private static final Phrase BARE =
      WORDS.compile(
          "(?:{most}|{top}|{liquid}|{soak}(?:max|min)?)?[^\\p{L}\\d]*(\\d{2,3})(?:\\.0)?[^\\p{L}\\d]*(?:{most}\\.?)?");
  private static final Phrase GARBLED_PEAK = WORDS.compile("\\D{0,4}(2[3-7]\\d).{1,6}");
  private static final Phrase MINUTES = WORDS.compile("{minutes}");

  private static final char DOUBTFUL = '\uFFFD';

  /** The confidence that an unusual figure needs. */
  private static final double CERTAIN = 0.9;

  /** "25 °C to peak" and "within 5 °C" are wording, and no levels. */
  private static final double ROOM_C = 40;

  private static final double BLURRED_SIX = 8;

  /** A recognised 280 °C is far more often a blurred 260. */
  private static final double HOTTEST_USUAL_C = 265;

  /** The melting points of solders, which are the only levels that are not round. */
  private static final Set<Double> MELTING_C = Set.of(183.0, 217.0, 218.0, 221.0, 227.0);

  /**
   * Profiles are drawn up in round figures, so a recognised 256 °C is a misread 255, and 160 s is
   * likely 60 s behind a stroke.
   */
  boolean isLegible(Label label) {
    if (measure == Measure.NUMBER
        ? !BARE.is(spelt(label))
        : measure == Measure.TIME && first > second) {
      return false;
    }
    if (label.printed().indexOf(DOUBTFUL) >= 0) {
      return false;
    }
    if (!label.isRecognised()) {
      return true;
    }
    boolean certain = label.words().stream().allMatch(word -> word.confidence() >= CERTAIN);
    return Stream.of(first, second)
        .map(Math::abs)
        .allMatch(
            n ->
                switch (measure) {
                  case SLOPE -> n != BLURRED_SIX && ((n % 0.5 == 0 && n <= 10) || certain);
                  case TIME -> n < 10 || (n % 5 == 0 && (certain || isUsualTime(n)));
                  case TEMPERATURE, NUMBER ->
                      (n % 5 == 0 && n <= HOTTEST_USUAL_C) || MELTING_C.contains(n);
                });
  }

  private static boolean isUsualTime(double seconds) {
    return seconds < 100 ? seconds != 10 * BLURRED_SIX : seconds % 30 == 0 || seconds % 50 == 0;
  }

  /** Its tight text, with a decimal comma and the marks that recognition confuses put right. */
  static String spelt(Label label) {
    return label
        .tight()
        .replaceAll("(?<=\\d),(?=\\d(?!\\d))", ".")
        .replaceAll("(?<=\\d)\\^\\d(?=c)", "°")
        .replaceAll("(?<=\\d)[-,.](?=[°s])", "")
        // A doubtful digit stands in as a high one, so that a doubtful peak hides the level under
        // it.
        .replace(DOUBTFUL, '7')
        .replaceAll("(?<=\\d)o(?=[\\ds~°-])|(?<=\\d\\d)o(?=c)", "0")
        .replaceAll("(?<![a-z\\d/])[li](?=\\d{1,2}(?:s|°))", "1");
  }

  /** In a label that is {@link #spelt}, in their order. */
  static List<Numeral> in(String text) {
    List<Numeral> found = new ArrayList<>();
    StringBuilder rest = new StringBuilder(text);
    take(SLOPE, Measure.SLOPE, rest, found);
    take(TEMPERATURE, Measure.TEMPERATURE, rest, found);
    take(TIME, Measure.TIME, rest, found);
    take(ABOVE_LEVEL, Measure.TEMPERATURE, rest, found);
    found.removeIf(f -> f.measure == Measure.TEMPERATURE && Math.max(f.first, f.second) <= ROOM_C);
    Matcher bare = (BARE.is(text) ? BARE : GARBLED_PEAK).pattern().matcher(text);
    if (found.isEmpty() && bare.matches()) {
      double number = Double.parseDouble(bare.group(1));
      found.add(new Numeral(Measure.NUMBER, bare.start(1), bare.end(1), number, number));
    }
    found.sort(Comparator.comparingInt(Numeral::start));
    return found;
  }

  /** A number, a range or a tolerance. The unit may be printed after each of its numbers. */
  private static Phrase figure(int digits, String inner, String unit) {
    return WORDS.compile(
        ("(?<!\\d[.^]?)(?<first>N)(?:(?:U)?(?:(?:{through}| )[+-]?(?<second>N)"
                + "|(?:±|\\+/?-|土|士)(?<spread>N)"
                + "|\\+(?<plus>\\d{1,2})(?:(?:U)?/?-(?<minus>\\d{1,2}))?))?(?<unit>"
                + unit
                + ")")
            .replace("N", "\\d{1," + digits + "}(?:\\.\\d{1,2})?")
            .replace("U", inner));
  }

  private static void take(
      Phrase figure, Measure measure, StringBuilder rest, List<Numeral> found) {
    Matcher m = figure.pattern().matcher(rest.toString());
    while (m.find()) {
      double[] span = span(m, measure);
      boolean negative =
          measure == Measure.SLOPE && m.start() > 0 && rest.charAt(m.start() - 1) == '-';
      double factor = negative ? -1 : MINUTES.is(m.group("unit")) ? 60 : 1;
      found.add(new Numeral(measure, m.start(), m.end(), span[0] * factor, span[1] * factor));
      rest.replace(m.start(), m.end(), "#".repeat(m.end() - m.start()));
    }
  }

  private static double[] span(Matcher m, Measure measure) {
    String digits = m.group("first");
    double first = Double.parseDouble(digits);
    if (m.group("second") != null) {
      double second = Double.parseDouble(m.group("second"));
      // "260 -5 °C" is a tolerance.
      boolean tolerance = measure == Measure.TEMPERATURE && second <= 10 && first > 100;
      return tolerance ? new double[] {first - second, first} : new double[] {first, second};
    }
    if (m.group("spread") != null) {
      double spread = Double.parseDouble(m.group("spread"));
      return new double[] {first - spread, first + spread};
    }
    if (m.group("plus") != null) {
      double minus = m.group("minus") == null ? 0 : Double.parseDouble(m.group("minus"));
      return new double[] {first - minus, first + Double.parseDouble(m.group("plus"))};
    }
    if (digits.matches("\\d{4,6}")) {
      // Recognition loses a thin tilde: "60120 s".
      double low = Double.parseDouble(digits.substring(0, digits.length() / 2));
      double high = Double.parseDouble(digits.substring(digits.length() / 2));
      if (low < high) {
        return new double[] {low, high};
      }
    }
    return new double[] {first, first};
  }
}
