package partproof.input.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column's heading, as a name and the unit or multiplier that follows it. Both keep their letter
 * case, since ms is not MS.
 *
 * @param unit empty if there is none
 */
public record Heading(String name, String unit) {
  /** A longer cell is a sentence, and names no column. */
  static final int LONGEST = 200;

  private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[【]([^()\\[\\]【】]*)[)\\]】]");
  private static final Pattern BEFORE_UNIT = Pattern.compile("[ _,]+|(?=[/每])|(?<=[a-z])(?=[A-Z])");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern HAN = Pattern.compile("\\p{IsHan}");
  private static final Pattern NOT_HAN = Pattern.compile("\\P{IsHan}");

  /** The unit is what stands in brackets, as in {@code Floor life (min)}. */
  public static Heading of(String text) {
    String plain = plain(text);
    return new Heading(
        plain(BRACKETS.matcher(plain).replaceAll(" ")),
        BRACKETS
            .matcher(plain)
            .results()
            .map(found -> found.group(1).strip())
            .collect(Collectors.joining(" ")));
  }

  /**
   * The ways to take its last words for a unit, as in {@code floor_life_min} or {@code Price/100}.
   */
  public List<Heading> withBareUnit() {
    List<Heading> splits = new ArrayList<>();
    for (Matcher gap = BEFORE_UNIT.matcher(name); gap.find(); ) {
      splits.add(
          0,
          new Heading(
              name.substring(0, gap.start()), (name.substring(gap.end()) + " " + unit).strip()));
    }
    return splits;
  }

  /** The name's {@link #key}: whole, and in each language if it is in two. */
  public List<String> spellings() {
    String key = key(name);
    return Stream.of(key, HAN.matcher(key).replaceAll(""), NOT_HAN.matcher(key).replaceAll(""))
        .filter(spelling -> !spelling.isEmpty())
        .distinct()
        .toList();
  }

  /** Letters and digits alone, in lower case, with "no" for "#". */
  public static String key(String text) {
    return PUNCTUATION
        .matcher(plain(text).toLowerCase(Locale.ROOT).replace("#", "no"))
        .replaceAll("");
  }

  /** With single spaces, and full-width characters as ordinary ones. */
  public static String plain(String text) {
    String normal = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC);
    return SPACE.matcher(normal).replaceAll(" ").strip();
  }
}
