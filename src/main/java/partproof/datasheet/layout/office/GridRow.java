package partproof.datasheet.layout.office;

import java.util.List;
import java.util.stream.IntStream;

/** One row of a grid. */
record GridRow(List<PlacedText> entries) {
  int size() {
    return entries.size();
  }

  PlacedText at(int column) {
    return column >= 0 && column < size() ? entries.get(column) : PlacedText.NONE;
  }

  /** Whether a cell with text begins here. */
  boolean starts(int column) {
    return !at(column).isEmpty() && !at(column).equals(at(column - 1));
  }

  /** The size, if the row is blank. */
  int firstColumn() {
    return IntStream.range(0, size()).filter(this::starts).findFirst().orElse(size());
  }

  /** The cells with text, a merged one once. */
  List<PlacedText> filled() {
    return IntStream.range(0, size()).filter(this::starts).mapToObj(this::at).toList();
  }

  boolean hasFigure() {
    return entries.stream().anyMatch(PlacedText::isFigure);
  }

  /** The cells that begin in these columns, where they stand. */
  GridRow only(int from, int to) {
    List<PlacedText> own =
        IntStream.range(from, to).filter(this::starts).mapToObj(this::at).toList();
    return new GridRow(
        IntStream.range(0, Math.min(to, size()))
            .mapToObj(
                c ->
                    own.contains(at(c)) || (c >= from && at(c).isEmpty()) ? at(c) : PlacedText.NONE)
            .toList());
  }
}
