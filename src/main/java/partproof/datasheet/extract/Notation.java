package partproof.datasheet.extract;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Quantity.Shape;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.quantity.Unit;

/** Reads the ways that sheets write a number. Text that is not wholly a quantity is not read. */
public final class Notation {
  private static final int MAX_LENGTH = 48;
  private static final String NUMBER = "\\d{1,9}(?:\\.\\d{1,9})?";
  private static final String SUPPLY =
      "(?:v(?:dd|cc)(?:_?io|[abiodq])?|[ad]vdd|iovdd|vi[no]|v\\+(?=[+-]))";
  private static final Pattern SUPPLY_NAME = Pattern.compile(SUPPLY);
  private static final Phrase FOOTNOTE =
      Words.phrase(
          "(?<!10)\\^\\d(?:, ?\\d)*(?!\\d)|[†‡§]|^\\.(?=-)|\\((?:dc|continuous)\\)|,? ?or specify$|, ?[<≤] ?\\d+ ?% ?rh$|^± ?[\\d.]+ ?v? or (?=\\+?\\d)");
  private static final Phrase CAN_BE_FIGURE = Words.phrase("\\d|vdd|vcc|vss|gnd");
  private static final Pattern PLAIN = Pattern.compile("([+-]?" + NUMBER + ")([^\\d]*)");
  private static final Pattern RELATIVE =
      Pattern.compile(
          "\\+?(?:("
              + NUMBER
              + ")[*x]?)?"
              + SUPPLY // 0.7*VDD
              + "(?:[*x]("
              + NUMBER
              + "))?" // VDD*0.7
              + "([+-]"
              + NUMBER
              + ")?v?"); // VDD+0.4V
  private static final Pattern LOPSIDED =
      Pattern.compile("(.+?)\\(?\\+(" + NUMBER + ")[/\\\\]*-(" + NUMBER + ")\\)?(.*)");
  private static final Pattern BETWEEN =
      Pattern.compile("~|->|→|(?:up)?to|至|到|/(?=\\+)|\\.{2,3}|-{1,2}");
  private static final Pattern SPLIT_NUMBER =
      Pattern.compile(
          "(?<=\\d) (?=\\. ?\\d)|(?<=\\d ?\\.) (?=\\d)|(?<=(?<![\\d.])[1-9]) (?=\\d(?![\\d.]))");
  private static final Phrase BLANK = Words.phrase("[-/\\\\_.* ]*|n/?a");
  private static final Phrase REMARK = Words.phrase("{remark}");
  private static final Phrase AT_LEAST = Words.phrase("^{at_least}|{or_more}$");
  private static final Phrase AT_MOST = Words.phrase("^{at_most}|{or_less}$");

  private static final Phrase MILLIOHMS = Words.phrase("m ?(?:ω|ohms?)");
  private static final Phrase TWO_NUMBERS = Words.phrase("\\d +\\d");
  private static final Phrase STRAYED_SIGNS = Words.phrase("^[\\d.]+[~-]([\\d.]+)\\+$");

  private record Respelling(Phrase odd, String usual) {
    Respelling(String odd, String usual) {
      this(Words.phrase(odd), usual);
    }
  }

  private static final List<Respelling> RESPELLINGS =
      List.of(
          new Respelling("[ ()]|(?<=[1-9]\\d{0,2}),(?=\\d{3}(?!\\d))", ""),
          new Respelling("\\+/?-", "±"),
          new Respelling(
              "^(-\\d+(?:°c)?)ÿ?(?=\\+\\d)", "$1~"), // Translators print ÿ for a sign they lack.
          new Respelling(
              "^([+-]?[\\d.]+v?)[~<≤]v(?:dd|cc|in?)[~<≤](?=[+\\d])", "$1~"), // -0.5~VDD~+5.5
          new Respelling("^(\\d\\d)%[*x]?(?=vdd|vcc)", "0.$1"),
          new Respelling("(?<=[*x])(\\d\\d)%$", "0.$1"),
          new Respelling("(?<=\\d)oc", "°c"),
          new Respelling("(?<=\\d),(?=\\d)", "."),
          new Respelling("(?:vss|gnd)(?=[-+]\\d)|(?<=°c)°c", ""),
          new Respelling("^(?:vss|gnd)", "0"));

  /** Sheets print the same few figures over and over. */
  private static final Map<String, Optional<Quantity>> PARSED = new ConcurrentHashMap<>();

  private static final int MAX_REMEMBERED = 20_000;

  private Notation() {}

  /** Whether a cell is empty or holds only a dash. */
  public static boolean isBlank(String folded) {
    return BLANK.is(folded);
  }

  /** Whether spaces stand inside a number, as in {@code 3 . 0}. */
  public static boolean hasSplitNumber(String folded) {
    return SPLIT_NUMBER.matcher(folded).find();
  }

  public static Optional<Quantity> parse(String folded) {
    if (folded.length() > MAX_LENGTH || !CAN_BE_FIGURE.isIn(folded)) {
      return Optional.empty();
    }
    if (PARSED.size() > MAX_REMEMBERED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(folded, Notation::read);
  }

  private static Optional<Quantity> read(String folded) {
    String text =
        SPLIT_NUMBER.matcher(REMARK.removeFrom(FOOTNOTE.removeFrom(folded))).replaceAll("");
    if (TWO_NUMBERS.isIn(text)) {
      return Optional.empty();
    }
    // In "0.5-5.5+" the signs have strayed, so the lower end may have lost its minus.
    text = STRAYED_SIGNS.replaceIn(text, "≤$1");
    boolean atLeast = AT_LEAST.isIn(text);
    boolean atMost = AT_MOST.isIn(text);
    String bare = AT_MOST.removeFrom(AT_LEAST.removeFrom(text));
    for (Respelling respelling : RESPELLINGS) {
      bare = respelling.odd.replaceIn(bare, respelling.usual);
    }
    return unsigned(bare)
        .map(q -> q.shape() == Shape.LONE && atLeast != atMost ? limit(q, atLeast) : q);
  }

  /** The supply that a figure follows, such as {@code vcca}; empty for a plain number. */
  public static Optional<String> supplyIn(String folded) {
    return SUPPLY_NAME
        .matcher(folded.replaceAll("[ ()]", ""))
        .results()
        .map(MatchResult::group)
        .findFirst();
  }

  public static Optional<Unit> unit(String folded) {
    String bare = folded.replaceAll("^[(\\[]|[)\\].]$", "");
    return MILLIOHMS.is(bare) ? Optional.of(Quantity.MILLIOHM) : Unit.parse(bare);
  }

  private static Quantity limit(Quantity lone, boolean lower) {
    Figure figure = lone.bounds().typ();
    Bounds bounds = lower ? new Bounds(figure, null, null) : new Bounds(null, null, figure);
    return new Quantity(Shape.LIMIT, bounds, lone.unit());
  }

  private static Optional<Quantity> unsigned(String text) {
    int sign = text.indexOf('±');
    if (sign == 0) {
      return term(text.substring(1)).map(t -> new Quantity(Shape.SPREAD, t.bounds(), t.unit()));
    }
    if (sign > 0) {
      return tolerance(text.substring(0, sign), text.substring(sign + 1));
    }
    return term(text).or(() -> lopsided(text)).or(() -> range(text));
  }

  private static Optional<Quantity> tolerance(String centre, String spread) {
    return term(centre).flatMap(c -> term(spread).flatMap(s -> widened(c, s)));
  }

  /** {@code centre ± spread}, where the spread has its own unit or is a percentage. */
  static Optional<Quantity> widened(Quantity centre, Quantity spread) {
    double middle = number(centre);
    boolean percent = spread.measures("humidity") && !centre.measures("humidity");
    Unit unit = centre.unit() != null || percent ? centre.unit() : spread.unit();
    Optional<Double> width =
        percent
            ? Optional.of(Math.abs(middle) * number(spread) / 100)
            : converted(spread, unit).map(Figure::constant);
    return width
        .filter(w -> !figure(centre).isRelative())
        .map(w -> new Quantity(Shape.TOLERANCE, Bounds.of(middle - w, middle, middle + w), unit));
  }

  private static Optional<Quantity> lopsided(String text) {
    Matcher m = LOPSIDED.matcher(text);
    if (!m.matches()) {
      return Optional.empty();
    }
    double above = Double.parseDouble(m.group(2));
    double below = Double.parseDouble(m.group(3));
    return term(m.group(1) + m.group(4))
        .or(() -> term(m.group(1)))
        .filter(t -> !figure(t).isRelative())
        .map(
            t ->
                new Quantity(
                    Shape.RANGE, Bounds.between(number(t) - below, number(t) + above), t.unit()));
  }

  /** A dash is also a minus sign, so each place is tried until both sides are numbers. */
  private static Optional<Quantity> range(String text) {
    for (MatchResult at : BETWEEN.matcher(text).results().toList()) {
      Optional<Quantity> from = term(text.substring(0, at.start()));
      Optional<Quantity> to = term(text.substring(at.end()));
      if (from.isPresent() && to.isPresent()) {
        Unit unit = to.get().unit() != null ? to.get().unit() : from.get().unit();
        // In "20-2 kΩ" the prefix belongs to the upper end alone.
        boolean bareOhms =
            from.get().unit() == null
                && to.get().measures("resistance")
                && number(from.get()) > number(to.get());
        Quantity start =
            bareOhms
                ? new Quantity(Shape.LONE, from.get().bounds(), Unit.parse("Ω").orElseThrow())
                : from.get();
        return converted(start, unit)
            .map(low -> new Quantity(Shape.RANGE, new Bounds(low, null, figure(to.get())), unit));
      }
    }
    return Optional.empty();
  }

  private static Optional<Quantity> term(String text) {
    Matcher relative = RELATIVE.matcher(text);
    if (relative.matches()) {
      String share = relative.group(1) != null ? relative.group(1) : relative.group(2);
      Figure figure =
          new Figure(
              relative.group(3) == null ? 0 : Double.parseDouble(relative.group(3)),
              share == null ? 1 : Double.parseDouble(share));
      return Optional.of(new Quantity(Shape.LONE, new Bounds(null, figure, null), null));
    }
    Matcher plain = PLAIN.matcher(text);
    if (!plain.matches()) {
      return Optional.empty();
    }
    double number = Double.parseDouble(plain.group(1));
    String suffix = plain.group(2);
    if (suffix.isEmpty() || suffix.equals("k")) {
      Bounds bounds = Bounds.typical(suffix.isEmpty() ? number : number * 1000);
      return Optional.of(new Quantity(Shape.LONE, bounds, null));
    }
    return unit(suffix).map(unit -> new Quantity(Shape.LONE, Bounds.typical(number), unit));
  }

  private static Optional<Figure> converted(Quantity lone, @Nullable Unit to) {
    Unit from = lone.unit();
    return from == null || to == null
        ? Optional.of(figure(lone))
        : lone.in(from, to).map(Bounds::typ);
  }

  private static Figure figure(Quantity lone) {
    return lone.bounds().figures().get(0);
  }

  private static double number(Quantity lone) {
    return figure(lone).constant();
  }
}
