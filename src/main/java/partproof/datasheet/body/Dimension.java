package partproof.datasheet.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Ink;
import partproof.part.Box;

/**
 * A figure in the middle of a line that ends at two extension lines.
 *
 * @param from where the line starts along its axis, in points
 * @param at where the line lies across its axis
 */
record Dimension(Word word, double millimetres, Axis axis, double from, double to, double at) {
  private static final String NUMBER = "(\\d{0,2}[.,]\\d{1,3}|\\d{1,3})";

  /** With a tolerance, or with the same length in the other unit. */
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?:[-(]|\\(?[A-Z][)>])?"
              + NUMBER
              + "(?:mm)?(?:[±+][-/\\d.,+]*)?(?:[(\\[]"
              + NUMBER
              + "\"?[)\\]]?)?\\)?-?");

  private static final double INCH = 25.4;
  private static final double SURE = 0.55;

  /** In points: a dotted scan leaves such gaps in a line, and an extension line is this long. */
  private static final double GAP = 1.2;

  private static final double EXTENSION = 3;
  private static final double OFF_CENTRE = 0.22;

  /** Where the drawing mentions inches, only a figure that is given in both units counts. */
  static List<Dimension> in(List<Word> words, Ink ink, boolean inches) {
    List<Dimension> found = new ArrayList<>();
    for (Word word : words) {
      Matcher figure = FIGURE.matcher(word.text());
      if (word.confidence() < SURE || !figure.matches()) {
        continue;
      }
      // A point that touches the line is lost with it. The other dimension's scale will tell.
      double value =
          value(figure.group(1).replaceFirst("^(\\d)(\\d+)$", word.recognised() ? "$1.$2" : "$0"));
      Optional<Double> length =
          figure.group(2) != null
              ? metric(value, value(figure.group(2)))
              : inches ? metricBeside(word, value, words) : Optional.of(value);
      Box box =
          words.stream()
              .filter(other -> isTolerance(other, word))
              .map(Word::box)
              .reduce(word.box(), Box::union);
      length
          .filter(each -> each > 0)
          .flatMap(
              each -> {
                Axis reading = word.direction() == Word.Direction.RIGHT ? Axis.LEVEL : Axis.UPRIGHT;
                return on(word, box, each, reading, ink)
                    .or(() -> on(word, box, each, reading.other(), ink));
              })
          .ifPresent(found::add);
    }
    return found;
  }

  private static boolean isTolerance(Word other, Word figure) {
    return other.text().matches("[±+(\\[].*") && isBeside(other, figure);
  }

  private static boolean isBeside(Word other, Word figure) {
    return other.direction() == figure.direction()
        && figure.box().grown(height(figure) * 0.7).overlaps(other.box());
  }

  private static Optional<Double> metricBeside(Word word, double value, List<Word> words) {
    return words.stream()
        .filter(other -> isBeside(other, word))
        .map(other -> FIGURE.matcher(other.text().replaceAll("[\\[\\]]", "")))
        .filter(Matcher::matches)
        .flatMap(other -> metric(value, value(other.group(1))).stream())
        .findFirst();
  }

  private static Optional<Double> metric(double one, double other) {
    double larger = Math.max(one, other);
    return Optional.of(larger).filter(mm -> Math.abs(Math.min(one, other) * INCH - mm) < mm * 0.05);
  }

  private static double value(String figure) {
    return Double.parseDouble(figure.replace(',', '.'));
  }

  private static double height(Word word) {
    return word.direction().upright(word.box()).height();
  }

  /** The line runs through the figure or under it; the one over it is seldom its own. */
  private static Optional<Dimension> on(Word word, Box label, double length, Axis axis, Ink ink) {
    Box box = axis.of(label);
    double em = height(word);
    double under = word.direction() == Word.Direction.DOWN ? -1 : 1;
    double reach = box.height() / 2 + em * 0.9;
    return DoubleStream.iterate(-reach, off -> off <= reach, off -> off + Axis.STEP)
        .boxed()
        .sorted(Comparator.comparingDouble(off -> Math.abs(off) * (off * under < 0 ? 1.8 : 1)))
        .map(off -> box.centreY() + off)
        .map(
            y ->
                new Dimension(
                    word,
                    length,
                    axis,
                    end(ink, axis, box.left(), y, -1, em),
                    end(ink, axis, box.right(), y, 1, em),
                    y))
        .filter(line -> line.from < box.left() - EXTENSION && line.to > box.right() + EXTENSION)
        .filter(
            line -> Math.abs((line.from + line.to) / 2 - box.centreX()) < line.span() * OFF_CENTRE)
        .flatMap(line -> line.betweenExtensions(ink).stream())
        .findFirst();
  }

  /** Follows a line outwards from beside the figure; the start itself if there is none. */
  private static double end(Ink ink, Axis axis, double start, double y, int way, double em) {
    for (double x = start; Math.abs(x - start) < em * 1.2; x += way * Axis.STEP) {
      if (axis.isDarkNear(ink, x, y, Axis.STEP)) {
        double first = x;
        double last = x;
        for (; Math.abs(x - last) <= GAP; x += way * Axis.STEP) {
          last = axis.isDarkNear(ink, x, y, Axis.STEP) ? x : last;
        }
        if (Math.abs(last - first) >= EXTENSION) {
          return last;
        }
      }
    }
    return start;
  }

  private Optional<Dimension> betweenExtensions(Ink ink) {
    OptionalDouble start = extension(ink, from);
    OptionalDouble end = extension(ink, to);
    return start.isPresent() && end.isPresent()
        ? Optional.of(
            new Dimension(word, millimetres, axis, start.getAsDouble(), end.getAsDouble(), at))
        : Optional.empty();
  }

  /** An arrow may stop just short of it, or its line run a little past. */
  private OptionalDouble extension(Ink ink, double near) {
    return DoubleStream.iterate(0, off -> off < EXTENSION, off -> off + Axis.STEP)
        .flatMap(off -> DoubleStream.of(near - off, near + off))
        .filter(
            x ->
                DoubleStream.of(-1, 1)
                    .anyMatch(
                        way ->
                            axis.other()
                                    .inked(ink, at + way, at + way * (1 + EXTENSION), x, Axis.STEP)
                                > 0.8))
        .findFirst();
  }

  /** Digits alone may be a pin's number, or a figure that has lost its point. */
  boolean hasPoint() {
    return word.text().matches("[^±+]*\\d[.,]\\d.*");
  }

  double span() {
    return to - from;
  }

  /** Millimetres to a point. */
  double scale() {
    return millimetres / span();
  }
}
