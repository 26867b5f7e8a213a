package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Operations on a grid of {@link Patch}es. */
final class PatchGrid {
  private static final double MIN_COLUMN_WIDTH = 16;

  private PatchGrid() {}

  static List<List<Patch>> transposed(List<List<Patch>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
        .toList();
  }

  /**
   * Drops the rows and columns that stray rulings made: those that add no text to a neighbour. A
   * column wide enough for a figure stays, since on the page before it may have had some.
   */
  static List<List<Patch>> compact(List<List<Patch>> rows, Patch outside) {
    Predicate<Patch> blank = patch -> patch.lines().isEmpty();
    Predicate<Patch> sliver =
        blank.and(patch -> patch.equals(outside) || patch.box().width() < MIN_COLUMN_WIDTH);
    return transposed(
        withoutSplitHeads(withoutRepeats(transposed(withoutRepeats(rows, blank)), sliver)));
  }

  /** A ruling through the header alone leaves a blank head over half of the next column. */
  private static List<List<Patch>> withoutSplitHeads(List<List<Patch>> columns) {
    return IntStream.range(0, columns.size())
        .filter(
            c ->
                (c == 0 || !isHalfOf(columns.get(c), columns.get(c - 1)))
                    && (c + 1 == columns.size() || !isHalfOf(columns.get(c), columns.get(c + 1))))
        .mapToObj(columns::get)
        .toList();
  }

  private static boolean isHalfOf(List<Patch> column, List<Patch> other) {
    int rows = column.size();
    return rows > 2
        && column.get(0).lines().isEmpty()
        && !other.get(0).lines().isEmpty()
        && column.subList(1, rows).equals(other.subList(1, rows));
  }

  private static List<List<Patch>> withoutRepeats(
      List<List<Patch>> rows, Predicate<Patch> nothing) {
    List<List<Patch>> kept = new ArrayList<>();
    for (List<Patch> row : rows) {
      if (row.stream().allMatch(nothing)
          || (!kept.isEmpty() && addsNothing(row, kept.get(kept.size() - 1), nothing))) {
        continue;
      }
      if (!kept.isEmpty() && addsNothing(kept.get(kept.size() - 1), row, nothing)) {
        kept.remove(kept.size() - 1);
      }
      kept.add(row);
    }
    return kept;
  }

  private static boolean addsNothing(
      List<Patch> row, List<Patch> neighbour, Predicate<Patch> nothing) {
    return IntStream.range(0, row.size())
        .allMatch(i -> nothing.test(row.get(i)) || row.get(i).equals(neighbour.get(i)));
  }
}
