package partproof.input.picture;

import java.util.ArrayList;
import java.util.List;

/** Where a line that is scaled for the recogniser has ink, be it dark on light or light on dark. */
final class LineInk {
  /** The pixels from one to just before another. */
  record Run(int from, int to) {
    int size() {
      return to - from;
    }
  }

  private final Raster line;
  private final int paper;
  private final double contrast;

  LineInk(Raster line) {
    this.line = line;
    int[] counts = new int[Raster.WHITE + 1];
    for (byte shade : line.pixels()) {
      counts[shade & 255]++;
    }
    paper = percentile(counts, 0.5);
    contrast = 0.45 * Math.max(paper - percentile(counts, 0.02), percentile(counts, 0.98) - paper);
  }

  private int percentile(int[] counts, double share) {
    int shade = 0;
    for (int sum = counts[0]; sum <= share * line.pixels().length; sum += counts[shade]) {
      shade++;
    }
    return shade;
  }

  private boolean hasInk(int left, int top, int right, int bottom) {
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < Math.min(right, line.width()); x++) {
        if (Math.abs(line.at(x, y) - paper) > contrast) {
          return true;
        }
      }
    }
    return false;
  }

  /** Rules and the next lines' letters reach into the margins, so only the middle rows count. */
  boolean isBlank(int column) {
    return !hasInk(column, line.height() / 6, column + 1, line.height() * 5 / 6);
  }

  /** The runs of blank columns between two. */
  List<Run> gaps(int from, int to) {
    List<Run> gaps = new ArrayList<>();
    for (int start = from, x = from; x <= to; x++) {
      if (x == to || !isBlank(x)) {
        if (x > start) {
          gaps.add(new Run(start, x));
        }
        start = x + 1;
      }
    }
    return gaps;
  }

  /** The rows of the ink in these columns, from the middle outward as far as a wider gap. */
  Run rows(Run columns, int gap) {
    int top = line.height() / 2;
    int bottom = top;
    while (top > 0 && hasInk(columns.from, Math.max(0, top - 1 - gap), columns.to, top)) {
      top--;
    }
    while (bottom < line.height()
        && hasInk(columns.from, bottom, columns.to, Math.min(line.height(), bottom + 1 + gap))) {
      bottom++;
    }
    return new Run(top, bottom);
  }
}
