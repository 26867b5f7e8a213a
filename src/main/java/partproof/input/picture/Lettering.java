package partproof.input.picture;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the labels of a line drawing. The detector overlooks a lone digit and takes arrows for
 * letters, so here each letter is found as a blot of its own, and read with the lines left out.
 */
public final class Lettering {
  private static final int INK = 185;
  private static final int MAX_BLOTS = 4000;
  private static final int MAX_LABELS = 400;

  /** Gaps and margins are in heights of a capital letter. */
  private static final double GAP = 0.95;

  private static final double MARGIN = 0.25;
  private static final double SIZE_RATIO = 1.7;
  private static final double NOISE = 0.5;

  /** Letters in a line, in the frame of a page that is turned so that the line is level. */
  private record Label(List<Rectangle> letters, Rectangle box, boolean upright) {}

  private final Raster picture;
  private final List<Rectangle> blots;
  private final double smallest;

  private Lettering(Raster picture, double smallest, double largest) {
    this.picture = picture;
    this.smallest = smallest;
    List<Rectangle> small =
        Blot.in(picture, INK).stream()
            .map(blot -> rectangle(blot.bounds()))
            .filter(blot -> Math.min(blot.width, blot.height) <= largest)
            .filter(blot -> Math.max(blot.width, blot.height) <= largest * 3)
            .limit(MAX_BLOTS)
            .toList();
    blots = small.stream().filter(blot -> !isFrame(blot, small)).toList();
  }

  /**
   * Throws {@link NoEngineException} where the native library does not load.
   *
   * @param smallest the least height of a letter in pixels, as {@code largest} is the greatest
   */
  public static List<PrintedLine> read(Raster picture, double smallest, double largest) {
    Lettering lettering = new Lettering(picture, smallest, largest);
    return lettering.labels().parallelStream()
        .flatMap(label -> lettering.read(label).stream())
        .filter(line -> line.confidence() > NOISE)
        .toList();
  }

  /** The circle or the box round a pin's number. */
  private boolean isFrame(Rectangle blot, List<Rectangle> all) {
    return blot.height > smallest
        && all.stream()
            .anyMatch(
                inner ->
                    inner.height >= Math.max(smallest, blot.height * 0.35)
                        && inner.x > blot.x + 1
                        && inner.y > blot.y + 1
                        && inner.getMaxX() < blot.getMaxX() - 1
                        && inner.getMaxY() < blot.getMaxY() - 1);
  }

  /** A letter that has neighbours both ways belongs to the longer line. */
  private List<Label> labels() {
    List<Label> found = new ArrayList<>();
    Set<Rectangle> taken = new HashSet<>();
    Stream.concat(lines(blots, false).stream(), lines(blots, true).stream())
        .filter(label -> label.letters.size() > 1)
        .sorted(Comparator.comparingDouble(label -> -weight(label)))
        .forEach(
            label -> {
              if (label.letters.stream().noneMatch(taken::contains)) {
                taken.addAll(label.letters);
                found.add(label);
              }
            });
    found.addAll(lines(blots.stream().filter(blot -> !taken.contains(blot)).toList(), false));
    return found.stream().filter(this::mayBeText).limit(MAX_LABELS).toList();
  }

  /** Letters are higher than wide, and lie close. */
  private static double weight(Label label) {
    double ink =
        label.letters.stream()
            .map(letter -> label.upright ? turned(letter) : letter)
            .mapToDouble(
                letter ->
                    (letter.width > letter.height ? 0.6 : 1) * letter.height / label.box.height)
            .sum();
    return ink * (label.upright ? 0.95 : 1);
  }

  /** A dash of a line, or a row of them, is not worth reading. */
  private boolean mayBeText(Label label) {
    return label.letters.size() < 3
        || label.letters.stream()
            .anyMatch(letter -> Math.min(letter.width, letter.height) > label.box.height * 0.3);
  }

  private List<Label> lines(List<Rectangle> among, boolean upright) {
    List<Rectangle> level =
        among.stream()
            .map(blot -> upright ? turned(blot) : blot)
            .sorted(Comparator.comparingInt(blot -> blot.x))
            .toList();
    List<Label> lines = new ArrayList<>();
    Set<Rectangle> taken = new HashSet<>();
    for (int i = 0; i < level.size(); i++) {
      Rectangle first = level.get(i);
      if (first.height < smallest || taken.contains(first)) {
        continue;
      }
      Rectangle box = new Rectangle(first);
      List<Rectangle> letters = new ArrayList<>(List.of(first));
      for (Rectangle next : level.subList(i + 1, level.size())) {
        if (next.x > box.getMaxX() + box.height * GAP) {
          break;
        }
        if (!taken.contains(next) && follows(box, next)) {
          letters.add(next);
          box.add(next);
        }
      }
      // A sign may stand before the first letter.
      for (int k = i - 1; k >= 0 && level.get(k).x > first.x - box.height * 1.5; k--) {
        Rectangle sign = level.get(k);
        if (!taken.contains(sign)
            && isMark(box, sign)
            && sign.getMaxX() > box.x - box.height / 2.0) {
          letters.add(sign);
          box.add(sign);
        }
      }
      taken.addAll(letters);
      lines.add(
          new Label(
              letters.stream().map(each -> upright ? turned(each) : each).toList(), box, upright));
    }
    return lines;
  }

  private static boolean follows(Rectangle line, Rectangle next) {
    double shared = Math.min(line.getMaxY(), next.getMaxY()) - Math.max(line.y, next.y);
    return next.height * SIZE_RATIO > line.height
        ? next.height < line.height * SIZE_RATIO
            && shared > 0.65 * Math.min(line.height, next.height)
        : isMark(line, next) && next.x < line.getMaxX() + line.height * 0.6;
  }

  /** A point, a sign or a subscript. */
  private static boolean isMark(Rectangle line, Rectangle blot) {
    return blot.height * SIZE_RATIO <= line.height
        && blot.width < line.height * 1.1
        && Math.abs(blot.getCenterY() - line.getCenterY()) < line.height * 0.62;
  }

  private Optional<PrintedLine> read(Label label) {
    Rectangle box = label.upright ? turned(label.box) : label.box;
    Raster alone = alone(label.letters, box);
    double height = label.box.height * (1 + 2 * MARGIN);
    double length = label.box.width + label.box.height * 4 * MARGIN;
    // Upright figures read from the bottom up by the drawing standards, yet some read down.
    List<Integer> turns = label.upright ? List.of(-1, 1) : List.of(0);
    Optional<PrintedLine> best = Optional.empty();
    for (int turn : turns) {
      double angle = turn * Math.PI / 2;
      Optional<PrintedLine> line =
          LineReader.read(
                  alone,
                  new Strip(alone.width() / 2.0, alone.height() / 2.0, length, height, angle))
              .map(
                  read ->
                      new PrintedLine(
                          new Strip(box.getCenterX(), box.getCenterY(), length, height, angle),
                          read.letters()));
      if (sureness(line) > sureness(best) * 1.05) {
        best = line;
      }
    }
    return best;
  }

  private static double sureness(Optional<PrintedLine> line) {
    return line.stream()
        .flatMap(each -> each.letters().stream())
        .mapToDouble(letter -> Math.pow(letter.confidence(), 4))
        .sum();
  }

  /** The letters in full contrast on white, with a border of one pixel. */
  private Raster alone(List<Rectangle> letters, Rectangle box) {
    int width = box.width + 2;
    byte[] shades = new byte[width * (box.height + 2)];
    Arrays.fill(shades, (byte) Raster.WHITE);
    int darkest = INK;
    for (int y = 0; y < box.height; y++) {
      for (int x = 0; x < box.width; x++) {
        darkest = Math.min(darkest, picture.at(box.x + x, box.y + y));
      }
    }
    for (Rectangle letter : letters) {
      for (int y = letter.y - 1; y <= letter.getMaxY(); y++) {
        for (int x = letter.x - 1; x <= letter.getMaxX(); x++) {
          int shade = (picture.at(x, y) - darkest) * Raster.WHITE / (Raster.WHITE - darkest);
          shades[(y - box.y + 1) * width + x - box.x + 1] = (byte) Math.max(0, shade);
        }
      }
    }
    return new Raster(width, box.height + 2, shades);
  }

  private static Rectangle rectangle(Strip level) {
    return new Rectangle(
        (int) Math.round(level.centreX() - level.length() / 2),
        (int) Math.round(level.centreY() - level.height() / 2),
        (int) level.length(),
        (int) level.height());
  }

  /** Mirrored in the diagonal, which undoes itself. */
  private static Rectangle turned(Rectangle box) {
    return new Rectangle(box.y, box.x, box.height, box.width);
  }
}
