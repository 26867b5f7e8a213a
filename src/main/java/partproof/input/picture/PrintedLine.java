package partproof.input.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Text that was recognised in a picture. It has at least one letter, and its strip is as high as
 * its type.
 */
public record PrintedLine(Strip strip, List<Letter> letters) {
  /** The strip's height, and how far its middle is above the baseline, as those of a font's box. */
  static final double HEIGHT_EM = 1.07;

  static final double MIDDLE_EM = 0.315;

  /** {@code from} and {@code to} are pixels along the strip from its centre. */
  public record Letter(String text, double from, double to, double confidence, boolean afterSpace) {
    public boolean isDigit() {
      return Character.isDigit(text.charAt(0));
    }
  }

  public PrintedLine {
    letters = List.copyOf(letters);
  }

  /** Its letters, cut at the spaces. */
  public List<List<Letter>> words() {
    List<List<Letter>> words = new ArrayList<>();
    for (int from = 0, to = 1; to <= letters.size(); to++) {
      if (to == letters.size() || letters.get(to).afterSpace()) {
        words.add(letters.subList(from, to));
        from = to;
      }
    }
    return words;
  }

  public static String spell(List<Letter> word) {
    return word.stream().map(Letter::text).collect(Collectors.joining());
  }

  PrintedLine doubted() {
    return new PrintedLine(
        strip,
        letters.stream()
            .map(
                letter ->
                    letter.isDigit()
                        ? new Letter(letter.text, letter.from, letter.to, 0, letter.afterSpace)
                        : letter)
            .toList());
  }

  /** The mean over its letters, from 0 to 1. */
  public double confidence() {
    return letters.stream().mapToDouble(Letter::confidence).average().orElse(0);
  }
}
