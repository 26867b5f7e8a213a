package partproof.input.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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
  private static final double SURE = 0.9;
  private static final double NOISE = 0.5;
  private static final int MAX_LINES = 1500;

  private Recogniser() {}

  /**
   * Throws {@link NoEngineException} where the native library does not load.
   *
   * @param shrink the scale at which lines are looked for; small print should then be 12 pixels
   *     high
   */
  public static List<PrintedLine> read(Raster picture, double shrink) {
    return find(picture, shrink).parallelStream()
        .map(strip -> readAnyWay(picture, strip))
        .flatMap(Optional::stream)
        .filter(line -> line.confidence() > NOISE)
        .toList();
  }

  private static List<Strip> find(Raster picture, double shrink) {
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
        .limit(MAX_LINES)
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

  /** A tall strip holds one narrow character, or text that reads up or down. */
  private static Optional<PrintedLine> readAnyWay(Raster picture, Strip strip) {
    List<Strip> ways = new ArrayList<>();
    if (strip.height() < 2 * strip.length()) {
      ways.add(strip);
    }
    if (strip.height() > 1.2 * strip.length()) {
      ways.addAll(List.of(strip.turned(-1), strip.turned(1)));
    }
    // Read the wrong way, a line gives few letters, and doubtful ones.
    return ways.stream()
        .flatMap(way -> LineReader.read(picture, way).stream())
        .max(
            Comparator.comparingDouble(
                line ->
                    line.letters().stream()
                            .mapToDouble(letter -> Math.pow(letter.confidence(), 4))
                            .sum()
                        + (line.strip().equals(strip) && line.confidence() > SURE ? 0.5 : 0)));
  }
}
