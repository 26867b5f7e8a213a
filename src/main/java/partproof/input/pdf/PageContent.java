package partproof.input.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Steps through the operators that draw a page (ISO 32000-1, 7.2 and 7.8.2). PDFBox's own parser
 * makes an object of every number, and takes ten times as long over a page of graphs.
 */
public final class PageContent {
  private static final int MAX_NUMBERS = 8;
  private static final int MAX_STRINGS = 100_000;

  /** After the end mark of a picture in the content, this many bytes must look like operators. */
  private static final int TEXT_AFTER_PICTURE = 10;

  private static final boolean[] ENDS_WORD = new boolean[256];

  /** Most operators are one letter. */
  private static final String[] LETTERS =
      IntStream.range(0, 256).mapToObj(c -> Character.toString(c).intern()).toArray(String[]::new);

  static {
    "\0\t\n\f\r ()<>[]{}/%".chars().forEach(c -> ENDS_WORD[c] = true);
  }

  /** A string's codes, and the sum of the numbers between it and the string before. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Codes(double shift, byte[] bytes) {}

  private final double[] numbers = new double[MAX_NUMBERS];
  private final List<Codes> strings = new ArrayList<>();
  private byte[] data = {};
  private int at;
  private int count;
  private double shift;
  private String name = "";
  private String operator = "";

  /** Goes on in the page's next stream, which may begin between an operand and its operator. */
  public void continueIn(byte[] stream) {
    data = stream;
    at = 0;
  }

  /** Moves to the next operator; false at the end of the stream. */
  public boolean next() {
    if (!operator.isEmpty()) {
      operator = "";
      name = "";
      count = 0;
      shift = 0;
      strings.clear();
    }
    while (at < data.length) {
      int c = data[at];
      if (c == ' ' || c == '\n') {
        at++;
      } else if ((c >= '0' && c <= '9') || c == '-' || c == '.' || c == '+') {
        readNumber();
      } else if (ENDS_WORD[c & 0xFF]) {
        readAfter(data[at++]);
      } else {
        readOperator();
        return true;
      }
    }
    return false;
  }

  public String operator() {
    return operator;
  }

  /** How many numbers stand before the operator. */
  public int count() {
    return count;
  }

  public double number(int index) {
    return numbers[index];
  }

  /** The last name before the operator, without its slash. */
  public String name() {
    return name;
  }

  public List<Codes> strings() {
    return strings;
  }

  /** The sum of the numbers after the last string. */
  public double lastShift() {
    return shift;
  }

  private void readAfter(int delimiter) {
    switch (delimiter) {
      case '/' -> readName();
      case '(' -> add(literalString());
      case '<' -> {
        if (at < data.length && data[at] == '<') {
          at++;
        } else {
          add(hexString());
        }
      }
      case '%' -> {
        while (at < data.length && data[at] != '\n' && data[at] != '\r') {
          at++;
        }
      }
      default -> {}
    }
  }

  /** As other readers do, it passes over a second sign. */
  private void readNumber() {
    byte[] bytes = data;
    int i = at;
    boolean negative = bytes[i] == '-';
    double digits = 0;
    double scale = 0;
    for (; i < bytes.length; i++) {
      int c = bytes[i];
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else if (c != '-' && c != '+') {
        break;
      }
    }
    at = i;
    double size = scale > 1 ? digits / scale : digits;
    double value = size < Float.MAX_VALUE ? negative ? -size : size : 0;
    shift += value;
    if (count < MAX_NUMBERS) {
      numbers[count++] = value;
    }
  }

  private void readOperator() {
    int start = at++;
    // Some writers put no space between an operator and the next number.
    while (at < data.length && !ENDS_WORD[data[at] & 0xFF] && !isNumeric(data[at])) {
      at++;
    }
    operator =
        at - start == 1
            ? LETTERS[data[start] & 0xFF]
            : new String(data, start, at - start, ISO_8859_1);
    if (operator.equals("ID")) {
      skipPicture();
    }
  }

  private static boolean isNumeric(int c) {
    return (c >= '0' && c <= '9') || c == '-' || c == '.';
  }

  private void skipPicture() {
    for (at++; at + 1 < data.length; at++) {
      if (data[at] == 'E' && data[at + 1] == 'I' && isTextFrom(at + 2)) {
        return;
      }
    }
  }

  private boolean isTextFrom(int start) {
    for (int i = start; i < Math.min(data.length, start + TEXT_AFTER_PICTURE); i++) {
      boolean space = data[i] == ' ' || data[i] == '\n' || data[i] == '\r' || data[i] == '\t';
      if (!space && (i == start || data[i] < ' ')) {
        return false;
      }
    }
    return true;
  }

  private void readName() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (at < data.length && !ENDS_WORD[data[at] & 0xFF]) {
      boolean escaped = data[at] == '#' && digit(at + 1, 16) >= 0 && digit(at + 2, 16) >= 0;
      bytes.write(escaped ? digit(at + 1, 16) * 16 + digit(at + 2, 16) : data[at]);
      at += escaped ? 3 : 1;
    }
    name = bytes.toString(StandardCharsets.UTF_8);
    if (name.indexOf('\uFFFD') >= 0) {
      name = bytes.toString(Charset.forName("windows-1252"));
    }
  }

  private byte[] literalString() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int depth = 1;
    while (at < data.length) {
      int c = data[at++];
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0) {
        break;
      }
      if (c != '\\') {
        bytes.write(c);
      } else if (at < data.length) {
        readEscape(bytes);
      }
    }
    return bytes.toByteArray();
  }

  private void readEscape(ByteArrayOutputStream bytes) {
    int start = at;
    int octal = 0;
    while (at < start + 3 && digit(at, 8) >= 0) {
      octal = octal * 8 + digit(at++, 8);
    }
    if (at > start) {
      bytes.write(octal);
      return;
    }
    int c = data[at++];
    int control = "nrtbf".indexOf(c);
    if (c == '\r' && at < data.length && data[at] == '\n') {
      at++;
    } else if (c != '\r' && c != '\n') {
      bytes.write(control < 0 ? c : "\n\r\t\b\f".charAt(control));
    }
  }

  private byte[] hexString() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int high = -1;
    for (; at < data.length && data[at] != '>'; at++) {
      int digit = digit(at, 16);
      if (digit >= 0 && high >= 0) {
        bytes.write(high * 16 + digit);
        high = -1;
      } else if (digit >= 0) {
        high = digit;
      }
    }
    if (high >= 0) {
      bytes.write(high * 16);
    }
    return bytes.toByteArray();
  }

  private int digit(int index, int radix) {
    return index < data.length ? Character.digit(data[index] & 0xFF, radix) : -1;
  }

  private void add(byte[] string) {
    if (strings.size() < MAX_STRINGS) {
      strings.add(new Codes(shift, string));
    }
    shift = 0;
  }
}
