package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import partproof.part.Box;

/**
 * Where a profile's line runs on the page. It tells what a label stands beside, and never gives a
 * value.
 *
 * @param peakX the middle of its top
 */
record Trace(Box box, double peakX) {
  /** In cells, as are the next four. */
  private static final int STRIDE = 4;

  private static final int STEEPEST_CLIMB = 6 * STRIDE;
  private static final int LEAST_RISE = 28;
  private static final int LEAST_FALL = 8;
  private static final int LEAST_WIDTH = 48;
  private static final int MOST_CURVES = 4;

  /** A share of the curve's size. */
  private static final double REACH = 0.33;

  /** What a cell costs a path, where climbing a row of ink earns 1. */
  private static final float BLANK_COST = 1.2f;

  private static final float LEVEL_COST = 0.04f;
  private static final float HIDDEN_COST = 0.3f;

  /** Each line that climbs to a peak and falls again, the tallest first. */
  static List<Trace> findIn(Stencil stencil) {
    List<Trace> traces = new ArrayList<>();
    while (traces.size() < MOST_CURVES) {
      Optional<Trace> next = tallest(stencil, traces);
      // A ramp and a leader line make a small peak of their own.
      if (next.isEmpty()
          || (!traces.isEmpty() && next.get().box.height() < traces.get(0).box.height() / 2)) {
        break;
      }
      traces.add(next.get());
    }
    return traces;
  }

  /** Whether a label is near enough to be known by where it stands. */
  boolean reaches(Box label) {
    double across = box.width() * REACH;
    double down = box.height() * REACH;
    return label.overlaps(
        new Box(box.left() - across, box.top() - down, box.right() + across, box.bottom() + down));
  }

  /**
   * Whether a label is beside a slope, rather than in a table under the curve or before its axis.
   */
  boolean isAlong(Box label) {
    return reaches(label) && label.right() > box.left() && label.top() < box.bottom();
  }

  /** How far below the peak this is, where the curve's foot is 1. */
  double depth(double y) {
    return (y - box.top()) / box.height();
  }

  /** How far after the peak this is, in the curve's widths. */
  double afterPeak(double x) {
    return (x - peakX) / box.width();
  }

  private static Optional<Trace> tallest(Stencil stencil, List<Trace> known) {
    Stencil rest = stencil.without(known.stream().map(Trace::box).toList());
    Climb rise = new Climb(rest, 1);
    Climb fall = new Climb(rest, -1);
    int column = -1;
    int row = 0;
    float best = 0;
    for (int c = 0; c < rise.score.length; c++) {
      for (int y = 0; y < rest.height(); y++) {
        float up = rise.score[c][y];
        float down = fall.score[c][y];
        if (up >= LEAST_RISE && down >= LEAST_FALL && up + down > best) {
          best = up + down;
          column = c;
          row = y;
        }
      }
    }
    if (column < 0) {
      return Optional.empty();
    }
    List<Cell> path = rise.pathTo(column, row);
    path.addAll(fall.pathTo(column, row));
    int top = row;
    Box whole = bounds(stencil, path);
    Box summit = bounds(stencil, path.stream().filter(cell -> cell.y <= top + 2).toList());
    return whole.width() < LEAST_WIDTH * stencil.cell()
        ? Optional.empty()
        : Optional.of(new Trace(whole, summit.centreX()));
  }

  private static Box bounds(Stencil stencil, List<Cell> cells) {
    return cells.stream().map(cell -> stencil.at(cell.x, cell.y)).reduce(Box::union).orElseThrow();
  }

  private record Cell(int x, int y) {}

  /** The best path that climbs to each cell from one side, by dynamic programming. */
  private static final class Climb {
    private final Stencil stencil;
    private final int heading;
    private final float[][] score;
    private final byte[][] climbed;

    Climb(Stencil stencil, int heading) {
      this.stencil = stencil;
      this.heading = heading;
      int columns = (stencil.width() + STRIDE - 1) / STRIDE;
      score = new float[columns][stencil.height()];
      climbed = new byte[columns][stencil.height()];
      for (int i = 1; i < columns; i++) {
        int column = heading > 0 ? i : columns - 1 - i;
        for (int y = 0; y < stencil.height(); y++) {
          reach(column, y);
        }
      }
    }

    private void reach(int column, int y) {
      boolean blank = stencil.mark(column * STRIDE, y) == Stencil.Mark.BLANK;
      for (int rows = 0; rows <= STEEPEST_CLIMB && y + rows < stencil.height(); rows++) {
        float before = score[column - heading][y + rows];
        if ((before > 0 || !blank) && before + rows > score[column][y]) {
          float total = before + gain(column * STRIDE, y, rows);
          if (total > score[column][y]) {
            score[column][y] = total;
            climbed[column][y] = (byte) rows;
          }
        }
      }
    }

    private float gain(int x, int y, int rows) {
      int cells = Math.max(STRIDE, rows);
      float gain = 0;
      for (int i = 0; i < cells; i++) {
        float part = i / (float) cells;
        gain +=
            switch (stencil.mark(
                x - heading * Math.round(part * STRIDE), y + Math.round(part * rows))) {
              case INK -> rows / (float) cells - LEVEL_COST;
              case HIDDEN -> -HIDDEN_COST;
              case BLANK -> -BLANK_COST;
            };
      }
      return gain;
    }

    List<Cell> pathTo(int column, int row) {
      List<Cell> path = new ArrayList<>(List.of(new Cell(column * STRIDE, row)));
      int y = row;
      for (int c = column; score[c][y] > 0; c -= heading) {
        y += climbed[c][y];
        path.add(new Cell((c - heading) * STRIDE, y));
      }
      return path;
    }
  }
}
