package partproof.board.circuit;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.OrderNumber;
import partproof.part.PackageName;

/** Finds the part numbers in a value, a line of a sheet or a file's name. */
public final class PartNumbers {
  private static final Pattern WORD = Pattern.compile("[A-Za-z\\d][A-Za-z\\d./#+_-]{1,59}");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern LETTER = Pattern.compile("[A-Za-z]");

  /** Each maker puts its own letters before the standard logic numbers. */
  private static final Pattern MAKERS_PREFIX =
      Pattern.compile("(?:SN|MC|MM|CD|TC|NL|M)(?=74[A-Z]+\\d)");

  /** Words that footprints and symbols add to a number without meaning another part. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?i)LED|SMD|SMT|RGB|PLCC-?\\d?|[PLW]?[\\d.]+(?:x[\\d.]+)*mm|(?:reverse|back|top)-?(?:mount)?|hand-?solder\\w*|narrow|(?:per-key|underglow|reversible|single-side)+|[BF]|SOP?-?8|SOIC-?8");

  /** Amounts, dates, standards, buses and the names of generic symbols. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)(?:[\\d.]++(?:[pnumkg]?(?:ohms?|hz|mm|mil|bits?|pins?|[fhvawrs])|[pnumkg])\\d{0,2}[/_+-]*+)++"
              + "|(?:19|20)\\d\\d[-./]\\d\\d?(?:[-./]\\d\\d?)?|\\d+x\\d+.*|[a-z]+\\d"
              + "|(?:rev|ver|v|iso|iec|aec-?q|jesd|j-std|rs|usb|conn|pinhd|led|[rcl](?=_|\\d{4}$))[-_.]?\\d[\\d.x_-]*[a-z]?");

  /** LCSC's, Digi-Key's, Mouser's and Farnell's. */
  private static final Pattern ORDER_CODE =
      Pattern.compile("C\\d{3,9}|.*-ND|\\d{2,3}-[A-Z].*|\\d{7}");

  /** As a firm numbers its own stock. A few makers' numbers look the same. */
  private static final Pattern HOUSE_NUMBER = Pattern.compile("(?:[A-Z]{1,5}-)?[\\d-]{5,}");

  private static final int SHORTEST = 4;
  private static final int SHORTEST_WITHOUT_LETTERS = 7;

  private PartNumbers() {}

  /** The words that have a digit, as written; also those of a list such as AP63356/AP63357. */
  public static Stream<String> in(String text) {
    if (!hasDigit(text)) {
      return Stream.empty();
    }
    String plain =
        text.chars().allMatch(c -> c < 128)
            ? text
            : DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
    return WORD.matcher(plain)
        .results()
        .map(MatchResult::group)
        .filter(PartNumbers::hasDigit)
        .map(word -> word.endsWith(".") ? word.substring(0, word.length() - 1) : word)
        .flatMap(word -> withPieces(word, "/"));
  }

  /** The part numbers and order codes in what a design says of a component, the fullest first. */
  public static Stream<String> namedBy(String text) {
    return in(text)
        .flatMap(word -> word.contains("_") ? withPieces(bare(word, "_"), "_") : Stream.of(word))
        .filter(word -> isOrderCode(word) || isNumber(word));
  }

  /** The first that is no distributor's code; empty if there is none. */
  public static String ordered(List<String> numbers) {
    return numbers.stream().filter(number -> !isOrderCode(number)).findFirst().orElse("");
  }

  /** Whether a maker's number shows that the part is not the one that a value calls it. */
  public static boolean areRivals(String ordered, String other) {
    String one = key(OrderNumber.unpacked(ordered));
    String two = key(OrderNumber.unpacked(other));
    return !isHouseNumber(ordered) && !one.contains(two) && !two.contains(one);
  }

  /** Whether a word is a part's number, and not an amount such as 100nF, or a package. */
  public static boolean isNumber(String word) {
    String key = key(word);
    return key.length() >= (LETTER.matcher(key).find() ? SHORTEST : SHORTEST_WITHOUT_LETTERS)
        && hasDigit(key)
        && !NO_NUMBER.matcher(word).matches()
        && PackageName.of(word).filter(named -> key(named.name()).equals(key)).isEmpty();
  }

  public static boolean isHouseNumber(String word) {
    return HOUSE_NUMBER.matcher(word).matches();
  }

  public static boolean isOrderCode(String word) {
    return ORDER_CODE.matcher(word).matches();
  }

  /** Letters and digits alone, for AMS1117-3.3 is also written AMS1117-33. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder();
    for (char c : text.toUpperCase(Locale.ROOT).toCharArray()) {
      if ((c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9')) {
        key.append(c);
      }
    }
    int logic = key.indexOf("74");
    return logic > 0 && MAKERS_PREFIX.matcher(key).lookingAt()
        ? key.substring(logic)
        : key.toString();
  }

  /** The keys of a number with and without its suffix for packing. */
  public static List<String> keys(String number) {
    return Stream.of(number, OrderNumber.unpacked(number))
        .map(PartNumbers::key)
        .distinct()
        .toList();
  }

  /** A symbol's or footprint's name without its neutral words. */
  static String bare(String name, String joiner) {
    return Stream.of(name.split("[\\s_(),]+"))
        .filter(word -> !NEUTRAL.matcher(word).matches())
        .collect(Collectors.joining(joiner));
  }

  private static Stream<String> withPieces(String word, String sign) {
    return word.contains(sign)
        ? Stream.concat(Stream.of(word), Stream.of(word.split(sign, -1)))
        : Stream.of(word);
  }

  private static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
