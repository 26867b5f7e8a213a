package partproof.web.capture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import partproof.web.draw.Picture;
import partproof.web.draw.Svg;

/** The colours that a frame gives its pixels, from the first that is lit. */
final class PixelRow {
  private static final int ACROSS = 12;
  private static final int MOST_DRAWN = 96;
  private static final double ROW = 46;

  /** A screen's levels are not linear in light, and a pixel's are. */
  private static final double SCREEN_GAMMA = 2.2;

  private PixelRow() {}

  static Optional<Picture> of(JsonNode drawing, long bitsPerFrame) {
    byte[] bytes = HexFormat.of().parseHex(drawing.path("bytes").asText());
    String stated = drawing.path("order").asText();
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
    String range = "%d to %d".formatted(first + 1, first + drawn);
    Svg svg = new Svg("captured-pixels", "The colours of pixels " + range);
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
            "Pixels",
            svg,
            "Pixels %s of that frame's %d, with their bytes as sent. Coloured as %s, %s.%s"
                .formatted(
                    range,
                    bitsPerFrame / (8L * width),
                    order,
                    known
                        ? "the sheet's order"
                        : "which is assumed: a capture cannot show the order",
                    bitsPerFrame % (8L * width) == 0
                        ? ""
                        : " The frame does not hold a whole number of them.")));
  }
}
