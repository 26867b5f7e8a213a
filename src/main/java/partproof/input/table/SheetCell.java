package partproof.input.table;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import partproof.input.office.Emphasis;

/**
 * A cell of a worksheet. A formula gives the result that was saved with it.
 *
 * @param text as displayed, but a calendar date is ISO 8601, since its display follows the reader's
 *     country. A superscript digit follows a {@code ^}. A formula that was never calculated is
 *     {@code =} and its source
 * @param number the unrounded value of a number; for a date or time, its count of days
 * @param moment the value of a cell formatted as a date or time
 * @param struckOut the whole cell is. Where only a part is struck out, the text omits that part
 */
public record SheetCell(
    String text,
    @Nullable Double number,
    @Nullable LocalDateTime moment,
    Emphasis emphasis,
    boolean struckOut) {
  public static final SheetCell EMPTY = new SheetCell("", null, null, Emphasis.PLAIN, false);

  public boolean isEmpty() {
    return text.isEmpty();
  }
}
