package partproof.input.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The thin level and upright lines of a picture. They are found by contrast, so in any light. */
public final class Rules {
  private static final int CONTRAST = 22;
  private static final int BLACK = 110;
  private static final double THIN_SHARE = 0.72;

  /** In points, as the next three are. */
  private static final double HALF_THICKEST = 1.7;

  private static final double GAP = 0.7;
  private static final double SHORTEST_LEVEL = 22;
  private static final double SHORTEST_UPRIGHT = 8;

  private final Raster picture;
  private final double scale;
  private final int reach;
  private final List<Blot> level;
  private final List<Blot> upright;

  /** {@code scale} is the picture's pixels to a point. */
  public Rules(Raster picture, double scale) {
    this.picture = picture;
    this.scale = scale;
    reach = (int) Math.ceil(HALF_THICKEST * scale);
    level = runs(true, SHORTEST_LEVEL);
    List<Strip> across = level.stream().map(Blot::bounds).toList();
    // The stem of a letter is as long as the side of a cell, but joins no two rules.
    upright =
        runs(false, SHORTEST_UPRIGHT).stream()
            .filter(line -> isRule(line.bounds(), across))
            .toList();
  }

  public List<Strip> all() {
    return Stream.concat(level.stream(), upright.stream()).map(Blot::bounds).toList();
  }

  /** The picture without them. A stroke that crosses one is kept. */
  public Raster erased() {
    byte[] pixels = picture.pixels().clone();
    Raster erased = new Raster(picture.width(), picture.height(), pixels);
    level.forEach(line -> erase(line, erased, picture.width()));
    upright.forEach(line -> erase(line, erased, 1));
    return erased;
  }

  private void erase(Blot line, Raster from, int across) {
    byte[] pixels = from.pixels();
    for (int pixel : line.pixels()) {
      if (pixel >= reach * across && pixel + reach * across < pixels.length) {
        int beside =
            Math.max(pixels[pixel - reach * across] & 255, pixels[pixel + reach * across] & 255);
        for (int fringe = pixel - across; fringe <= pixel + across; fringe += across) {
          pixels[fringe] = (byte) Math.max(beside, pixels[fringe] & 255);
        }
      }
    }
  }

  private boolean isRule(Strip line, List<Strip> across) {
    double slack = 2 * scale;
    return line.height() > 2 * SHORTEST_LEVEL * scale
        || across.stream()
                .filter(
                    rule ->
                        Math.abs(rule.centreX() - line.centreX()) < rule.length() / 2 + slack
                            && Math.abs(rule.centreY() - line.centreY())
                                < (line.height() + rule.height()) / 2 + slack)
                .count()
            > 1;
  }

  /** Text may stand close beside an upright rule. */
  private boolean isPaperBeside(int pixel, int step, boolean isLevel) {
    byte[] shades = picture.pixels();
    int paper = (shades[pixel] & 255) + CONTRAST;
    return (shades[pixel + reach * step] & 255) > paper
        || (!isLevel && (shades[pixel + reach / 2 * step] & 255) > paper);
  }

  private List<Blot> runs(boolean isLevel, double shortest) {
    byte[] shades = picture.pixels();
    byte[] found = new byte[shades.length];
    Arrays.fill(found, (byte) Raster.WHITE);
    int along = isLevel ? 1 : picture.width();
    int across = isLevel ? picture.width() : 1;
    int size = isLevel ? picture.width() : picture.height();

    int gap = (int) Math.round(GAP * scale);
    for (int line = reach; line < shades.length / size - reach; line++) {
      int start = -1;
      int end = 0;
      int thin = 0;
      for (int i = 0, at = line * across; i <= size; i++, at += along) {
        int shade = i < size ? shades[at] & 255 : Raster.WHITE;
        boolean isThin =
            shade < Raster.WHITE - CONTRAST
                && isPaperBeside(at, -across, isLevel)
                && isPaperBeside(at, across, isLevel);
        if (isThin || shade < BLACK) {
          start = start < 0 ? i : start;
          end = i + 1;
          thin += isThin ? 1 : 0;
        } else if (start >= 0 && (i == size || i - end >= gap)) {
          boolean isLine = end - start >= shortest * scale && thin >= (end - start) * THIN_SHARE;
          for (int k = start; isLine && k < end; k++) {
            found[line * across + k * along] = 0;
          }
          start = -1;
          thin = 0;
        }
      }
    }
    return Blot.in(new Raster(picture.width(), picture.height(), found), 1);
  }
}
