package partproof.render;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import partproof.part.Figure;

/** Text or a number. A number's {@code text} is its plain decimal form. */
public record Cell(String text, boolean isNumber, Mark mark) {
  public static final Cell EMPTY = text("");

  /** A cell's colour in a workbook. CSV has none, so a mark must never be the only word on it. */
  public enum Mark {
    NONE,
    DIFFERS,
    PASS,
    WARN,
    UNKNOWN,
    FAIL
  }

  public static Cell text(@Nullable String text) {
    return new Cell(text == null ? "" : text, false, Mark.NONE);
  }

  /** Empty for null, and for what is not finite. */
  public static Cell number(@Nullable Number number) {
    if (number == null || !Double.isFinite(number.doubleValue())) {
      return EMPTY;
    }
    String plain = new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    return new Cell(plain, true, Mark.NONE);
  }

  /** A number, or text such as {@code 0.7*VDD} if the figure follows the supply. */
  public static Cell figure(@Nullable Figure figure) {
    return figure == null ? EMPTY : new Cell(figure.toString(), !figure.isRelative(), Mark.NONE);
  }

  /** A cell as it is; null as empty; a number or figure as such; anything else as text. */
  public static Cell of(@Nullable Object value) {
    if (value instanceof Cell cell) {
      return cell;
    }
    if (value instanceof Figure figure) {
      return figure(figure);
    }
    if (value instanceof Number number) {
      return number(number);
    }
    return value == null ? EMPTY : text(value.toString());
  }

  public Cell marked(Mark newMark) {
    return new Cell(text, isNumber, newMark);
  }
}
