package partproof.input.text;

import partproof.input.BadInputException;
import partproof.text.Text;

/** Decoded text, without the marks that editors and old systems leave in it. */
public final class PlainText {
  private static final int SAMPLE = 20_000;
  private static final double MIN_ASCII_SHARE = 0.9;

  private PlainText() {}

  /** With {@code \n} line ends. Refuses a binary file. */
  public static String of(String name, String decoded) {
    requireText(name, decoded);
    String text = decoded.replace("\uFEFF", "");
    if (text.contains("\r")) {
      text = text.replaceAll("(?<!\r)\r++\n", "\n").replace('\r', '\n');
    }
    return text.replace("\u001A", "");
  }

  /** Refuses a binary file, but not a log with some noise from a serial line. */
  public static void requireLog(String name, String head) {
    long ascii =
        head.chars().filter(c -> (c >= ' ' && c < 0x80) || (c >= '\t' && c <= '\r')).count();
    if (ascii < MIN_ASCII_SHARE * head.length()) {
      requireText(name, head);
    }
  }

  private static void requireText(String name, String text) {
    long controls = text.chars().limit(SAMPLE).filter(c -> c < 9 || (c > 13 && c < 26)).count();
    if (controls * 100 > Math.min(text.length(), SAMPLE)) {
      throw new BadInputException(Text.of("input.text:plain_text.binary_file_not_text", name));
    }
  }
}
