package partproof.input.picture;

import java.util.Arrays;

/** Evens out the light on a photographed page. */
public final class Lighting {

  private static final int PATCH = 64;
  private static final int SAMPLES = 8;
  private static final int DARKEST_PAPER = 90;

  private Lighting() {}

  /** The picture with white paper all over, where shadow or a tint had darkened it. */
  public static Raster even(Raster picture) {
    int width = picture.width();
    int columns = width / PATCH + 1;
    byte[] shades = picture.pixels();
    int[] paper = new int[columns * (picture.height() / PATCH + 1)];
    Arrays.setAll(paper, patch -> paper(picture, patch % columns * PATCH, patch / columns * PATCH));
    byte[] even = shades.clone();
    for (int y = 0; y < picture.height(); y++) {
      for (int from = 0; from < width; from += PATCH) {
        int white = paper[y / PATCH * columns + from / PATCH];
        for (int x = from;
            white >= DARKEST_PAPER && white < Raster.WHITE && x < Math.min(width, from + PATCH);
            x++) {
          even[y * width + x] =
              (byte) Math.min(Raster.WHITE, (shades[y * width + x] & 255) * Raster.WHITE / white);
        }
      }
    }
    return new Raster(width, picture.height(), even);
  }

  /** Ink covers less than two thirds of a patch. */
  private static int paper(Raster picture, int left, int top) {
    int[] shades = new int[SAMPLES * SAMPLES];
    int step = PATCH / SAMPLES;
    Arrays.setAll(
        shades,
        i ->
            picture.at(
                Math.min(picture.width() - 1, left + i % SAMPLES * step),
                Math.min(picture.height() - 1, top + i / SAMPLES * step)));
    Arrays.sort(shades);
    return shades[shades.length * 2 / 3];
  }
}
