package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.datasheet.layout.Lines;
import partproof.part.Box;

/** Tables with no rulings between their columns. */
final class SpacedTables {
  private static final double MAX_LINE_GAP_EM = 3.2;
  private static final int MAX_LINES_BETWEEN_ROWS = 2;
  private static final int MAX_VALUE_LENGTH = 28;

  private final List<Placed> tables = new ArrayList<>();
  private final List<Span> free = new ArrayList<>();

  SpacedTables(List<Span> lines, int page) {
    List<List<Span>> cut = lines.stream().map(SpacedTables::cells).toList();
    int start = 0;
    while (start < lines.size()) {
      int last = isRow(cut.get(start)) ? lastRow(cut, start) : start;
      if (last > start) {
        tables.add(Placed.table(grid(cut.subList(start, last + 1)), page));
      } else {
        free.add(lines.get(start));
      }
      start = last + 1;
    }
  }

  List<Placed> tables() {
    return tables;
  }

  /** The lines that stand in no table. */
  List<Span> free() {
    return free;
  }

  private static List<Span> cells(Span line) {
    return line.split(Gutters.CELL_GAP_EM).stream()
        .filter(cell -> !cell.text().matches("[•●■◆◇➤▪·※]"))
        .toList();
  }

  /** Two columns of prose are no row: a row ends in something short. */
  private static boolean isRow(List<Span> cells) {
    if (cells.size() < 2) {
      return false;
    }
    long brief =
        cells.stream().skip(1).filter(cell -> Lines.width(cell.text()) <= MAX_VALUE_LENGTH).count();
    return cells.size() > 2
        ? brief > 0
        : brief > 0 && cells.get(0).text().length() > 2 && !Lines.startsItem(cells.get(1).text());
  }

  private static int lastRow(List<List<Span>> cut, int start) {
    int last = start;
    double width = extent(cut.get(start)).width();
    for (int i = start + 1;
        i < cut.size() && i - last <= MAX_LINES_BETWEEN_ROWS + 1 && !cut.get(i).isEmpty();
        i++) {
      Span above = cut.get(i - 1).get(0);
      boolean apart =
          cut.get(i).get(0).baseline() - above.baseline() > above.size() * MAX_LINE_GAP_EM;
      if (apart || (!isRow(cut.get(i)) && extent(cut.get(i)).width() > width * 0.6)) {
        break;
      }
      last = isRow(cut.get(i)) ? i : last;
    }
    return last;
  }

  /** A line between rows is a wrapped or merged cell, and goes with the nearest row. */
  private static List<List<Patch>> grid(List<List<Span>> lines) {
    List<List<Span>> anchors = lines.stream().filter(SpacedTables::isRow).toList();
    Gutters gutters = Gutters.of(anchors);
    Map<List<Span>, List<Span>> rows = new LinkedHashMap<>();
    for (List<Span> line : lines) {
      double y = line.get(0).baseline();
      List<Span> anchor =
          Collections.min(
              anchors, Comparator.comparingDouble(a -> Math.abs(a.get(0).baseline() - y)));
      boolean wrapped = Math.abs(anchor.get(0).baseline() - y) < anchor.get(0).size() * 1.3;
      rows.computeIfAbsent(wrapped ? anchor : line, key -> new ArrayList<>()).addAll(line);
    }
    return rows.values().stream()
        .map(cells -> gutters.patches(cells, extent(cells).top(), extent(cells).bottom()))
        .toList();
  }

  private static Box extent(List<Span> cells) {
    return cells.stream().map(Span::box).reduce(Box::union).orElseThrow();
  }
}
