package partproof.input.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Mends what a scanner or a camera does to a page. */
public final class Scan {
  private static final double MAX_SKEW = Math.toRadians(12);
  private static final int PATCH = 64;
  private static final int DARKEST_PAPER = 90;
  private static final int INK = 170;
  private static final int MAX_SAMPLES = 40_000;

  private Scan() {}

  /** The picture with white paper all over, where shadow or a tint had darkened it. */
  public static Raster evenlyLit(Raster picture) {
    int width = picture.width();
    int columns = width / PATCH + 1;
    int[] paper = new int[columns * (picture.height() / PATCH + 1)];
    byte[] shades = picture.pixels();
    for (int y = 0; y < picture.height(); y += 2) {
      for (int x = 0; x < width; x += 2) {
        int patch = y / PATCH * columns + x / PATCH;
        paper[patch] = Math.max(paper[patch], shades[y * width + x] & 255);
      }
    }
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

  /**
   * The angle of its lines, in radians clockwise: the one at which its ink falls in fewest rows.
   */
  public static double skew(Raster picture) {
    List<int[]> edges = new ArrayList<>();
    for (int y = 1; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x += 3) {
        if (picture.at(x, y) >= INK && picture.at(x, y - 1) < INK) {
          edges.add(new int[] {x, y});
        }
      }
    }
    int every = edges.size() / MAX_SAMPLES + 1;
    int[][] sample =
        IntStream.range(0, edges.size() / every)
            .mapToObj(i -> edges.get(i * every))
            .toArray(int[][]::new);
    double best = 0;
    for (double range = MAX_SKEW, step = MAX_SKEW / 40; step > 1e-4; range = step, step /= 5) {
      double around = best;
      long sharpest = sharpness(sample, best, picture);
      for (double angle = around - range; angle <= around + range; angle += step) {
        long sharpness = sharpness(sample, angle, picture);
        if (sharpness > sharpest) {
          sharpest = sharpness;
          best = angle;
        }
      }
    }
    return best;
  }

  private static long sharpness(int[][] points, double angle, Raster picture) {
    int[] rows = new int[picture.height() + 2 * picture.width()];
    double slope = Math.tan(angle);
    long sum = 0;
    for (int[] point : points) {
      sum += rows[(int) (point[1] - point[0] * slope + picture.width()) / 2]++;
    }
    return sum;
  }
}
