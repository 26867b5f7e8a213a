package partproof.project;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.OrderNumber;
import partproof.part.PackageName;

/** Finds the part numbers in a value, a line of a sheet or a file's name. */
final class Numbers {
  private static final Pattern WORD = Pattern.compile("[A-Za-z\\d][A-Za-z\\d./#+_-]{1,59}");
  private static final Pattern SIGNS = Pattern.compile("[^A-Z\\d]+");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern DIGIT = Pattern.compile("\\d");
  private static final Pattern LETTER = Pattern.compile("[A-Za-z]");

  /** Amounts, dates, standards, buses and the names of generic symbols. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?i)(?:[\\d.]+(?:[pnumkg]?(?:[fhvawrs]|hz|ohms?|mm|mil|bits?|p|pins?)|[pnumkg])\\d{0,2}[/_+-]*)+"
              + "|(?:19|20)\\d\\d[-./]\\d\\d?(?:[-./]\\d\\d?)?|\\d+x\\d+.*|[a-z]+\\d"
              + "|(?:rev|ver|v|iso|iec|aec-?q|jesd|j-std|rs|usb|conn|pinhd|led|[rcl](?=_|\\d{4}$))[-_.]?\\d[\\d.x_-]*[a-z]?");

  /** LCSC's, Digi-Key's, Mouser's and Farnell's. */
  private static final Pattern ORDER_CODE =
      Pattern.compile("C\\d{3,9}|.*-ND|\\d{2,3}-[A-Z].*|\\d{7}");

  private static final int SHORTEST = 4;
  private static final int SHORTEST_WITHOUT_LETTERS = 7;

  private Numbers() {}

  /** As written, in order. */
  static Stream<String> in(String text) {
    return WORD.matcher(ascii(text))
        .results()
        .map(MatchResult::group)
        .filter(word -> DIGIT.matcher(word).find())
        .map(word -> word.endsWith(".") ? word.substring(0, word.length() - 1) : word);
  }

  /** With the numbers of a list such as {@code AP63356/AP63357}. */
  static Stream<String> listedIn(String text) {
    return in(text).flatMap(word -> Stream.concat(Stream.of(word), Stream.of(word.split("/", -1))));
  }

  /** Whether a word is a part's number, and not an amount such as 100nF, or a package. */
  static boolean isNumber(String word) {
    String key = key(word);
    return key.length() >= (LETTER.matcher(key).find() ? SHORTEST : SHORTEST_WITHOUT_LETTERS)
        && DIGIT.matcher(key).find()
        && !NO_NUMBER.matcher(word).matches()
        && PackageName.of(word).filter(named -> key(named.name()).equals(key)).isEmpty();
  }

  static boolean isOrderCode(String word) {
    return ORDER_CODE.matcher(word).matches();
  }

  /** Letters and digits alone, for AMS1117-3.3 is also written AMS1117-33. */
  static String key(String text) {
    return SIGNS.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("");
  }

  /** The keys of a number with and without its suffix for packing. */
  static List<String> keys(String number) {
    return Stream.of(number, OrderNumber.unpacked(number)).map(Numbers::key).distinct().toList();
  }

  private static String ascii(String text) {
    return DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("-");
  }
}
