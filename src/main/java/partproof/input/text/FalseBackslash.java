package partproof.input.text;

import java.util.List;
import java.util.regex.Pattern;
import partproof.input.BadInputException;

/**
 * In Shift JIS, GBK and Big5 a character's second byte can be that of a backslash. GCC takes it for
 * one unless it is told the code page, so the file alone does not say what is compiled. The texts
 * here have one character for each byte.
 */
final class FalseBackslash {
  private static final Pattern AT_END = Pattern.compile("[\\x81-\\xFE]\\\\[ \\t]*+\\z");
  private static final Pattern BEFORE_QUOTE = Pattern.compile("[\\x81-\\xFC]\\\\{1,2}[\"']");

  private FalseBackslash() {}

  /** The comment may swallow the next line, which matters only if that holds code. */
  static void refuseAtEndOfComment(String name, String raw, String comment) {
    List<String> lines = raw.lines().toList();
    for (int i = 0; i + 1 < lines.size(); i++) {
      String next = lines.get(i + 1).strip();
      if (lines.get(i).contains(comment)
          && !next.isEmpty()
          && !next.startsWith(comment)
          && AT_END.matcher(lines.get(i)).find()) {
        throw refusal(name, i, "make the next line part of the comment");
      }
    }
  }

  static void refuseBeforeQuote(String name, String raw) {
    List<String> lines = raw.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (BEFORE_QUOTE.matcher(lines.get(i)).find()) {
        throw refusal(name, i, "move the end of the string");
      }
    }
  }

  private static BadInputException refusal(String name, int index, String effect) {
    return new BadInputException(
        "%s, line %d: a character ends in the byte of a backslash, which can %s; save the file as UTF-8"
            .formatted(name, index + 1, effect));
  }
}
