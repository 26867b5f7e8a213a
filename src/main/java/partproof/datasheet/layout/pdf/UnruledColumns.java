package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Parts a ruled column that holds several, as "MIN TYP MAX" often does. */
final class UnruledColumns {
  private static final Pattern BOUND =
      Pattern.compile("(?i)(?:min|typ|nom|max)\\.?(?:\\(\\d\\)|[†‡*])?");
  private static final Pattern NUMBER = Pattern.compile("[±+−\\p{Pd}]?\\d+(?:\\.\\d+)?\\**");
  private static final double WORD_GAP_EM = 0.2;

  /** Wider than the space that groups thousands. */
  private static final double FIGURE_GAP_EM = 0.4;

  private UnruledColumns() {}

  static List<List<Patch>> split(List<List<Patch>> rows) {
    List<List<Patch>> columns =
        PatchGrid.transposed(rows.stream().map(UnruledColumns::withOwnHeads).toList());
    List<List<Patch>> result = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      Set<Patch> shared = new HashSet<>();
      shared.addAll(c > 0 ? columns.get(c - 1) : List.of());
      shared.addAll(c + 1 < columns.size() ? columns.get(c + 1) : List.of());
      result.addAll(split(columns.get(c), shared));
    }
    return PatchGrid.transposed(result);
  }

  /** "Min Typ Max" may stand in one cell over three ruled columns. */
  private static List<Patch> withOwnHeads(List<Patch> row) {
    List<Patch> parted = new ArrayList<>(row);
    for (int c = 0; c + 1 < row.size(); c++) {
      Patch patch = parted.get(c);
      if (patch.equals(row.get(c + 1)) && patch.lines().size() == 1 && row.indexOf(patch) == c) {
        List<Span> heads = cells(patch.lines().get(0));
        if (heads.size() == row.lastIndexOf(patch) - c + 1 && allAre(BOUND, heads)) {
          for (int i = 0; i < heads.size(); i++) {
            parted.set(c + i, new Patch(heads.get(i).box(), List.of(heads.get(i))));
          }
        }
      }
    }
    return parted;
  }

  /** In narrow columns, heads and figures stand as close as words do. */
  private static List<Span> cells(Span line) {
    int space = line.text().indexOf(' ');
    if (space > 0 && BOUND.matcher(line.text()).region(0, space).matches()) {
      List<Span> words = line.split(WORD_GAP_EM);
      if (allAre(BOUND, words)) {
        return words;
      }
    } else if (space > 0 && NUMBER.matcher(line.text()).region(0, space).matches()) {
      List<Span> words = line.split(FIGURE_GAP_EM);
      if (allAre(NUMBER, words)) {
        return words;
      }
    }
    return line.split(Gutters.CELL_GAP_EM);
  }

  private static boolean allAre(Pattern kind, List<Span> cells) {
    return cells.stream().allMatch(cell -> kind.matcher(cell.text()).matches());
  }

  private static List<List<Patch>> split(List<Patch> column, Set<Patch> shared) {
    List<Patch> own = column.stream().distinct().filter(patch -> !shared.contains(patch)).toList();
    List<List<Span>> parted =
        own.stream()
            .flatMap(patch -> patch.lines().stream())
            .map(UnruledColumns::cells)
            .filter(cells -> cells.size() > 1)
            .toList();
    boolean headsBounds = parted.stream().anyMatch(cells -> allAre(BOUND, cells));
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
      List<Span> cells = patch.lines().stream().flatMap(line -> cells(line).stream()).toList();
      parts.put(patch, gutters.patches(cells, patch.box().top(), patch.box().bottom()));
    }
    int width = gutters.columns().size();
    return PatchGrid.transposed(
        column.stream()
            .map(patch -> parts.getOrDefault(patch, Collections.nCopies(width, patch)))
            .toList());
  }
}
