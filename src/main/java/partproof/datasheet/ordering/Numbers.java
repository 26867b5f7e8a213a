package partproof.datasheet.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.datasheet.prose.Phrase;
import partproof.part.OrderNumber;
import partproof.part.PackageName;

/** Finds part numbers in printed text. */
final class Numbers {
  /** As in "1N4728A to 1N4749A". */
  record Range(String first, String last) {
    /** Of a plain number. */
    boolean holds(String number) {
      String from = OrderNumber.plain(first);
      String to = OrderNumber.plain(last);
      Matcher low = SERIAL.matcher(from);
      Matcher high = SERIAL.matcher(to);
      if (!low.matches() || !high.matches() || !number.startsWith(low.group(1))) {
        return false;
      }
      if (low.group(2).equals(high.group(2))) {
        // The letters count, as in ES1A to ES1J.
        String start = number.substring(0, Math.min(number.length(), to.length()));
        return start.compareTo(from) >= 0 && start.compareTo(to) <= 0;
      }
      String serial = number.substring(low.group(1).length()).replaceFirst("\\D.*", "");
      return serial.matches("\\d{1,9}")
          && Long.parseLong(serial) >= Long.parseLong(low.group(2))
          && Long.parseLong(serial) <= Long.parseLong(high.group(2));
    }
  }

  private static final Pattern SERIAL = Pattern.compile("(.*\\D)(\\d{1,9})\\D*");
  private static final String WORD = "[A-Za-zµμ\\d]";
  private static final Pattern TOKEN =
      Pattern.compile(WORD + "++(?:(?:[-/_.+#]|,(?=\\d{3}\\b))" + WORD + "++)*+\\+?");
  private static final Pattern RANGE =
      Pattern.compile(
          "(?<![\\w-])(([µμ\\w]{0,7}?[A-Z])\\d{1,9}[A-Z]{0,3}) ?(?i:-|~|to|thru|through|\\.{3}) ?(\\2\\d{1,9}[A-Z]{0,3})(?![\\w-])");
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?=.{3,40}$)(?=.*[A-Z])(?=.*\\d)(?![\\d.]+-?[A-Za-z]{1,3}$)(?!.*[a-wyz]{5}).*");
  private static final Phrase NOT_A_PART = Facts.WORDS.compile("{not_a_part}");
  private static final Pattern SHORTHAND = Pattern.compile("/-?([A-Z\\d]{1,4})(?=/|$)");

  private Numbers() {}

  /** Each word that has a letter and a digit, as printed. */
  static List<String> words(String printed) {
    return TOKEN
        .matcher(dashed(printed).replaceAll("\\^\\S*", " "))
        .results()
        .map(MatchResult::group)
        .filter(word -> SHAPE.matcher(word).matches())
        .toList();
  }

  /** The same, with {@code CH340G/C}, {@code LM158/LM258} and a range's ends each apart. */
  static List<String> in(String printed) {

    List<String> numbers = new ArrayList<>();
    for (String word : words(RANGE.matcher(dashed(printed)).replaceAll("$1 $3"))) {
      String whole = "";
      for (String piece : word.split("/", -1)) {
        boolean isShort =
            !whole.isEmpty()
                && SHORTHAND.matcher("/" + piece).matches()
                && !piece.regionMatches(0, whole, 0, 2);
        whole = isShort ? whole : piece;
        numbers.add(isShort ? completed(whole, piece) : piece);
      }
    }
    return numbers.stream().filter(each -> SHAPE.matcher(each).matches()).distinct().toList();
  }

  /** Letters replace the first number's last letters, and digits its last digits. */
  private static String completed(String first, String ending) {
    String stem = first.replaceFirst("[A-Za-z]+$", "");
    int digits = ending.replaceFirst("\\D.*", "").length();
    return stem.substring(0, Math.max(0, stem.length() - digits)) + ending;
  }

  static List<Range> rangesIn(String printed) {
    return RANGE
        .matcher(dashed(printed))
        .results()
        .map(at -> new Range(at.group(1), at.group(3)))
        .toList();
  }

  /** Whether it is neither a package, a standard nor a quantity. */
  static boolean isLikePart(String word) {
    return !NOT_A_PART.is(word.toLowerCase(Locale.ROOT))
        && PackageName.of(word).filter(name -> name.name().length() >= word.length() - 1).isEmpty();
  }

  private static String dashed(String printed) {
    return printed.replaceAll("[\\p{Pd}−\\u00ad]", "-");
  }
}
