package partproof.datasheet.curve;

import java.util.Arrays;
import java.util.List;
import partproof.datasheet.picture.Ink;
import partproof.part.Box;

/** A picture's lines on a coarse grid of cells, without its text. */
final class Stencil {
  enum Mark {
    BLANK,
    INK,
    /** Under a label or an upright line, where the curve may go on. */
    HIDDEN
  }

  private static final double CELLS_ACROSS = 500;
  private static final double SMALLEST_CELL_POINTS = 0.7;

  /** Ink that reaches this many cells every way is a filled area, of which only the edge counts. */
  private static final int FILL = 3;

  /** Ink that runs this many times further down than across is an axis or a guide. */
  private static final int UPRIGHT = 5;

  private static final int LONGEST_RUN = 40;

  private final Box box;
  private final double cell;
  private final Mark[][] marks;

  private Stencil(Box box, double cell, Mark[][] marks) {
    this.box = box;
    this.cell = cell;
    this.marks = marks;
  }

  static Stencil of(Ink ink, List<Box> text) {
    Box box = ink.box();
    double cell =
        Math.max(SMALLEST_CELL_POINTS, Math.max(box.width(), box.height()) / CELLS_ACROSS);
    Mark[][] marks = new Mark[(int) (box.width() / cell) + 1][(int) (box.height() / cell) + 1];
    Stencil drawn = new Stencil(box, cell, marks);
    for (int x = 0; x < drawn.width(); x++) {
      for (int y = 0; y < drawn.height(); y++) {
        marks[x][y] = isInked(ink, drawn.at(x, y)) ? Mark.INK : Mark.BLANK;
      }
    }
    return drawn.thinned().painted(text, Mark.HIDDEN);
  }

  int width() {
    return marks.length;
  }

  int height() {
    return marks[0].length;
  }

  /** A cell's side, in points. */
  double cell() {
    return cell;
  }

  Mark mark(int x, int y) {
    return x < 0 || y < 0 || x >= width() || y >= height() ? Mark.BLANK : marks[x][y];
  }

  Box at(int x, int y) {
    double left = box.left() + x * cell;
    double top = box.top() + y * cell;
    return new Box(left, top, left + cell, top + cell);
  }

  Stencil without(List<Box> parts) {
    return painted(parts, Mark.BLANK);
  }

  /** Whether a level line, solid or dashed, runs from beside this label to {@code x}. */
  boolean hasLineFrom(Box label, double x) {
    int from = column(label.right());
    int to = column(x);
    for (int y = row(label.top()); y <= row(label.bottom() + label.height() / 2); y++) {
      int inked = 0;
      for (int c = from; c < to; c++) {
        inked += mark(c, y) == Mark.INK ? 1 : 0;
      }
      if (inked * 3 > to - from && to > from) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInked(Ink ink, Box cell) {
    double pixel = 1 / ink.scale();
    for (double x = cell.left(); x < cell.right(); x += pixel) {
      for (double y = cell.top(); y < cell.bottom(); y += pixel) {
        if (ink.isDark(x, y)) {
          return true;
        }
      }
    }
    return false;
  }

  private Stencil thinned() {
    Stencil edges = copy();
    for (int x = 0; x < width(); x++) {
      for (int y = 0; y < height(); y++) {
        if (isFilled(x, y)) {
          edges.marks[x][y] = Mark.BLANK;
        } else if (marks[x][y] == Mark.INK && run(x, y, 0, 1) >= UPRIGHT * run(x, y, 1, 0)) {
          edges.marks[x][y] = Mark.HIDDEN;
        }
      }
    }
    return edges;
  }

  /** The length of the ink through a cell, both ways along a heading. */
  private int run(int x, int y, int across, int down) {
    int length = 1;
    for (int way : new int[] {-1, 1}) {
      for (int i = way;
          length < LONGEST_RUN && mark(x + i * across, y + i * down) == Mark.INK;
          i += way) {
        length++;
      }
    }
    return length;
  }

  private boolean isFilled(int x, int y) {
    for (int across = -FILL; across <= FILL; across += FILL) {
      for (int down = -FILL; down <= FILL; down += FILL) {
        if (mark(x + across, y + down) != Mark.INK) {
          return false;
        }
      }
    }
    return true;
  }

  private Stencil painted(List<Box> parts, Mark mark) {
    Stencil painted = copy();
    for (Box part : parts) {
      for (int x = column(part.left()); x <= column(part.right()); x++) {
        Arrays.fill(painted.marks[x], row(part.top()), row(part.bottom()) + 1, mark);
      }
    }
    return painted;
  }

  private Stencil copy() {
    return new Stencil(box, cell, Arrays.stream(marks).map(Mark[]::clone).toArray(Mark[][]::new));
  }

  private int column(double x) {
    return Math.max(0, Math.min(width() - 1, (int) ((x - box.left()) / cell)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(height() - 1, (int) ((y - box.top()) / cell)));
  }
}
