package partproof.input.picture;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pixels that touch each other. */
public final class Blot {
  /** Each is y × the picture's width + x. */
  private final int[] pixels;

  private final int width;

  private Blot(int[] pixels, int width) {
    this.pixels = pixels;
    this.width = width;
  }

  /** The blots of the pixels that are darker than {@code shade}, from the top down. */
  public static List<Blot> in(Raster raster, int shade) {
    byte[] shades = raster.pixels();
    int width = raster.width();
    boolean[] seen = new boolean[shades.length];
    int[] found = new int[1024];
    List<Blot> blots = new ArrayList<>();
    for (int seed = 0; seed < shades.length; seed++) {
      if ((shades[seed] & 255) >= shade || seen[seed]) {
        continue;
      }
      int count = 0;
      found[count++] = seed;
      seen[seed] = true;
      for (int next = 0; next < count; next++) {
        found = count + 8 < found.length ? found : Arrays.copyOf(found, 2 * found.length);
        int x = found[next] % width;
        int y = found[next] / width;
        for (int v = y - 1; v <= y + 1; v++) {
          for (int u = x - 1; u <= x + 1; u++) {
            if (raster.at(u, v) < shade && !seen[v * width + u]) {
              seen[v * width + u] = true;
              found[count++] = v * width + u;
            }
          }
        }
      }
      blots.add(new Blot(Arrays.copyOf(found, count), width));
    }
    return blots;
  }

  int[] pixels() {
    return pixels;
  }

  /** The level rectangle round it. */
  public Strip bounds() {
    return bounds(0);
  }

  /** The rectangle round it that lies at this angle. */
  Strip bounds(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double first = Double.MAX_VALUE;
    double last = -Double.MAX_VALUE;
    double top = Double.MAX_VALUE;
    double bottom = -Double.MAX_VALUE;
    for (int pixel : pixels) {
      int x = pixel % width;
      int y = pixel / width;
      double along = x * cos + y * sin;
      double below = y * cos - x * sin;
      first = along < first ? along : first;
      last = along > last ? along : last;
      top = below < top ? below : top;
      bottom = below > bottom ? below : bottom;
    }
    Point2D centre = new Strip(0.5, 0.5, 0, 0, angle).point((first + last) / 2, (top + bottom) / 2);
    return new Strip(centre.getX(), centre.getY(), last - first + 1, bottom - top + 1, angle);
  }

  /** The angle along which it spreads most, within a quarter turn of level. */
  double slant() {
    double sumX = 0;
    double sumY = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int pixel : pixels) {
      double x = pixel % width;
      double y = (pixel - x) / width;
      sumX += x;
      sumY += y;
      xx += x * x;
      yy += y * y;
      xy += x * y;
    }
    int n = pixels.length;
    return Math.atan2(2 * (xy - sumX * sumY / n), xx - sumX * sumX / n - yy + sumY * sumY / n) / 2;
  }

  double meanShade(Raster raster) {
    long sum = 0;
    for (int pixel : pixels) {
      sum += raster.pixels()[pixel] & 255;
    }
    return (double) sum / pixels.length;
  }
}
