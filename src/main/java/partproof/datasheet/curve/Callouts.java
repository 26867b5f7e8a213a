package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.curve.Callout.Form;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/** Finds the figures in a picture's labels, and the words that go with each. */
final class Callouts {
  private static final Words WORDS = Words.of(Callouts.class);

  private static final Phrase SLOPE = figure(2, "{degrees}|{per_second}", "{per_second}");
  private static final Phrase TEMPERATURE = figure(6, "{degrees}", "{degrees}");
  private static final Phrase TIME = figure(6, "{seconds}", "{seconds}(?!oak|older)|{minutes}");
  private static final Phrase BARE =
      WORDS.compile(
          "(?:{most}|{top}|{liquid}|{soak}(?:max|min)?)?[^\\p{L}\\d]*(\\d{2,3})(?:\\.0)?[^\\p{L}\\d]*(?:{most}\\.?)?");
  private static final Phrase GARBLED_PEAK = WORDS.compile("\\D{0,4}(2[3-7]\\d).{1,6}");
  private static final Phrase COOLING_ZONE = WORDS.compile("{cooling_zone}");
  private static final Phrase MINUTES = WORDS.compile("{minutes}");
  private static final Phrase LEADS_WITH_LIMIT = WORDS.compile("^(?:{most}|{least})[.:]?\\d");
  private static final Phrase MOST_BEFORE = WORDS.compile("{under}[:.]?$");
  private static final Phrase LEAST_BEFORE = WORDS.compile("{over}[:.]?$");
  private static final Phrase MOST = WORDS.compile("{most}|{and_under}");
  private static final Phrase LEAST = WORDS.compile("{least}|{and_over}");
  private static final Phrase LIMIT_AFTER =
      WORDS.compile("^[.,(]*(?:{most}|{least}|{and_under}|{and_over})[.)]*");
  private static final Phrase SYMBOL = WORDS.compile("ts[(.,_]?m(?:ax|in)|tmax");
  private static final Phrase KNOWN =
      WORDS.compile("{soak}(?:ing)?|{liquid}|{top}|reflow|solder(?:ing)?|time|zone|时间|回流|焊接|区");

  /** The engine doubts "℃" and "~" even where it is right, so only its certainty counts. */
  private static final double CERTAIN = 0.9;

  /** "25 °C to peak" and "within 5 °C" are wording, and no levels. */
  private static final double ROOM_C = 40;

  /** A recognised 280 °C is far more often a blurred 260. */
  private static final double HOTTEST_USUAL_C = 265;

  /** The melting points of solders, which are the only levels that are not round. */
  private static final Set<Double> MELTING_C = Set.of(183.0, 217.0, 218.0, 221.0, 227.0);

  /** The two ends are in their printed order. */
  private record Found(Measure measure, int start, int end, double low, double high) {}

  private Callouts() {}

  static List<Callout> in(List<Label> labels) {
    List<Label> notes = labels.stream().filter(label -> find(spelt(label)).isEmpty()).toList();
    List<Label> figured = labels.stream().filter(label -> !notes.contains(label)).toList();
    List<Callout> callouts = new ArrayList<>();
    for (Label label : figured) {
      read(label, notes.stream().filter(n -> belongs(n, label, figured)).toList(), callouts);
    }
    // A zone's heading may be far over its time.
    List<Label> cooling = notes.stream().filter(note -> COOLING_ZONE.is(note.tight())).toList();
    callouts.removeIf(
        c ->
            c.measure() == Measure.TIME
                && c.high() > Times.LONGEST_AT_PEAK_S
                && cooling.stream().anyMatch(zone -> zone.spans(c.box().centreX())));
    return callouts;
  }

  /** "MAX." by itself ends the line above it, and starts the one below only if there is none. */
  private static boolean belongs(Label note, Label label, List<Label> figured) {
    return label.isOver(note)
        || (note.isOver(label)
            && !(LIMIT_AFTER.is(note.tight()) && figured.stream().anyMatch(f -> f.isOver(note))));
  }

  private static void read(Label label, List<Label> notes, List<Callout> callouts) {
    String text = spelt(label);
    List<Found> found = find(text);
    boolean limitsLead = LEADS_WITH_LIMIT.isIn(text);
    String above = joined(notes.stream().filter(note -> note.isOver(label)));
    String below = joined(notes.stream().filter(label::isOver));
    int from = 0;
    for (int i = 0; i < found.size(); i++) {
      Found each = found.get(i);
      boolean last = i + 1 == found.size();
      String rest = text.substring(each.end, last ? text.length() : found.get(i + 1).start);
      String limit = limitsLead ? "" : LIMIT_AFTER.first(rest).map(m -> m.group()).orElse("");
      String before = text.substring(from, each.start);
      String after = last ? rest : limit;
      from = each.end + limit.length();
      Form form =
          each.low != each.high
              ? Form.RANGE
              : form(before, after)
                  .or(() -> found.size() == 1 ? formOfNotes(above, below) : Optional.empty())
                  .orElse(Form.LONE);
      boolean sound =
          switch (each.measure) {
            // An unknown word beside a lone time may be a misread "min" or "over".
            case TIME ->
                each.low <= each.high
                    && (form != Form.LONE
                        || !KNOWN.removeFrom(before + "|" + after).matches(".*\\p{L}{2}.*"));
            case NUMBER -> BARE.is(text);
            case SLOPE, TEMPERATURE -> true;
          };
      callouts.add(
          new Callout(
              each.measure,
              form,
              Math.min(each.low, each.high),
              Math.max(each.low, each.high),
              String.join("|", above, before + text.substring(each.start, each.end) + after, below),
              Stream.concat(Stream.of(label), notes.stream()).toList(),
              sound && isLegible(label, each)));
    }
  }

  private static String joined(Stream<Label> notes) {
    return notes.map(Label::tight).collect(Collectors.joining("|"));
  }

  private static Optional<Form> formOfNotes(String above, String below) {
    return form("", LIMIT_AFTER.is(below) ? below : "")
        .or(() -> form(above, LIMIT_AFTER.is(above) ? above : ""));
  }

  private static Optional<Form> form(String before, String after) {
    String both = SYMBOL.removeFrom(before + "|" + after);
    boolean most = MOST_BEFORE.isIn(before) || MOST.isIn(both);
    boolean least = LEAST_BEFORE.isIn(before) || LEAST.isIn(both);
    // "Above 220 °C max" is a level, whose time has the limit.
    return least ? Optional.of(Form.AT_LEAST) : most ? Optional.of(Form.AT_MOST) : Optional.empty();
  }

  /**
   * Profiles are drawn up in round figures, so a recognised 256 °C is a misread 255, and 160 s is
   * likely 60 s behind a stroke.
   */
  private static boolean isLegible(Label label, Found found) {
    if (!label.isRecognised()) {
      return true;
    }
    boolean certain = label.words().stream().allMatch(word -> word.confidence() >= CERTAIN);
    return Stream.of(found.low, found.high)
        .map(Math::abs)
        .allMatch(
            n ->
                switch (found.measure) {
                  case SLOPE -> n % 0.5 == 0 || certain;
                  case TIME ->
                      n < 10 || (n % 5 == 0 && (n < 100 || n % 30 == 0 || n % 50 == 0 || certain));
                  case TEMPERATURE, NUMBER ->
                      (n % 5 == 0 && n <= HOTTEST_USUAL_C) || MELTING_C.contains(n);
                });
  }

  /** Mends a decimal comma, a dash that a line left before a unit, and letters read for digits. */
  private static String spelt(Label label) {
    return label
        .tight()
        .replaceAll("(?<=\\d),(?=\\d(?!\\d))", ".")
        .replaceAll("(?<=\\d)-(?=°)", "")
        .replaceAll("(?<=\\d)o(?=[\\ds~°-])|(?<=\\d\\d)o(?=c)", "0")
        .replaceAll("(?<![a-z\\d/])[li](?=\\d{1,2}(?:s|°))", "1");
  }

  private static List<Found> find(String text) {
    List<Found> found = new ArrayList<>();
    StringBuilder rest = new StringBuilder(text);
    take(SLOPE, Measure.SLOPE, rest, found);
    take(TEMPERATURE, Measure.TEMPERATURE, rest, found);
    take(TIME, Measure.TIME, rest, found);
    found.removeIf(f -> f.measure == Measure.TEMPERATURE && Math.max(f.low, f.high) <= ROOM_C);
    Matcher bare = (BARE.is(text) ? BARE : GARBLED_PEAK).pattern().matcher(text);
    if (found.isEmpty() && bare.matches()) {
      double number = Double.parseDouble(bare.group(1));
      found.add(new Found(Measure.NUMBER, bare.start(1), bare.end(1), number, number));
    }
    found.sort(Comparator.comparingInt(Found::start));
    return found;
  }

  /** A number, a range or a tolerance. The unit may be printed after each of its numbers. */
  private static Phrase figure(int digits, String inner, String unit) {
    return WORDS.compile(
        ("(?<!\\d\\.?)(?<first>N)(?:(?:U)?(?:(?:{through}| )[+-]?(?<second>N)"
                + "|(?:±|\\+/?-|土|士)(?<spread>N)"
                + "|\\+(?<plus>\\d{1,2})(?:(?:U)?/?-(?<minus>\\d{1,2}))?))?(?<unit>"
                + unit
                + ")")
            .replace("N", "\\d{1," + digits + "}(?:\\.\\d{1,2})?")
            .replace("U", inner));
  }

  private static void take(Phrase figure, Measure measure, StringBuilder rest, List<Found> found) {
    Matcher m = figure.pattern().matcher(rest.toString());
    while (m.find()) {
      double[] span = span(m, measure);
      boolean negative =
          measure == Measure.SLOPE && m.start() > 0 && rest.charAt(m.start() - 1) == '-';
      double factor = negative ? -1 : MINUTES.is(m.group("unit")) ? 60 : 1;
      found.add(new Found(measure, m.start(), m.end(), span[0] * factor, span[1] * factor));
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
