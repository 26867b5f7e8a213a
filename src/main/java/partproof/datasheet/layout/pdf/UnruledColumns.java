package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parts a ruled column that holds several, as "MIN TYP MAX" often does. */
final class UnruledColumns {
  private UnruledColumns() {}

  static List<List<Patch>> split(List<List<Patch>> rows) {
    List<List<Patch>> columns = PatchGrid.transposed(rows);
    List<List<Patch>> result = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      Set<Patch> shared = new HashSet<>();
      shared.addAll(c > 0 ? columns.get(c - 1) : List.of());
      shared.addAll(c + 1 < columns.size() ? columns.get(c + 1) : List.of());
      result.addAll(split(columns.get(c), shared));
    }
    return PatchGrid.transposed(result);
  }

  private static List<List<Patch>> split(List<Patch> column, Set<Patch> shared) {
    List<Patch> own = column.stream().distinct().filter(patch -> !shared.contains(patch)).toList();
    List<List<Span>> parted =
        own.stream()
            .flatMap(patch -> patch.lines().stream())
            .map(line -> line.split(Gutters.CELL_GAP_EM))
            .filter(cells -> cells.size() > 1)
            .toList();
    boolean headsBounds =
        parted.stream()
            .anyMatch(
                cells ->
                    cells.stream()
                        .allMatch(cell -> cell.text().matches("(?i)(?:min|typ|nom|max)\\.?")));
    boolean holdsFigures =
        parted.stream()
                .filter(cells -> cells.stream().allMatch(cell -> Patch.isFigure(cell.text())))
                .count()
            > 1;
    if (!headsBounds && !holdsFigures && parted.size() * 2 <= Math.max(own.size(), 2)) {
      return List.of(column);
    }
    Gutters gutters = Gutters.of(parted);
    Map<Patch, List<Patch>> parts = new HashMap<>();
    for (Patch patch : own) {
      List<Span> cells =
          patch.lines().stream().flatMap(line -> line.split(Gutters.CELL_GAP_EM).stream()).toList();
      parts.put(patch, gutters.patches(cells, patch.box().top(), patch.box().bottom()));
    }
    int width = gutters.columns().size();
    return PatchGrid.transposed(
        column.stream()
            .map(patch -> parts.getOrDefault(patch, Collections.nCopies(width, patch)))
            .toList());
  }
}
