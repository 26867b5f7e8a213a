package partproof.datasheet.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import partproof.datasheet.body.Views.View;
import partproof.datasheet.picture.Ink;
import partproof.part.Box;

/**
 * Two dimensions that are drawn to one scale, and whose ends mark out a rectangle that is drawn.
 */
record BodySize(Dimension level, Dimension upright) {
  /** Sheets stretch a picture to fit their page. */
  private static final double STRETCH = 1.35;

  /** Notches and a cut corner break a body's outline; the box round its legs is mostly blank. */
  private static final double MIN_EDGE = 0.4;

  private static final double MIN_OUTLINE = 0.7;

  /** Hardly any LED is this nearly as high as it is wide, so such a view is from above. */
  private static final double SQUARISH = 0.8;

  /** Legs make a part up to twice as long as its body. */
  private static final double MIN_SHARE_OF_LONGEST = 0.5;

  private static final double MIN_SHARE_OF_VIEW = 0.2;
  private static final double SMALLEST_MM = 0.5;

  /** The body as it lies on the board; empty if it might be a side view, a pad or a window. */
  static Optional<BodySize> among(List<Dimension> dimensions, Ink ink, Views views) {
    List<BodySize> drawn = new ArrayList<>();
    for (Dimension level : dimensions) {
      for (Dimension upright : dimensions) {
        BodySize size = new BodySize(level, upright);
        if (level.axis() == Axis.LEVEL && upright.axis() == Axis.UPRIGHT && size.isToScale()) {
          drawn.add(size);
        }
      }
    }
    double longest =
        dimensions.stream()
            .filter(Dimension::hasPoint)
            .mapToDouble(Dimension::millimetres)
            .max()
            .orElse(0);
    return drawn.stream()
        .filter(size -> size.isOutline(ink, dimensions))
        .filter(
            size ->
                views
                    .of(size.box())
                    .filter(view -> view == View.LAND || view == View.SIDE)
                    .isEmpty())
        .max(Comparator.comparingDouble(size -> size.length() * size.width()))
        .filter(
            size -> size.width() >= SMALLEST_MM && size.length() >= longest * MIN_SHARE_OF_LONGEST)
        .filter(size -> size.isFromAbove(views) && size.fillsItsView(ink));
  }

  double length() {
    return Math.max(level.millimetres(), upright.millimetres());
  }

  double width() {
    return Math.min(level.millimetres(), upright.millimetres());
  }

  private Box box() {
    return new Box(level.from(), upright.from(), level.to(), upright.to());
  }

  private boolean isToScale() {
    double stretch = level.scale() / upright.scale();
    boolean digits = level.word().text().length() + upright.word().text().length() == 2;
    return Math.max(stretch, 1 / stretch) <= STRETCH
        && (level.hasPoint() || upright.hasPoint() || digits);
  }

  private boolean isOutline(Ink ink, List<Dimension> all) {
    return standsBeside(level, upright)
        && standsBeside(upright, level)
        && edges(ink).getMin() >= MIN_EDGE
        && edges(ink).getAverage() >= MIN_OUTLINE
        && !isInside(ink, level, upright, all)
        && !isInside(ink, upright, level, all);
  }

  private DoubleSummaryStatistics edges(Ink ink) {
    return DoubleStream.concat(edges(ink, level, upright), edges(ink, upright, level))
        .summaryStatistics();
  }

  /** Whether the body's own edges lie just beyond both ends, as they do beyond a row of pads. */
  private static boolean isInside(Ink ink, Dimension along, Dimension across, List<Dimension> all) {
    double span = across.span();
    return DoubleStream.of(-1, 1)
        .allMatch(
            way ->
                DoubleStream.iterate(span * 0.555, off -> off < span * 0.7, off -> off + Axis.STEP)
                    .map(off -> (across.from() + across.to()) / 2 + way * off)
                    .filter(
                        y ->
                            all.stream()
                                .noneMatch(
                                    line ->
                                        line.axis() == along.axis()
                                            && Math.abs(line.at() - y) < 1.5))
                    .anyMatch(
                        y ->
                            along.axis().inked(ink, along.from(), along.to(), y, Axis.STEP)
                                > MIN_OUTLINE));
  }

  private static boolean standsBeside(Dimension line, Dimension across) {
    double gap = Math.max(across.from() - line.at(), line.at() - across.to());
    return gap > 1 && gap < Math.max(line.span(), across.span()) * 1.1;
  }

  private static DoubleStream edges(Ink ink, Dimension along, Dimension across) {
    double slack = Math.max(1, across.span() * 0.035);
    return DoubleStream.of(across.from(), across.to())
        .map(y -> along.axis().inked(ink, along.from(), along.to(), y, slack));
  }

  /** Only its caption tells a long body from a side view. */
  private boolean isFromAbove(Views views) {
    return width() >= length() * SQUARISH
        || views.of(box()).filter(view -> view == View.TOP || view == View.BOTTOM).isPresent();
  }

  private boolean fillsItsView(Ink ink) {
    Box box = box();
    return ink.blots().stream()
        .filter(blot -> blot.overlaps(box) && blot.within(box).area() > box.area() * 0.8)
        .min(Comparator.comparingDouble(Box::area))
        .map(view -> box.area() > view.area() * MIN_SHARE_OF_VIEW)
        .orElse(true);
  }
}
