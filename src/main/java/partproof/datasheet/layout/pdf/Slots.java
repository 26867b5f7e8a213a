package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Operations on a grid of {@link Patch}es. */
final class Slots {
  private Slots() {}

  static List<List<Patch>> transposed(List<List<Patch>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
        .toList();
  }

  /** Drops the rows and columns that stray rulings made: those that add no text to a neighbour. */
  static List<List<Patch>> compact(List<List<Patch>> rows, Patch outside) {
    return transposed(withoutRepeats(transposed(withoutRepeats(rows, outside)), outside));
  }

  private static List<List<Patch>> withoutRepeats(List<List<Patch>> rows, Patch outside) {
    List<List<Patch>> kept = new ArrayList<>();
    for (List<Patch> row : rows) {
      if (row.stream().allMatch(patch -> patch.equals(outside) || patch.lines().isEmpty())) {
        continue;
      }
      if (!kept.isEmpty() && addsNothing(row, kept.get(kept.size() - 1))) {
        continue;
      }
      if (!kept.isEmpty() && addsNothing(kept.get(kept.size() - 1), row)) {
        kept.remove(kept.size() - 1);
      }
      kept.add(row);
    }
    return kept;
  }

  private static boolean addsNothing(List<Patch> row, List<Patch> neighbour) {
    return IntStream.range(0, row.size())
        .allMatch(i -> row.get(i).lines().isEmpty() || row.get(i).equals(neighbour.get(i)));
  }
}
