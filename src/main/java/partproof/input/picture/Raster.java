package partproof.input.picture;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;

/** A picture in shades of grey, from 0 for black to 255 for white. Beyond its edge it is white. */
public final class Raster {
  public static final int WHITE = 255;

  private final int width;
  private final int height;
  private final byte[] pixels;

  Raster(int width, int height, byte[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  public static Raster of(BufferedImage image) {
    int width = image.getWidth();
    byte[] pixels = new byte[width * image.getHeight()];
    int[] row = new int[width];
    for (int y = 0; y < image.getHeight(); y++) {
      if (image.getType() == BufferedImage.TYPE_INT_RGB) {
        // Many times quicker than getRGB, which converts each pixel.
        image.getRaster().getDataElements(0, y, width, 1, row);
      } else {
        image.getRGB(0, y, width, 1, row, 0, width);
      }
      for (int x = 0; x < width; x++) {
        int rgb = row[x];
        pixels[y * width + x] =
            (byte) ((77 * ((rgb >> 16) & 255) + 150 * ((rgb >> 8) & 255) + 29 * (rgb & 255)) >> 8);
      }
    }
    return new Raster(width, image.getHeight(), pixels);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? WHITE : pixels[y * width + x] & 255;
  }

  /**
   * Black where pixels darker than {@code shade} make a level or upright run of this length, with
   * no wider gap, and white elsewhere.
   */
  public Raster runs(boolean level, int shade, int length, int gap) {
    byte[] runs = new byte[pixels.length];
    Arrays.fill(runs, (byte) WHITE);
    int along = level ? 1 : width;
    int across = level ? width : 1;
    int size = level ? width : height;
    for (int line = 0; line < (level ? height : width); line++) {
      int start = -1;
      int end = -1;
      for (int i = 0; i <= size; i++) {
        if (i < size && (pixels[line * across + i * along] & 255) < shade) {
          start = start < 0 ? i : start;
          end = i + 1;
        } else if (start >= 0 && (i == size || i - end >= gap)) {
          for (int k = start; k < end && end - start >= length; k++) {
            runs[line * across + k * along] = 0;
          }
          start = -1;
        }
      }
    }
    return new Raster(width, height, runs);
  }

  /** Row by row. The caller does not change them. */
  byte[] pixels() {
    return pixels;
  }

  /** What lies under a strip, turned level and scaled to the size given. */
  Raster cut(Strip strip, int toWidth, int toHeight) {
    double along = strip.length() / toWidth;
    double across = strip.height() / toHeight;
    double cos = Math.cos(strip.angle());
    double sin = Math.sin(strip.angle());
    byte[] cut = new byte[toWidth * toHeight];
    for (int row = 0; row < toHeight; row++) {
      Point2D start =
          strip.point((along - strip.length()) / 2, (row + 0.5) * across - strip.height() / 2);
      sample(
          start.getX() - 0.5,
          start.getY() - 0.5,
          along * cos,
          along * sin,
          cut,
          row * toWidth,
          toWidth);
    }
    return new Raster(toWidth, toHeight, cut);
  }

  /** Turned anticlockwise by so many quarters. */
  public Raster turned(int quarters) {
    Strip whole = new Strip(width / 2.0, height / 2.0, width, height, 0);
    for (int i = 0; i < quarters; i++) {
      whole = whole.turned(1);
    }
    return quarters == 0 ? this : cut(whole, (int) whole.length(), (int) whole.height());
  }

  /** Writes the shades at {@code count} even steps from a point. */
  void sample(double x, double y, double stepX, double stepY, byte[] into, int from, int count) {
    for (int i = 0; i < count; i++) {
      into[from + i] = (byte) between(x + i * stepX, y + i * stepY);
    }
  }

  private int between(double x, double y) {
    // A cast rounds towards zero, so the numbers are first made positive.
    int fineX = (int) ((x + width) * 256);
    int fineY = (int) ((y + height) * 256);
    int left = (fineX >> 8) - width;
    int top = (fineY >> 8) - height;
    int right = fineX & 255;
    int down = fineY & 255;
    int upper = at(left, top) * (256 - right) + at(left + 1, top) * right;
    int lower = at(left, top + 1) * (256 - right) + at(left + 1, top + 1) * right;
    return (upper * (256 - down) + lower * down) >> 16;
  }
}
