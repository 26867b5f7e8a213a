package partproof.pixel.bench;

import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/** Lights one pixel at a time, halving the range until a person sees the strip's last one lit. */
final class PixelCount {
  private static final String LAST = "the last one";
  private static final String EARLIER = "an earlier one";
  private static final List<String> CHOICES = List.of(LAST, EARLIER, "none");

  private PixelCount() {}

  /** Null if nobody looks, or the last pixel never lights. {@code light} counts from 1. */
  static @Nullable Integer find(
      IntConsumer light, @Nullable Integer expected, int capacity, Operator operator) {
    int least = 1;
    int most = capacity;
    int tried = expected == null ? capacity : expected;
    int questions = 33 - Integer.numberOfLeadingZeros(capacity);
    for (int asked = 0; least <= most; asked++) {
      operator.progress(Text.of("bench:pixel_count.counting_pixels"), asked, questions);
      light.accept(tried);
      String seen =
          operator
              .ask(Text.of("bench:pixel_count.pixel_sent_colour_which", tried), CHOICES)
              .orElse(null);
      if (seen == null) {
        return null;
      } else if (seen.equals(LAST)) {
        return tried;
      } else if (seen.equals(EARLIER)) {
        least = tried + 1;
      } else {
        most = tried - 1;
      }
      tried = (least + most) / 2;
    }
    return null;
  }
}
