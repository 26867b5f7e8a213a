package partproof.input.picture;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the labels of a line drawing. The detector overlooks a lone digit and takes arrows for
 * letters, so here each letter is found as a blot of its own, and read with the lines left out.
 */
public final class Lettering {
  private static final int INK = 200;
  private static final int MAX_BLOTS = 4000;
  private static final int MAX_LABELS = 400;

  /** Gaps and margins are in heights of a capital letter. */
  private static final double GAP = 0.95;

  private static final double MARGIN = 0.25;
  private static final double SIZE_RATIO = 1.7;
  private static final double NOISE = 0.5;

  /** A straight stroke is a line from this share of the largest letter on. */
  private static final double LINE = 0.6;

  /** Letters in a line, in the frame of a page that is turned so that the line is level. */
  private record Label(List<Rectangle> letters, Rectangle box, boolean upright) {}

  private final Raster picture;
  private final List<Rectangle> blots;
  private final double smallest;
  private final double largest;

  /** Those that touched a line: arrowheads and corners, but also figures that stand on it. */
  private final Set<Rectangle> cut = new HashSet<>();

  private Lettering(Raster drawing, double smallest, double largest) {
    this.picture = withoutLines(drawing, largest);
    this.smallest = smallest;
    this.largest = largest;
    List<Rectangle> small =
        Blot.in(picture, INK).stream()
            .map(blot -> rectangle(blot.bounds()))
            .filter(blot -> Math.min(blot.width, blot.height) <= largest)
            .filter(blot -> Math.max(blot.width, blot.height) <= largest * 3)
            .limit(MAX_BLOTS)
            .toList();
    small.stream().filter(blot -> wasCut(blot, drawing)).forEach(cut::add);
    blots =
        small.stream()
            .filter(blot -> !isRemnant(blot) && !isPad(blot) && !isFrame(blot, small))
            .toList();
  }

  /** A large letter keeps its own strokes. */
  private static Raster withoutLines(Raster drawing, double largest) {
    int length = (int) (largest * LINE);
    byte[] level = drawing.runs(true, INK, length, 0).pixels();
    byte[] upright = drawing.runs(false, INK, length, 0).pixels();
    byte[] shades = drawing.pixels().clone();
    for (int i = 0; i < shades.length; i++) {
      shades[i] = level[i] == 0 || upright[i] == 0 ? (byte) Raster.WHITE : shades[i];
    }
    for (Blot blot : Blot.in(drawing, INK)) {
      Rectangle box = rectangle(blot.bounds());
      if (Math.max(box.width, box.height) <= largest) {
        for (int y = box.y; y < box.getMaxY(); y++) {
          int from = y * drawing.width() + box.x;
          System.arraycopy(drawing.pixels(), from, shades, from, box.width);
        }
      }
    }
    return new Raster(drawing.width(), drawing.height(), shades);
  }

  private boolean wasCut(Rectangle blot, Raster drawing) {
    for (int y = blot.y - 1; y <= blot.getMaxY(); y++) {
      for (int x = blot.x - 1; x <= blot.getMaxX(); x++) {
        if (drawing.at(x, y) != picture.at(x, y)) {
          return true;
        }
      }
    }
    return false;
  }

  /** What is left of a line's ragged edge is thin and long, and what is left of a pad is large. */
  private boolean isRemnant(Rectangle blot) {
    int thickness = Math.min(blot.width, blot.height);
    boolean sliver =
        thickness < smallest * 0.4 && Math.max(blot.width, blot.height) > thickness * 3;
    return cut.contains(blot) && (sliver || thickness > largest * 0.4);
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

  /** An empty box has square corners and thin sides, as no letter has. */
  private boolean isPad(Rectangle blot) {
    int right = blot.x + blot.width - 2;
    int bottom = blot.y + blot.height - 2;
    return Math.min(blot.width, blot.height) > smallest * 2
        && picture.at(blot.x + blot.width / 7 + 1, blot.y + blot.height / 2) >= INK
        && IntStream.rangeClosed(blot.x + 1, right)
            .allMatch(x -> picture.at(x, blot.y + 1) < INK && picture.at(x, bottom) < INK)
        && IntStream.rangeClosed(blot.y + 1, bottom)
            .allMatch(y -> picture.at(blot.x + 1, y) < INK && picture.at(right, y) < INK);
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
        .filter(label -> label.letters.size() > 1 && (!label.upright || liesOnItsSide(label)))
        .sorted(Comparator.comparingDouble(label -> -weight(label)))
        .forEach(
            label -> {
              if (label.letters.stream().noneMatch(taken::contains)) {
                taken.addAll(label.letters);
                found.add(label);
              }
            });
    for (Label rest : lines(blots.stream().filter(blot -> !taken.contains(blot)).toList(), false)) {
      Rectangle box = rest.box;
      // One blot may be a digit on its side, or an upright word whose letters run together.
      boolean digit = box.width > box.height * 1.15 && box.width < box.height * 2.2;
      boolean word = box.height > box.width * 2.2 && box.width > smallest * 1.5;
      found.add(rest);
      if (rest.letters.size() == 1 && (digit || word)) {
        found.add(new Label(rest.letters, turned(box), true));
      }
    }
    return found.stream().filter(this::mayBeText).limit(MAX_LABELS).toList();
  }

  /** A column of pin numbers does not. */
  private static boolean liesOnItsSide(Label label) {
    return label.letters.stream()
        .anyMatch(letter -> letter.width > label.box.height * 0.7 && letter.width > letter.height);
  }

  /** Letters are higher than wide. */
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
    return label.letters.size() == 1
        ? !cut.contains(label.letters.get(0))
        : label.letters.stream()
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
      boolean touches = cut.contains(upright ? turned(first) : first);
      if (first.height < smallest || first.height > largest || taken.contains(first)) {
        continue;
      }
      Rectangle box = new Rectangle(first);
      List<Rectangle> letters = new ArrayList<>(List.of(first));
      for (Rectangle next : level.subList(i + 1, level.size())) {
        if (next.x > box.getMaxX() + box.height * GAP) {
          break;
        }
        // What touched a line is seldom a letter, unless it is just like the others.
        if (!taken.contains(next)
            && follows(box, next)
            && ((cut.contains(upright ? turned(next) : next) == touches
                    && (!touches || isLike(first, next)))
                || (isLike(first, next) && next.x < box.getMaxX() + box.height * 0.4)
                || Math.max(next.width, next.height) < smallest)) {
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

  private static boolean isStroke(Rectangle blot) {
    return blot.width < blot.height * 0.15;
  }

  private static boolean isLike(Rectangle one, Rectangle other) {
    return Math.abs(one.y - other.y) < one.height * 0.2
        && Math.abs(one.height - other.height) < one.height * 0.25;
  }

  private boolean follows(Rectangle line, Rectangle next) {
    double shared = Math.min(line.getMaxY(), next.getMaxY()) - Math.max(line.y, next.y);
    // A new word is as high as the last, and so is an I or a 1. Any other stroke is a dash.
    boolean spaced = next.x > line.getMaxX() + Math.min(line.height, next.height) * 0.45;
    if (next.height > smallest * 1.5 && (spaced || isStroke(next) || isStroke(line))) {
      return isLike(line, next);
    }
    return next.height * SIZE_RATIO > line.height
        ? next.height < line.height * SIZE_RATIO
            && shared > 0.65 * Math.min(line.height, next.height)
        : isMark(line, next) && next.x < line.getMaxX() + line.height * 0.6;
  }

  /** A point, a sign or a subscript. */
  private boolean isMark(Rectangle line, Rectangle blot) {
    boolean subscript = blot.height > line.height * 0.45;
    boolean point = blot.height < Math.max(smallest, line.height * 0.25);
    return (subscript || point)
        && blot.height * SIZE_RATIO <= line.height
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
