package partproof.pixel.controller.output;

import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;

/**
 * Pixels in a row that are sent alike.
 *
 * @param order the colours in wire order; null if the file leaves it open
 * @param bits of one pixel; null likewise
 * @param where names the pixels, if they are not all of the output's
 * @param places of those pixels along the wire, from 0; empty if they are all
 */
public record PixelRun(
    @Nullable String order, @Nullable Integer bits, Message where, BitSet places) {
  public static final PixelRun UNKNOWN = new PixelRun(null, null);

  private PixelRun(@Nullable String order, @Nullable Integer bits) {
    this(order, bits, Message.NONE, new BitSet());
  }

  /** Eight bits for each colour. Text that is no colour order leaves both open. */
  public static PixelRun of(String order) {
    String upper = order.toUpperCase(Locale.ROOT);
    boolean valid =
        upper.matches("[RGBW]{3,4}")
            && upper.chars().distinct().count() == upper.length()
            && upper.replace("W", "").length() == 3;
    return valid ? new PixelRun(upper, upper.length() * 8) : UNKNOWN;
  }

  /** Where R, G, B and W stand in an order, as in "1, 0, 2, 3". */
  public static String places(String order) {
    return "RGBW"
        .chars()
        .mapToObj(colour -> String.valueOf(order.indexOf(colour) < 0 ? 3 : order.indexOf(colour)))
        .collect(Collectors.joining(", "));
  }

  /** Where the order may be open and the width is not. */
  public static PixelRun of(String order, int bits) {
    return new PixelRun(of(order).order, bits);
  }
}
