package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import partproof.part.Box;

/** Parts a ruled row that holds several, as one with a line each for red, green and blue does. */
final class UnruledRows {
  private UnruledRows() {}

  static List<List<Patch>> split(List<List<Patch>> rows) {
    List<List<Patch>> result = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Set<Patch> shared = new HashSet<>();
      shared.addAll(r > 0 ? rows.get(r - 1) : List.of());
      shared.addAll(r + 1 < rows.size() ? rows.get(r + 1) : List.of());
      result.addAll(split(rows.get(r), shared));
    }
    return result;
  }

  private static List<List<Patch>> split(List<Patch> row, Set<Patch> shared) {
    List<Patch> own = row.stream().distinct().filter(patch -> !shared.contains(patch)).toList();
    List<Span> levels =
        own.stream()
            .filter(Patch::isFigures)
            .map(Patch::lines)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    // Figures alone may be one value in two languages; a second cell must step with them.
    if (levels.size() < 2 || own.stream().filter(patch -> steps(patch, levels)).count() < 2) {
      return List.of(row);
    }
    List<List<Patch>> rows = new ArrayList<>();
    for (Span level : levels) {
      Map<Patch, Patch> parts = new HashMap<>();
      for (Patch patch : own) {
        if (steps(patch, levels) || (patch.isFigures() && isAligned(patch, levels))) {
          Box box =
              new Box(
                  patch.box().left(), level.box().top(), patch.box().right(), level.box().bottom());
          parts.put(
              patch,
              new Patch(box, patch.lines().stream().filter(line -> isLevel(line, level)).toList()));
        }
      }
      rows.add(row.stream().map(patch -> parts.getOrDefault(patch, patch)).toList());
    }
    return rows;
  }

  private static boolean steps(Patch patch, List<Span> levels) {
    return patch.lines().size() == levels.size() && isAligned(patch, levels);
  }

  private static boolean isAligned(Patch patch, List<Span> levels) {
    return patch.lines().stream()
        .allMatch(line -> levels.stream().anyMatch(level -> isLevel(line, level)));
  }

  private static boolean isLevel(Span line, Span level) {
    return Math.abs(line.baseline() - level.baseline()) < level.size() * 0.5;
  }
}
