package partproof.input.picture;

import java.util.ArrayList;
import java.util.List;

/** Finds and reads the lines of Chinese and English text in a picture, whichever way they run. */
public final class Recogniser {
  /** The detector's memory grows with the picture. */
  private static final double MAX_DETECTED_PIXELS = 1_600_000;

  /** PaddleOCR's own thresholds: a chance of 0.3 for a pixel, and of 0.5 over a line. */
  private static final int TEXT_SHADE = 178;

  private static final int LINE_SHADE = 128;

  /** The detector marks a line's core, which is grown by this times its area over its perimeter. */
  private static final double UNCLIP = 1.6;

  private static final double LEVEL = Math.toRadians(4);
  private static final double SURE = 0.95;
  private static final double NOISE = 0.5;
  static final int MAX_LINES = 1500;

  private Recogniser() {}

  /** The text in these strips. Throws {@link NoEngineException}, as {@link #find} does. */
  public static List<PrintedLine> read(Raster picture, List<Strip> strips) {
    return strips.parallelStream()
        .limit(MAX_LINES)
        .flatMap(strip -> readAnyWay(picture, strip).stream())
        .filter(line -> line.confidence() > NOISE)
        .toList();
  }

  /**
   * Where lines of text stand.
   *
   * @param shrink the scale at which they are looked for; small print should then be 12 pixels high
   */
  public static List<Strip> find(Raster picture, double shrink) {
    double scale =
        Math.min(shrink, Math.sqrt(MAX_DETECTED_PIXELS / picture.width() / picture.height()));
    int width = tiled(picture.width() * scale);
    int height = tiled(picture.height() * scale);
    Strip whole = new Strip(width / 2.0, height / 2.0, width, height, 0).scaled(1 / scale);
    Raster map = Models.textMap(picture.cut(whole, width, height));
    return Blot.in(map, TEXT_SHADE).stream()
        .filter(core -> core.meanShade(map) < LINE_SHADE)
        .map(Recogniser::fitted)
        .filter(core -> Math.min(core.length(), core.height()) >= 3)
        .map(core -> unclipped(core).scaled(1 / scale))
        .toList();
  }

  private static int tiled(double pixels) {
    return (int) Math.ceil(pixels / Models.TILE_PIXELS) * Models.TILE_PIXELS;
  }

  private static Strip fitted(Blot core) {
    Strip level = core.bounds();
    double slant = core.slant();
    Strip slanted = core.bounds(slant);
    boolean upright = Math.abs(slant) > Math.PI / 2 - 2 * LEVEL;
    boolean tighter = slanted.length() * slanted.height() < 0.8 * level.length() * level.height();
    return !upright && tighter && slanted.length() > 2.5 * slanted.height() ? slanted : level;
  }

  private static Strip unclipped(Strip core) {
    double grown = UNCLIP * core.length() * core.height() / (core.length() + core.height());
    return new Strip(
        core.centreX(), core.centreY(), core.length() + grown, core.height() + grown, core.angle());
  }

  /** A tall strip holds one narrow character, text that reads up or down, or a column of digits. */
  private static List<PrintedLine> readAnyWay(Raster picture, Strip strip) {
    List<PrintedLine> best =
        strip.height() < 3 * strip.length() ? readUpright(picture, strip) : List.of();
    if (strip.height() < 1.2 * strip.length()
        || (isSure(best) && strip.height() < 1.8 * strip.length())) {
      return best;
    }
    List<PrintedLine> turned = List.of();
    for (int quarter = -1; quarter <= 1 && !isSure(turned); quarter += 2) {
      turned =
          better(
              turned,
              LineReader.read(picture, strip.turned(quarter))
                  .filter(line -> line.letters().size() > 1)
                  .stream()
                  .toList());
    }
    best = better(best, turned);
    return isSure(best) ? best : better(best, readStacked(picture, strip));
  }

  private static List<PrintedLine> readUpright(Raster picture, Strip strip) {
    return LineReader.read(
            picture,
            strip.part(0, 0, Math.max(strip.length(), strip.height() * 0.7), strip.height()))
        .stream()
        .toList();
  }

  private static List<PrintedLine> readStacked(Raster picture, Strip strip) {
    int pixels = (int) (strip.height() / strip.length() * Models.LINE_PIXELS);
    double scale = strip.height() / pixels;
    List<LineInk.Run> gaps =
        new LineInk(picture.cut(strip.turned(1), pixels, Models.LINE_PIXELS)).gaps(0, pixels);
    List<PrintedLine> lines = new ArrayList<>();
    for (int i = 1; i < gaps.size() && gaps.size() > 2; i++) {
      int top = gaps.get(i - 1).to();
      int bottom = gaps.get(i).from();
      if (bottom - top > Models.LINE_PIXELS / 2) {
        lines.addAll(
            readUpright(
                picture,
                strip.part(
                    0,
                    (top + bottom - pixels) * scale / 2,
                    strip.length(),
                    (bottom - top) * scale * 1.4)));
      }
    }
    return lines;
  }

  private static boolean isSure(List<PrintedLine> lines) {
    return !lines.isEmpty() && lines.stream().allMatch(line -> line.confidence() > SURE);
  }

  /** Read the wrong way, a line gives few letters, and doubtful ones. */
  static List<PrintedLine> better(List<PrintedLine> one, List<PrintedLine> other) {
    return worth(other) > worth(one) ? other : one;
  }

  private static double worth(List<PrintedLine> lines) {
    return lines.stream()
        .flatMap(line -> line.letters().stream())
        .mapToDouble(letter -> Math.pow(letter.confidence(), 4))
        .sum();
  }
}
