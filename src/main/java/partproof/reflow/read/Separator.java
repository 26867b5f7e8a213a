package partproof.reflow.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.table.SeparatedLine;

/** What stands between a log's cells. */
enum Separator {
  // A tie goes to the earlier.
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  WIDE_COMMA('，'),
  SPACE(' ');

  /** The time that a serial monitor or terminal puts before each line. */
  static final Pattern STAMP =
      Pattern.compile(
          "\\[((?:"
              + Cells.DATE
              + "[ T])?\\d+:\\d\\d:[\\d.:,]+)\\]\\s*(?!\\s*[,;])"
              + "|(\\d+:\\d\\d:[\\d.:]+) ?-?> ?");

  /** A prompt, or what a serial plotter wants around a row. */
  private static final Pattern WRAPPING =
      Pattern.compile("^[A-Za-z ]*>+ ?|^[(\\[](.*)[)\\]],?$|^\\$(.*);$");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The one that leaves the most digits in cells that are numbers or times. */
  static Separator of(List<String> lines) {
    Separator best = SPACE;
    long most = 0;
    for (Separator each : values()) {
      long digits = lines.stream().mapToLong(each::digitsInValues).sum();
      if (digits > most) {
        best = each;
        most = digits;
      }
    }
    return best;
  }

  char mark() {
    return mark;
  }

  List<String> split(String line) {
    List<String> cells = new ArrayList<>(16);
    String rest = line;
    if (line.indexOf('>') > 0
        || line.startsWith("[")
        || line.startsWith("(")
        || line.startsWith("$")) {
      Matcher stamp = STAMP.matcher(line);
      if (stamp.lookingAt()) {
        cells.add(stamp.group(stamp.group(1) == null ? 2 : 1));
        rest = line.substring(stamp.end());
      } else {
        rest = WRAPPING.matcher(line).replaceFirst("$1$2");
      }
    }
    if (this == SPACE) {
      rest = rest.replace('\t', ' ').strip();
    }
    cells.addAll(SeparatedLine.cells(rest, mark));
    return cells;
  }

  private long digitsInValues(String line) {
    if (line.indexOf(mark) < 0 && this != SPACE) {
      return 0;
    }
    return split(line).stream()
        .filter(Cells::isValue)
        .flatMapToInt(String::chars)
        .filter(Character::isDigit)
        .count();
  }
}
