package partproof.datasheet.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import partproof.datasheet.layout.PageArt;
import partproof.part.Box;

/** Finds where a page's figures stand, from what it draws. */
final class Frames {
  private static final double MIN_SIDE = 36;
  private static final double TOUCHING = 2;
  private static final double NEAR = 12;
  private static final double LABEL_REACH = 22;
  private static final double MARGIN_SHARE = 0.12;

  private Frames() {}

  static List<Box> on(PageArt page) {
    List<Box> frames = new ArrayList<>();
    for (Box image : clusters(page.images(), TOUCHING)) {
      if (isFigure(image, page)) {
        frames.add(image.grown(TOUCHING));
      }
    }
    Box size = page.size();
    List<Box> paths =
        Stream.concat(page.strokes().stream(), page.rules().stream())
            // A border or a header's rule would join everything on the page.
            .filter(
                path -> path.width() < size.width() * 0.8 && path.height() < size.height() * 0.6)
            .toList();
    for (Box drawing : clusters(paths, NEAR)) {
      if (isFigure(drawing, page) && page.strokes().stream().anyMatch(drawing::overlaps)) {
        frames.add(drawing.grown(LABEL_REACH));
      }
    }
    return merged(frames).stream()
        .map(frame -> frame.within(size))
        .sorted(Comparator.comparingDouble(Box::top))
        .toList();
  }

  /** A logo stands in the margin. */
  private static boolean isFigure(Box box, PageArt page) {
    double height = page.size().height();
    return Math.min(box.width(), box.height()) >= MIN_SIDE
        && box.centreY() > height * MARGIN_SHARE
        && box.centreY() < height * (1 - MARGIN_SHARE / 2);
  }

  /** The boxes round those that are within {@code reach} of each other. */
  static List<Box> clusters(List<Box> boxes, double reach) {
    return joined(boxes, (one, other) -> one.grown(reach).overlaps(other));
  }

  private static List<Box> merged(List<Box> frames) {
    return joined(
        frames,
        (one, other) ->
            one.overlaps(other)
                && one.within(other).area() > Math.min(one.area(), other.area()) / 2);
  }

  private static List<Box> joined(List<Box> boxes, BiPredicate<Box, Box> together) {
    List<Box> joined = new ArrayList<>();
    for (Box box : boxes) {
      Box grown = box;
      for (int i = joined.size() - 1; i >= 0; i--) {
        if (together.test(grown, joined.get(i))) {
          grown = grown.union(joined.remove(i));
          i = joined.size();
        }
      }
      joined.add(grown);
    }
    return joined;
  }
}
