package partproof.datasheet.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.PageArt;
import partproof.part.Box;

/** Finds where a page's figures stand, from what it draws. */
final class Frames {
  private static final double MIN_SIDE = 36;
  private static final double TOUCHING = 2;
  private static final double NEAR = 12;
  private static final double LABEL_REACH = 22;
  private static final double MARGIN_SHARE = 0.12;
  private static final int BACKGROUND_LINES = 8;
  private static final int PROSE_LENGTH = 40;

  private Frames() {}

  static List<Box> on(PageArt page) {
    List<Box> frames = new ArrayList<>(images(page));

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

  /** An image that is stored in strips is one. One with prose on it is a background. */
  static List<Box> images(PageArt page) {
    return clusters(page.images(), TOUCHING).stream()
        .filter(image -> isFigure(image, page))
        .filter(
            image ->
                page.lines().stream().filter(line -> isProseOn(image, line)).count()
                    < BACKGROUND_LINES)
        .map(image -> image.grown(TOUCHING).within(page.size()))
        .toList();
  }

  private static boolean isProseOn(Box image, Cell line) {
    return line.text().length() > PROSE_LENGTH
        && image.holds(Objects.requireNonNull(line.place().box()));
  }

  /** A logo or a banner stands in the margin. */
  private static boolean isFigure(Box box, PageArt page) {
    double height = page.size().height();
    return Math.min(box.width(), box.height()) >= MIN_SIDE
        && box.centreY() > height * MARGIN_SHARE
        && box.top() < height * (1 - MARGIN_SHARE);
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

  static List<Box> joined(List<Box> boxes, BiPredicate<Box, Box> together) {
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
