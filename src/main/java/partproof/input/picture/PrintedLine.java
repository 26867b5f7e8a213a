package partproof.input.picture;

import java.util.List;
import java.util.stream.Collectors;

/** Text that was recognised in a strip of a picture. It has at least one letter. */
public record PrintedLine(Strip strip, List<Letter> letters) {
  /** {@code from} and {@code to} are pixels along the strip from its centre. */
  public record Letter(
      String text, double from, double to, double confidence, boolean afterSpace) {}

  public PrintedLine {
    letters = List.copyOf(letters);
  }

  public String text() {
    return letters.stream()
        .map(letter -> (letter.afterSpace() ? " " : "") + letter.text())
        .collect(Collectors.joining());
  }

  /** The mean over its letters, from 0 to 1. */
  public double confidence() {
    return letters.stream().mapToDouble(Letter::confidence).average().orElse(0);
  }
}
