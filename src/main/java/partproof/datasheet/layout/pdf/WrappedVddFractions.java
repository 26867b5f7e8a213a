package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A narrow column breaks "0.7 VDD" in two, and the first half alone would be read as volts. */
final class WrappedVddFractions {
  private static final Pattern SHARE = Pattern.compile("0\\.\\d+ ?[x×*]?");
  private static final Pattern SUPPLY = Pattern.compile("(?i)[x×*]? ?V ?(?:DD|CC)");

  private WrappedVddFractions() {}

  /** Makes one row of both halves, and of the centred cells that stand between them. */
  static List<List<Span>> joined(List<List<Span>> lines) {
    List<List<Span>> rows = new ArrayList<>();
    for (List<Span> line : lines) {
      int last = rows.size() - 1;
      int first = last > 0 && isBetween(rows.get(last), line) ? last - 1 : last;
      rows.add(line);
      if (first >= 0 && ends(rows.get(first), line)) {
        List<List<Span>> parts = rows.subList(first, rows.size());
        List<Span> whole = parts.stream().flatMap(List::stream).toList();
        parts.clear();
        rows.add(whole);
      }
    }
    return rows;
  }

  /** Whether the line holds the second half of a figure of the row. */
  static boolean ends(List<Span> row, List<Span> line) {
    return line.stream()
            .filter(cell -> SUPPLY.matcher(cell.text()).matches())
            .anyMatch(supply -> row.stream().anyMatch(cell -> isShareOf(cell, supply)))
        && !hasFigure(line);
  }

  private static boolean isBetween(List<Span> middle, List<Span> line) {
    return middle.stream()
        .noneMatch(cell -> line.stream().anyMatch(low -> Gutters.overlap(cell.box(), low.box())));
  }

  private static boolean isShareOf(Span cell, Span supply) {
    return Gutters.overlap(cell.box(), supply.box()) && SHARE.matcher(cell.text()).matches();
  }

  private static boolean hasFigure(List<Span> line) {
    return line.stream().anyMatch(cell -> Patch.isFigure(cell.text()));
  }
}
