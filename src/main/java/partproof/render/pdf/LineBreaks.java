package partproof.render.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.Locale;

/** Java's line breaks, less those that would tear {@code ≤ 240 °C} or {@code --chip} apart. */
final class LineBreaks implements FSTextBreaker {
  private final BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
  private String text = "";

  @Override
  public void setText(String newText) {
    text = newText;
    breaks.setText(newText);
  }

  @Override
  public int next() {
    int at = breaks.next();
    while (at != BreakIterator.DONE && at < text.length() && tears(at)) {
      at = breaks.next();
    }
    return at;
  }

  private boolean tears(int at) {
    return text.startsWith("--", at - 2)
        || text.startsWith("°", at)
        || text.startsWith("°", at - 1)
        || text.startsWith("≤ ", at - 2)
        || text.startsWith("≥ ", at - 2);
  }
}
