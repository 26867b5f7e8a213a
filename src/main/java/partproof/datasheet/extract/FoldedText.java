package partproof.datasheet.extract;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import partproof.datasheet.layout.Lines;
import partproof.part.DataFile;

/**
 * Text in the one spelling that patterns are written for: lower case, half width, simplified
 * Chinese, one kind of dash. It remembers where each character was printed.
 */
public final class FoldedText {
  private static final Map<Character, Character> SAME = loadSameCharacters();

  private final String text;
  private final int[] origins;

  public FoldedText(String printed) {
    StringBuilder out = new StringBuilder();
    int[] from = new int[printed.length() + 1];
    for (int i = 0; i < printed.length(); i++) {
      char c = printed.charAt(i);
      if (c > ' ' && c < 0x80 && out.length() + 1 < from.length) {
        from[out.length()] = i;
        out.append(Character.toLowerCase(c));
        continue;
      }
      String folded = c == ' ' ? " " : fold(c);
      if (folded.equals(" ") && !separatesWords(out, printed, i)) {
        continue;
      }
      if (out.length() + folded.length() >= from.length) {
        from = Arrays.copyOf(from, from.length * 2 + folded.length());
      }
      Arrays.fill(from, out.length(), out.length() + folded.length(), i);
      out.append(folded);
    }
    from[out.length()] = printed.length();
    text = out.toString();
    origins = from;
  }

  public static String of(String printed) {
    return new FoldedText(printed).text;
  }

  public String text() {
    return text;
  }

  /** The position in the printed text of the folded character at {@code index}. */
  public int origin(int index) {
    return origins[index];
  }

  /** Chinese has no spaces between words, so those beside it mean nothing. */
  private static boolean separatesWords(StringBuilder before, String printed, int at) {
    if (before.isEmpty() || at + 1 == printed.length()) {
      return false;
    }
    char last = before.charAt(before.length() - 1);
    return last != ' ' && !Lines.isChinese(last) && !Lines.isChinese(printed.charAt(at + 1));
  }

  private static String fold(char c) {
    if (c < 0x80) {
      return String.valueOf(c <= ' ' ? ' ' : Character.toLowerCase(c));
    }
    Character same = SAME.get(c);
    if (same != null || Lines.isChinese(c)) {
      return String.valueOf(same != null ? same : c);
    }
    if (Character.getType(c) == Character.DASH_PUNCTUATION) {
      return "-";
    }
    String plain = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC);
    boolean superscript = c == '¹' || c == '²' || c == '³' || (c >= '⁰' && c <= '⁹');
    return (superscript ? "^" : "") + plain.toLowerCase(Locale.ROOT);
  }

  private static Map<Character, Character> loadSameCharacters() {
    Map<Character, Character> same = new HashMap<>();
    for (List<String> row : DataFile.rows(FoldedText.class, "same-characters.tsv")) {
      for (int i = 0; i < row.get(0).length(); i++) {
        same.put(row.get(0).charAt(i), row.get(1).charAt(i));
      }
    }
    return same;
  }
}
