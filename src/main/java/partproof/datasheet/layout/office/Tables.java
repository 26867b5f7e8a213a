package partproof.datasheet.layout.office;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Table;
import partproof.part.Place;

/** Makes a {@link Table} of rows that belong together. */
final class Tables {
  private Tables() {}

  /** Columns in which no cell begins are only spacing, or the inside of merged cells. */
  static Table of(List<GridRow> rows) {
    int width = rows.stream().mapToInt(GridRow::size).max().orElse(0);
    List<Integer> columns =
        IntStream.range(0, width)
            .filter(c -> rows.stream().anyMatch(row -> row.starts(c)))
            .boxed()
            .toList();
    return new Table(
        rows.stream().flatMap(Tables::unstacked).map(row -> cells(row, columns)).toList());
  }

  private static List<Cell> cells(GridRow row, List<Integer> columns) {
    Cell blank = new Cell("", Place.cell(row.at(row.firstColumn()).place()));
    return columns.stream()
        .map(row::at)
        .map(entry -> entry.place().isEmpty() ? blank : entry.cell())
        .toList();
  }

  /** Some writers put R, G and B on three lines of one cell, and their values likewise. */
  private static Stream<GridRow> unstacked(GridRow row) {
    List<List<String>> cells = row.filled().stream().map(PlacedText::lines).toList();
    int depth =
        cells.stream()
            .filter(lines -> lines.stream().allMatch(PlacedText::isFigure))
            .mapToInt(List::size)
            .max()
            .orElse(1);
    if (depth < 2 || cells.stream().filter(lines -> lines.size() == depth).count() < 2) {
      return Stream.of(row);
    }
    return IntStream.range(0, depth)
        .mapToObj(
            line ->
                new GridRow(
                    row.entries().stream()
                        .map(e -> e.lines().size() == depth ? e.with(e.lines().get(line)) : e)
                        .toList()));
  }
}
