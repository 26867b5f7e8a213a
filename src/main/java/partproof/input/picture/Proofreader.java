package partproof.input.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a page's lines against its ink. The detector's strips are loose round a short figure, leave
 * out its sign, miss a character that stands alone, and take the dash in an empty cell for a
 * letter.
 */
public final class Proofreader {
  /** Lengths are in heights of a usual line's strip. */
  private static final double SHORT = 7;

  private static final double FLAT = 0.22;
  private static final double LETTER_GAP = 0.3;
  private static final double SURE_ALONE = 0.9;
  private static final int MAX_OVERLOOKED = 150;
  private static final int MAX_CHECKED_LETTERS = 24;

  private static final double NOISE = 0.3;
  private static final double CLEAR = 0.6;

  /**
   * Of the first, second and third look. Narrow digits that touch are read as one unless stretched.
   */
  private static final double[] STRETCHES = {1.15, 1.55, 1.85};

  private final Raster picture;
  private final List<Rectangle2D> blots;
  private final double usual;

  private Proofreader(Raster picture, List<Strip> blots, double usual) {
    this.picture = picture;
    this.usual = usual;
    this.blots =
        blots.stream()
            .filter(
                blot ->
                    blot.height() < usual * 1.2
                        && blot.length() < usual * SHORT
                        && blot.length() * blot.height() > 4)
            .map(Proofreader::box)
            .toList();
  }

  /** The digits of a figure that reads differently at a second look get no confidence. */
  public static List<PrintedLine> read(Raster picture, List<Strip> strips, List<Strip> blots) {
    double[] heights =
        strips.stream()
            .filter(strip -> strip.length() > 2 * strip.height())
            .mapToDouble(Strip::height)
            .sorted()
            .toArray();
    if (heights.length == 0) {
      return Recogniser.read(picture, strips);
    }
    Proofreader reader = new Proofreader(picture, blots, heights[heights.length / 2]);
    List<Strip> fitted =
        joined(joined(strips).stream().flatMap(strip -> reader.fitted(strip).stream()).toList());
    Stream<PrintedLine> alone =
        reader.overlooked(fitted).parallelStream()
            .flatMap(strip -> reader.read(strip).stream())
            .filter(Proofreader::isSureAlone);
    Stream<PrintedLine> found =
        fitted.parallelStream()
            .limit(Recogniser.MAX_LINES)
            .flatMap(strip -> reader.read(strip).stream());
    return Stream.concat(found, alone).toList();
  }

  /** Level strips that overlap would give the letters between them twice. */
  private static List<Strip> joined(List<Strip> strips) {
    List<Strip> joined = new ArrayList<>();
    for (Strip strip :
        strips.stream().sorted(Comparator.comparingDouble(each -> box(each).getX())).toList()) {
      Optional<Strip> before = joined.stream().filter(other -> runsInto(other, strip)).findFirst();
      before.ifPresent(joined::remove);
      joined.add(
          before
              .map(other -> box(other).createUnion(box(strip)))
              .map(
                  both ->
                      new Strip(
                          both.getCenterX(),
                          both.getCenterY(),
                          both.getWidth(),
                          both.getHeight(),
                          0))
              .orElse(strip));
    }
    return joined;
  }

  private static boolean runsInto(Strip one, Strip other) {
    double height = Math.min(one.height(), other.height());
    return one.angle() == 0
        && other.angle() == 0
        && Math.abs(one.centreY() - other.centreY()) < height * 0.3
        && Math.max(one.height(), other.height()) < height * 1.6
        && box(one).getMaxX() > box(other).getX() + height * 0.15;
  }

  private List<PrintedLine> read(Strip strip) {
    if (strip.length() > strip.height() * SHORT || strip.length() < strip.height()) {
      return Recogniser.read(picture, List.of(strip)).stream()
          .map(
              line ->
                  checked(
                      line,
                      line.strip().part(0, 0, line.strip().length(), line.strip().height() * 1.1)))
          .toList();
    }
    List<PrintedLine> best = List.of();
    for (int look = 0;
        look < STRETCHES.length && best.stream().noneMatch(Proofreader::isClear);
        look++) {
      best =
          Recogniser.better(
              best, LineReader.read(picture, strip, STRETCHES[look]).stream().toList());
    }
    return best.stream()
        .filter(line -> line.confidence() > NOISE)
        .map(line -> checked(line, strip))
        .toList();
  }

  /** A figure is checked later. */
  private static boolean isClear(PrintedLine line) {
    return !figures(line).isEmpty() || line.confidence() > CLEAR;
  }

  private static boolean isSureAlone(PrintedLine line) {
    return line.letters().stream()
        .allMatch(
            letter ->
                letter.isDigit()
                    ? letter.confidence() > SURE_ALONE
                    : letter.text().matches("[a-zA-Z.%℃°μ<>√∨]"));
  }

  private Optional<Strip> fitted(Strip strip) {
    if (strip.angle() != 0 || strip.length() > usual * SHORT || strip.height() > usual * 1.6) {
      return Optional.of(strip);
    }
    Rectangle2D area = box(strip);
    List<Rectangle2D> inside =
        blots.stream().filter(blot -> area.contains(blot.getCenterX(), blot.getCenterY())).toList();
    if (inside.isEmpty()) {
      // It may be faint, or light on dark.
      return Optional.of(strip).filter(unused -> strip.length() > 1.6 * strip.height());
    }
    Rectangle2D ink =
        withNeighbours(inside.stream().reduce(Rectangle2D::createUnion).orElseThrow());
    return ink.getHeight() < usual * FLAT ? Optional.empty() : Optional.of(round(ink));
  }

  private Rectangle2D withNeighbours(Rectangle2D ink) {
    double gap = usual * LETTER_GAP;
    Rectangle2D reach =
        new Rectangle2D.Double(
            ink.getX() - gap, ink.getY(), ink.getWidth() + 2 * gap, ink.getHeight());
    return blots.stream()
        .filter(
            blot ->
                blot.intersects(reach)
                    && reach.contains(reach.getCenterX(), blot.getCenterY())
                    && blot.getWidth() < usual)
        .reduce(ink, Rectangle2D::createUnion);
  }

  private Strip round(Rectangle2D ink) {
    double height = Math.max(ink.getHeight() * 1.35, usual * 0.75);
    return new Strip(
        ink.getCenterX(),
        ink.getCenterY(),
        Math.max(height, ink.getWidth() + height * 0.5),
        height,
        0);
  }

  private List<Strip> overlooked(List<Strip> strips) {
    List<Rectangle2D> taken =
        strips.stream().map(Proofreader::box).collect(Collectors.toCollection(ArrayList::new));
    List<Strip> found = new ArrayList<>();
    for (Rectangle2D blot : blots) {
      if (found.size() < MAX_OVERLOOKED
          && blot.getHeight() > usual * 0.33
          && blot.getHeight() < usual * 0.85
          && blot.getWidth() < usual
          && taken.stream().noneMatch(blot::intersects)) {
        Rectangle2D ink = withNeighbours(withNeighbours(blot));
        if (ink.getHeight() < usual && taken.stream().noneMatch(ink::intersects)) {
          taken.add(ink);
          found.add(round(ink));
        }
      }
    }
    return found;
  }

  private PrintedLine checked(PrintedLine line, Strip strip) {
    if (line.letters().size() > MAX_CHECKED_LETTERS || figures(line).isEmpty()) {
      return line;
    }
    Optional<PrintedLine> second = LineReader.read(picture, strip, STRETCHES[1]);
    if (agree(Optional.of(line), second)) {
      return second.filter(other -> other.confidence() > line.confidence()).orElse(line);
    }
    Optional<PrintedLine> third = LineReader.read(picture, strip, STRETCHES[2]);
    return agree(Optional.of(line), third)
        ? line
        : agree(second, third) ? second.orElseThrow() : line.doubted();
  }

  private static boolean agree(Optional<PrintedLine> one, Optional<PrintedLine> other) {
    return one.isPresent() && one.map(Proofreader::figures).equals(other.map(Proofreader::figures));
  }

  /** Its digits and their points. */
  private static String figures(PrintedLine line) {
    return PrintedLine.spell(line.letters())
        .replaceAll("°0|^0(?=[C℃]$)", "")
        .replaceAll("(?<![a-zA-Z])[oO](?![a-zA-Z])", "0")
        .replaceAll("(?<=[a-zA-Z])\\d|[^\\d.]|\\.(?!\\d)", "");
  }

  private static Rectangle2D box(Strip strip) {
    return new Rectangle2D.Double(
        strip.centreX() - strip.length() / 2,
        strip.centreY() - strip.height() / 2,
        strip.length(),
        strip.height());
  }
}
