package partproof.datasheet.layout.office;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Puts tables that stand beside each other on a worksheet one after the other. */
final class SideBySide {
  /** Longer than a unit. */
  private static final Pattern NAME = Pattern.compile("\\p{L}{4}|\\p{IsHan}{2}|[A-Z]{3}");

  private static final GridRow BLANK = new GridRow(List.of());

  private SideBySide() {}

  static List<GridRow> stacked(List<GridRow> rows) {
    List<GridRow> stacked = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= rows.size(); end++) {
      if (end == rows.size() || rows.get(end).filled().isEmpty()) {
        if (end > start) {
          stack(rows.subList(start, end), stacked);
          stacked.add(BLANK);
        }
        start = end + 1;
      }
    }
    return stacked;
  }

  /** An empty column parts two tables only if each side could stand alone; else it is spacing. */
  private static void stack(List<GridRow> band, List<GridRow> stacked) {
    List<GridRow> tabular = band.stream().filter(row -> row.filled().size() > 1).toList();
    int width = band.stream().mapToInt(GridRow::size).max().orElse(0);
    int from = 0;
    for (int gutter = 1; gutter < width - 1; gutter++) {
      if (isEmpty(tabular, gutter)
          && !isEmpty(tabular, gutter + 1)
          && standsAlone(tabular, from, gutter)
          && standsAlone(tabular, gutter, width)) {
        stacked.addAll(only(band, from, gutter));
        // Two blank rows, since a table may go on over one.
        stacked.addAll(List.of(BLANK, BLANK));
        from = gutter;
      }
    }
    stacked.addAll(from == 0 ? band : only(band, from, width));
  }

  private static List<GridRow> only(List<GridRow> band, int from, int to) {
    return band.stream().map(row -> row.only(from, to)).toList();
  }

  private static boolean isEmpty(List<GridRow> rows, int column) {
    return rows.stream().allMatch(row -> row.at(column).isEmpty());
  }

  /** Whether some row both names a thing and gives a figure in these columns. */
  private static boolean standsAlone(List<GridRow> rows, int from, int to) {
    return rows.stream()
        .anyMatch(
            row ->
                IntStream.range(from, to).anyMatch(c -> row.at(c).isFigure())
                    && IntStream.range(from, to).mapToObj(row::at).anyMatch(SideBySide::isName));
  }

  private static boolean isName(PlacedText entry) {
    return !entry.isFigure() && !entry.text().contains("=") && NAME.matcher(entry.text()).find();
  }
}
