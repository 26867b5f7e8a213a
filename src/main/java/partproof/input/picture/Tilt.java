package partproof.input.picture;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * How a page lies in its scan or photo.
 *
 * @param angle of its lines at the centre, in radians clockwise
 * @param fan how much their slope grows from the top to the bottom, as when seen from one side
 */
public record Tilt(double angle, double fan) {
  public static final Tilt NONE = new Tilt(0, 0);

  private static final double MAX_ANGLE = Math.toRadians(12);
  private static final double UNNOTICED = Math.toRadians(0.12);

  /** A fan must sharpen the rows this much, or a slanted drawing could suggest one. */
  private static final double FAN_GAIN = 1.15;

  private static final int INK = 170;
  private static final int MAX_SAMPLES = 20_000;

  /** The tilt at which the picture's ink falls in the fewest rows. */
  public static Tilt of(Raster picture) {
    int[][] edges = lowerEdges(picture);
    int half = edges.length / 2;
    Tilt turned = new Tilt(sharpest(edges, picture, 0, MAX_ANGLE, angle -> new Tilt(angle, 0)), 0);
    int[][] upper = Arrays.copyOfRange(edges, 0, half);
    int[][] lower = Arrays.copyOfRange(edges, half, edges.length);
    Tilt fanned = turned;
    if (half > 0) {
      double top =
          sharpest(upper, picture, turned.angle, MAX_ANGLE / 2, angle -> new Tilt(angle, 0));
      double bottom =
          sharpest(lower, picture, turned.angle, MAX_ANGLE / 2, angle -> new Tilt(angle, 0));
      double topRow = (double) upper[half / 2][1] / picture.height();
      double fan =
          (bottom - top) / Math.max(0.1, (double) lower[half / 2][1] / picture.height() - topRow);
      fanned = new Tilt(top - fan * topRow, fan);
      for (int round = 0; round < 3 && Math.abs(fan) > 4 * UNNOTICED; round++) {
        Tilt last = fanned;
        double better =
            sharpest(edges, picture, last.fan, MAX_ANGLE / 4, each -> new Tilt(last.angle, each));
        fanned =
            new Tilt(
                sharpest(
                    edges, picture, last.angle, MAX_ANGLE / 12, each -> new Tilt(each, better)),
                better);
      }
    }
    return fanned.sharpness(edges, picture) > turned.sharpness(edges, picture) * FAN_GAIN
        ? fanned
        : Math.abs(turned.angle) < UNNOTICED ? NONE : turned;
  }

  /** From the top down, and from the picture's centre. */
  private static int[][] lowerEdges(Raster picture) {
    List<int[]> edges = new ArrayList<>();
    for (int y = 1; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x += 3) {
        if (picture.at(x, y) >= INK && picture.at(x, y - 1) < INK) {
          edges.add(new int[] {x - picture.width() / 2, y - picture.height() / 2});
        }
      }
    }
    int every = edges.size() / MAX_SAMPLES + 1;
    return IntStream.range(0, edges.size() / every)
        .mapToObj(i -> edges.get(i * every))
        .toArray(int[][]::new);
  }

  private static double sharpest(
      int[][] edges, Raster picture, double start, double reach, DoubleFunction<Tilt> tilt) {
    double best = start;
    long sharpest = tilt.apply(best).sharpness(edges, picture);
    for (double step = reach / 30, range = reach; step > 1e-4; range = step, step /= 5) {
      double around = best;
      for (double tried = around - range; tried <= around + range; tried += step) {
        long sharpness = tilt.apply(tried).sharpness(edges, picture);
        best = sharpness > sharpest ? tried : best;
        sharpest = Math.max(sharpest, sharpness);
      }
    }
    return best;
  }

  private long sharpness(int[][] edges, Raster picture) {
    int[] rows = new int[picture.height() + picture.width()];
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double spread = fan / picture.height();
    long sum = 0;
    for (int[] edge : edges) {
      double row = (edge[1] * cos - edge[0] * sin) / (1 + spread * (edge[0] * cos + edge[1] * sin));
      sum += rows[Math.floorMod((int) (row + rows.length) / 2, rows.length)]++;
    }
    return sum;
  }

  /** Where a point of the straightened page stands in the picture. Both count from the centre. */
  public Point2D shown(double x, double y, double height) {
    return new Strip(0, 0, 0, 0, angle).point(x, y * (1 + fan / height * x));
  }

  public Raster straighten(Raster picture) {
    if (equals(NONE)) {
      return picture;
    }
    int width = picture.width();
    int height = picture.height();
    byte[] pixels = new byte[width * height];
    for (int row = 0; row < height; row++) {
      Point2D left = shown(-width / 2.0, row - height / 2.0, height);
      Point2D right = shown(width / 2.0, row - height / 2.0, height);
      picture.sample(
          left.getX() + width / 2.0,
          left.getY() + height / 2.0,
          (right.getX() - left.getX()) / width,
          (right.getY() - left.getY()) / width,
          pixels,
          row * width,
          width);
    }
    return new Raster(width, height, pixels);
  }
}
