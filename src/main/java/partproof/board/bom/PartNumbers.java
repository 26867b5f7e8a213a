package partproof.board.bom;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.part.OrderNumber;
import partproof.part.PackageName;

/**
 * The part numbers in a text. A board often has only the start of a number, or the number of a
 * second source, so two agree unless they surely name different parts.
 */
record PartNumbers(List<String> numbers) {
  /** KiCad's libraries write an underscore before a package, and Eagle's after a library's name. */
  private static final Pattern WORD = Pattern.compile("[A-Za-z\\d][A-Za-z\\d./#-]{3,39}");

  private static final Pattern NUMBER =
      Pattern.compile("\\d{0,3}[A-Z]{1,9}-?\\d{2}.*|\\d{0,2}[A-Z]{2,4}\\d[A-Z]{1,2}\\d{2}.*");

  /** Kinds of part with a size or a count, order codes, and quantities such as 32K768 or 1x05. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "(?:CONN|HEADER|PINHD|PIN|(?:CHIP-?)?LED|RGB|CAP|RES|INDUCTOR|FERRITE|CRYSTAL|XTAL|DIODE"
              + "|FUSE|PTC|SWITCH|SW|USB|SM[DT]|TYPE|DIP|M(?=0)|[CDLR](?=-?(?:0[2468]0|12[01]|2512)))-?\\d.*"
              + "|[CDJRX]\\d+|\\d+(?:[KMRVX]|MHZ)\\d.*");

  private static final Pattern DIGITS = Pattern.compile("\\d{2,}");

  /** The family and the function: HCT and 125. */
  private static final Pattern LOGIC = Pattern.compile("[A-Z]{0,3}74([A-Z]+)(\\d[GT]\\d+|\\d+).*");

  /** As in STM32F103C8Tx and TLV700xx, where x stands for any code. */
  private static final Pattern ANY = Pattern.compile("(?<=[A-Z\\d])x+|XX+");

  private static final int LONGEST = 300;

  static PartNumbers in(String text) {
    return new PartNumbers(
        WORD.matcher(text.substring(0, Math.min(text.length(), LONGEST)))
            .results()
            .map(MatchResult::group)
            .filter(word -> isNumber(word.toUpperCase(Locale.ROOT)))
            .map(word -> OrderNumber.unpacked(ANY.matcher(word).replaceAll("")))
            .toList());
  }

  private static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches()
        && !NO_NUMBER.matcher(word).matches()
        && PackageName.allIn(word).stream()
            .noneMatch(name -> word.startsWith(name.name().substring(0, 2)));
  }

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  /** Whether both have numbers, and no two may be one part's. */
  boolean clash(PartNumbers other) {
    return !isEmpty()
        && !other.isEmpty()
        && numbers.stream()
            .noneMatch(a -> other.numbers.stream().anyMatch(b -> fits(a, b) || fits(b, a)));
  }

  /**
   * Whether {@code full} has the first figure of {@code brief}, and then its other characters in
   * their order. The letters before that figure are the maker's: an LM1117 does for an AMS1117.
   */
  private static boolean fits(String brief, String full) {
    Matcher logic = LOGIC.matcher(brief);
    Matcher otherLogic = LOGIC.matcher(full);
    if (logic.matches()
        && otherLogic.matches()
        && !(logic.group(1) + logic.group(2)).equals(otherLogic.group(1) + otherLogic.group(2))) {
      return false;
    }
    Matcher figure = DIGITS.matcher(brief);
    if (!figure.find()) {
      return true;
    }
    String digits = figure.group();
    String tail = brief.substring(figure.end()).replaceAll("[.-]", "");
    // TPS731 is the family of TPS73101, but SS32 is not SS320.
    return DIGITS
        .matcher(full)
        .results()
        .filter(
            run ->
                run.group().equals(digits)
                    || (digits.length() > 2 && run.group().startsWith(digits)))
        .anyMatch(run -> inOrder(tail, full.substring(run.start() + digits.length())));
  }

  private static boolean inOrder(String characters, String text) {
    int from = 0;
    for (int i = 0; i < characters.length(); i++) {
      from = text.indexOf(characters.charAt(i), from) + 1;
      if (from == 0) {
        return false;
      }
    }
    return true;
  }
}
