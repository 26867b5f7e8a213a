package partproof.part.passive;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.Credit;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;

/** Reads a passive as people write it: 100nF 50V X7R 0603, 4k7 1%, 10u/16V, 104, 贴片电容 100nF. */
final class PassiveText {
  /** Chinese is written without spaces, so its characters part words too. */
  private static final String LETTER = "[\\p{L}\\d&&[^\\p{IsHan}]]";

  private static final String START = "(?<!" + LETTER + "|\\.)";
  private static final String END = "(?!" + LETTER + "|[.,]\\d+(?!" + LETTER + "))";
  private static final String FIGURE = "(?!0\\d)(\\d{1,7}(?:[.,]\\d{1,6})?|\\.\\d{1,6})";
  private static final String OHMS = "Ω|(?i:ohms?)|欧姆?|Ом";

  private static final Pattern WORD = Pattern.compile("[A-Za-z\\d][A-Za-z\\d-]*");
  private static final Pattern VOLTS =
      Pattern.compile(
          "(?i)(?:%s|(?<=[pnuμ]F))(\\d{1,4}(?:\\.\\d{1,2})? ?k?V\\d?|\\d,\\d ?V)(?: ?DC)?(?!%s)"
              .formatted(START, LETTER));
  private static final Pattern PERCENT =
      Pattern.compile("(?<![\\d.])((?:0[.,]|\\.)?\\d{1,2}(?:\\.\\d+)?) ?%");
  private static final Pattern WATTS =
      Pattern.compile("(?i)(?<![\\d.])(?:1/\\d{1,2}|\\d{1,3}(?:\\.\\d+)?) ?m?W(?![A-Z])");
  private static final Pattern SIZE =
      Pattern.compile(ChipSize.SIZE.pattern(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  private static final Pattern CERAMIC =
      Pattern.compile("(?<![A-Z])(?:X[5-8][PRSTL]|Y5V|Z5U|(C[0O]G|NP[0O]))(?![A-Z])");
  private static final Pattern TANTALUM = Pattern.compile("(?<![A-Z])TANT|CP_EIA|钽|CASE[-_ ][A-E]");
  private static final Pattern ELECTROLYTIC = Pattern.compile("ELECTROLYTIC|CP_ELEC|ELKO|ALUM|电解");

  /** The groups: a figure, a prefix, the decimals that follow it as in 4k7, and a unit. */
  private static final Map<Category, Pattern> VALUES =
      Map.of(
          Category.RESISTOR, value("(?i:meg)|[RrEkKMm]", OHMS + "|R"),
          Category.CAPACITOR, value("[pPnNuUμm]", "[Ff]"),
          Category.INDUCTOR, value("[nNuUμm]", "[Hh]"));

  /** With no unit or prefix, a figure counts only where the text begins with it. */
  private static final Pattern BARE =
      Pattern.compile(
          "(?i)[\\s(]*(?:(?:res|resistor|cap|capacitor) +|\\p{IsHan}+ ?)?%s([JKMZ](?<=\\d{3}.))?(?![-~:](?:\\d|\\w{4}))%s"
              .formatted(FIGURE, END));

  /** R15 is 0.15 Ω, but R603 is a size. */
  private static final Pattern UNDER_AN_OHM = Pattern.compile("R(?!402|603|805)\\d{1,3}" + END);

  /** As printed on a part. 100 and 470 on a capacitor may be picofarads, or that code. */
  private static final Pattern MARKING = Pattern.compile("[1-9]\\d{1,2}[1-7]");

  private static final Pattern DESIGNATOR = Pattern.compile("(?i)(?:.*:)?([RCL])_?\\d+[A-Z]?");
  private static final Map<Category, Pattern> NOUNS =
      Map.of(
          Category.RESISTOR, Pattern.compile("(?i)\\bres(?:istors?)?\\b|电阻|電阻"),
          Category.CAPACITOR, Pattern.compile("(?i)\\b(?:cap(?:acitors?)?|mlcc)\\b|电容|電容"),
          Category.INDUCTOR, Pattern.compile("(?i)\\bind(?:uctors?)?\\b|电感|電感"));

  private static final double MICROFARADS_IN_A_PICOFARAD = 1e-6;
  private static final int LONGEST = 300;

  private PassiveText() {}

  private static Pattern value(String prefixes, String units) {
    return Pattern.compile(
        "%s%s ?(?:(%s)(\\d{1,3})?)? ?(%s)?%s".formatted(START, FIGURE, prefixes, units, END));
  }

  static Optional<Category> category(String designator, String text) {
    Matcher letter = DESIGNATOR.matcher(designator);
    if (letter.matches()) {
      return Optional.of(
          switch (letter.group(1).toUpperCase(Locale.ROOT)) {
            case "R" -> Category.RESISTOR;
            case "C" -> Category.CAPACITOR;
            default -> Category.INDUCTOR;
          });
    }
    List<Category> named =
        NOUNS.entrySet().stream()
            .filter(noun -> noun.getValue().matcher(text).find())
            .map(Map.Entry::getKey)
            .toList();
    // A diode's or a crystal's description may speak of resistance or of a capacitor.
    return designator.isEmpty() && named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  static Stream<String> words(String text) {
    return WORD.matcher(plain(text)).results().map(MatchResult::group);
  }

  static Optional<String> dielectric(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    Matcher ceramic = CERAMIC.matcher(upper);
    if (ceramic.find()) {
      return Optional.of(ceramic.group(1) != null ? "C0G" : ceramic.group());
    }
    return TANTALUM.matcher(upper).find()
        ? Optional.of("tantalum")
        : Optional.of("electrolytic").filter(any -> ELECTROLYTIC.matcher(upper).find());
  }

  static Passive read(Category category, String text) {
    Evidence evidence = new Evidence(Place.NOWHERE, text, new Credit(Credit.Origin.TEXT, ""));
    // The fields of a maker's number would read as values and sizes.
    String words =
        WORD.matcher(plain(text))
            .replaceAll(word -> Scheme.decode(word.group()).isPresent() ? " " : "$0");
    String rest = words;
    for (Pattern other : List.of(WATTS, PERCENT, VOLTS, SIZE)) {
      rest = other.matcher(rest).replaceAll(" ");
    }
    Passive passive = Passive.none(category);
    for (double value : values(category, rest)) {
      passive = passive.with(passive.valueKey(), value, evidence);
    }
    for (double volts : figures(VOLTS, words, "V")) {
      passive = passive.with(Key.PASSIVE_VOLTAGE, volts, evidence);
    }
    for (double percent : figures(PERCENT, words, "")) {
      passive = passive.with(Key.PASSIVE_TOLERANCE, percent, evidence);
    }
    Optional<String> dielectric = dielectric(words).filter(any -> category == Category.CAPACITOR);
    if (dielectric.isPresent()) {
      passive = passive.with(Key.PASSIVE_DIELECTRIC, Reading.of(dielectric.get(), evidence));
    }
    Optional<String> size = ChipSize.in(words);
    return size.isEmpty()
        ? passive
        : passive.with(Key.PACKAGE_NAME, Reading.of(size.get(), evidence));
  }

  private static List<Double> figures(Pattern pattern, String text, String unit) {
    return pattern
        .matcher(text)
        .results()
        .map(found -> found.group(1).replace(',', '.').replace('v', 'V'))
        .flatMap(figure -> Amount.parse(figure, unit, DecimalMark.POINT).stream())
        .toList();
  }

  /** Each that the text may mean. Those with a unit come first. */
  private static List<Double> values(Category category, String text) {
    List<Double> sure = new ArrayList<>();
    List<Double> likely = new ArrayList<>();
    Matcher value = VALUES.getOrDefault(category, WORD).matcher(text);
    while (VALUES.containsKey(category) && value.find()) {
      String prefix = value.group(2) == null ? "" : value.group(2);
      boolean united = value.group(4) != null;
      if (!prefix.isEmpty() || (united && category == Category.RESISTOR)) {
        amount(category, value, prefix).ifPresent((united ? sure : likely)::add);
      }
      // Libraries that have only small letters write 1m for a megohm.
      if (prefix.equals("m") && !united && category == Category.RESISTOR) {
        amount(category, value, "M").ifPresent(likely::add);
      }
    }
    sure.addAll(likely);
    return sure.isEmpty() ? bare(category, text) : sure;
  }

  private static Optional<Double> amount(Category category, MatchResult value, String prefix) {
    // Here 4E7 is 4.7 Ω, and no power of ten.
    String letter =
        category == Category.RESISTOR ? prefix.replace('E', 'R') : prefix.toLowerCase(Locale.ROOT);
    String text = value.group(1) + letter + (value.group(3) == null ? "" : value.group(3));
    // 4,700 is ohms in thousands, and 4,700k has a decimal comma.
    boolean thousands = value.group(1).matches("[1-9]\\d{0,2},\\d{3}") && letter.matches("[Rrp]?");
    String pointed = text.replace(",", thousands ? "" : ".");
    if (category == Category.RESISTOR) {
      return Amount.parse(pointed, "Ω", DecimalMark.POINT);
    }
    // A prefix alone scales microhenries as it does microfarads.
    return Amount.parse(pointed, "µF", DecimalMark.POINT);
  }

  private static List<Double> bare(Category category, String text) {
    Matcher small = UNDER_AN_OHM.matcher(text.strip());
    if (category == Category.RESISTOR && small.lookingAt()) {
      return List.of(Scheme.coded(small.group()));
    }
    Matcher bare = BARE.matcher(text);
    if (!bare.lookingAt()) {
      return List.of();
    }
    String figure = bare.group(1);
    boolean marking = MARKING.matcher(figure).matches();
    if (category == Category.CAPACITOR && marking && figure.length() == 3) {
      return List.of(Scheme.coded(figure) * MICROFARADS_IN_A_PICOFARAD);
    }
    if (category != Category.RESISTOR) {
      return List.of();
    }
    DecimalMark mark = figure.matches("0,.*") ? DecimalMark.COMMA : DecimalMark.POINT;
    return Stream.concat(
            Amount.parse(figure, "Ω", mark).stream(),
            marking ? Stream.of(Scheme.coded(figure)) : Stream.empty())
        .toList();
  }

  private static String plain(String text) {
    return Normalizer.normalize(
        text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKC);
  }
}
