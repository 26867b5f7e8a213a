package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.part.Box;

/** Parts a ruled row that holds several, as one with a line each for red, green and blue does. */
final class UnruledRows {
  private static final Pattern COLOUR =
      Pattern.compile("[RGBW][A-Z\\d]?|(?i:.{0,10}(?:red|green|blue|white))|[红绿蓝白].{0,4}");

  private static final Pattern WRAPPED = Pattern.compile("[a-z(（]");

  private static final Pattern CASE = Pattern.compile("^•|[=<>≤≥]");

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
            .filter(Patch::isMostlyFigures)
            .map(Patch::lines)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    // Figures alone may be one value in two languages; a second cell must step with them.
    if (levels.size() < 2) {
      return List.of(row);
    }
    boolean labelled =
        own.stream().anyMatch(patch -> !patch.isMostlyFigures() && steps(patch, levels));
    List<List<Patch>> headed = labelled ? List.of(row) : underHeading(row, own, levels);
    if (headed.size() > 1 || own.stream().filter(patch -> steps(patch, levels)).count() < 2) {
      return headed;
    }
    // Left of a column of colours stands one label, however many lines it wraps to.
    int colours =
        IntStream.range(0, own.size())
            .filter(
                i ->
                    steps(own.get(i), levels)
                        && own.get(i).lines().stream()
                            .allMatch(line -> COLOUR.matcher(line.text()).matches()))
            .findFirst()
            .orElse(0);
    List<List<Patch>> rows = new ArrayList<>();
    for (Span level : levels) {
      Map<Patch, Patch> parts = new HashMap<>();
      for (Patch patch : own) {
        if ((steps(patch, levels) && own.indexOf(patch) >= colours)
            || (patch.isFigures() && isAligned(patch, levels))) {
          Box box =
              new Box(
                  patch.box().left(), level.box().top(), patch.box().right(), level.box().bottom());
          parts.put(
              patch,
              new Patch(box, patch.lines().stream().filter(line -> isLevel(line, level)).toList()));
        } else {
          withItsCase(patch, levels, level).ifPresent(part -> parts.put(patch, part));
        }
      }
      rows.add(row.stream().map(patch -> parts.getOrDefault(patch, patch)).toList());
    }
    return rows;
  }

  /** A label may have a condition for each level, under it or beside it. */
  private static Optional<Patch> withItsCase(Patch patch, List<Span> levels, Span level) {
    List<Span> lines = patch.blockByBlock();
    int common = lines.size() - levels.size();
    if (common < 1
        || !IntStream.range(0, levels.size())
            .allMatch(
                i ->
                    isLevel(lines.get(common + i), levels.get(i))
                        && CASE.matcher(lines.get(common + i).text()).find())) {
      return Optional.empty();
    }
    List<Span> own = new ArrayList<>(lines.subList(0, common));
    own.add(lines.get(common + levels.indexOf(level)));
    return Optional.of(new Patch(patch.box(), own));
  }

  /** A label may be a heading over a line for each figure: "Preheat", then its three limits. */
  private static List<List<Patch>> underHeading(
      List<Patch> row, List<Patch> own, List<Span> levels) {
    List<Span> label = own.get(0).lines();
    if (label.size() != levels.size() + 1
        || own.get(0).isMostlyFigures()
        || label.stream().skip(1).anyMatch(line -> WRAPPED.matcher(line.text()).lookingAt())) {
      return List.of(row);
    }
    return IntStream.range(0, levels.size())
        .mapToObj(
            i -> {
              Map<Patch, Patch> parts = new HashMap<>();
              parts.put(
                  own.get(0), new Patch(own.get(0).box(), List.of(label.get(0), label.get(i + 1))));
              own.stream()
                  .filter(patch -> patch.lines().size() == levels.size())
                  .forEach(
                      patch ->
                          parts.put(patch, new Patch(patch.box(), List.of(patch.lines().get(i)))));
              return row.stream().map(patch -> parts.getOrDefault(patch, patch)).toList();
            })
        .toList();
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
