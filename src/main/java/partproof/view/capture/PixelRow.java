package partproof.view.capture;

import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Message;
import partproof.text.Text;

/** The colours that a frame gives its pixels, from the first that is lit. */
final class PixelRow {
  private static final int ACROSS = 12;
  private static final int MOST_DRAWN = 96;
  private static final double ROW = 46;

  /** A screen's levels are not linear in light, and a pixel's are. */
  private static final double SCREEN_GAMMA = 2.2;

  private PixelRow() {}

  static Optional<Picture> of(String hex, String stated, long bitsPerFrame) {
    byte[] bytes = HexFormat.of().parseHex(hex);

    boolean known = stated.matches("(?=.*R)(?=.*G)(?=.*B)[RGBW]{3,5}");
    String order =
        known ? stated : bitsPerFrame % 24 != 0 && bitsPerFrame % 32 == 0 ? "GRBW" : "GRB";
    int width = order.length();
    int pixels = bytes.length / width;
    if (pixels == 0) {
      return Optional.empty();
    }
    int firstLit =
        IntStream.range(0, bytes.length).filter(i -> bytes[i] != 0).findFirst().orElse(0) / width;
    int first = firstLit < MOST_DRAWN ? 0 : Math.min(firstLit, pixels - 1) / ACROSS * ACROSS;
    int drawn = Math.min(MOST_DRAWN, pixels - first);

    Svg svg =
        new Svg(
            "captured-pixels",
            Text.of("view.capture:pixel_row.colours_pixels", first + 1, first + drawn));
    for (int pixel = 0; pixel < drawn; pixel++) {
      int at = (first + pixel) * width;
      int white = order.contains("W") ? bytes[at + order.indexOf('W')] & 0xFF : 0;
      int rgb = 0;
      for (char colour : new char[] {'R', 'G', 'B'}) {
        int level = Math.min(255, (bytes[at + order.indexOf(colour)] & 0xFF) + white);
        rgb = (rgb << 8) | (int) Math.round(255 * Math.pow(level / 255.0, 1 / SCREEN_GAMMA));
      }
      double left = 100.0 * (pixel % ACROSS) / ACROSS + 0.3;
      int row = pixel / ACROSS;
      svg.swatch(rgb, left, 2 + row * ROW, left + 100.0 / ACROSS - 0.8, 26 + row * ROW);
      svg.text("faint", left, 40 + row * ROW, HexFormat.of().formatHex(bytes, at, at + width));
    }
    return Optional.of(
        new Picture(
            Text.of("view.capture:pixel_row.pixels"),
            svg,
            Message.of(
                    "view.capture:pixel_row.pixels_frame_their_bytes",
                    first + 1,
                    first + drawn,
                    bitsPerFrame / (8L * width))
                .then(
                    known
                        ? Message.of("view.capture:pixel_row.coloured_sheet_order", order)
                        : Message.of(
                            "view.capture:pixel_row.coloured_which_assumed_capture", order))
                .then(
                    bitsPerFrame % (8L * width) == 0
                        ? Message.NONE
                        : Message.of("view.capture:pixel_row.frame_does_not_hold"))
                .text()));
  }
}
