package partproof.datasheet.layout;

import java.util.List;
import java.util.stream.Stream;

/** A grid whose rows are all as long. A merged cell stands in each slot that it covers. */
public record Table(List<List<Cell>> rows) implements Block {
  /** Pads short rows with empty cells. */
  public Table {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    rows = rows.stream().filter(row -> !row.isEmpty()).map(row -> padded(row, width)).toList();
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  private static List<Cell> padded(List<Cell> row, int width) {
    Cell empty = new Cell("", row.get(row.size() - 1).place());
    return Stream.concat(row.stream(), Stream.generate(() -> empty)).limit(width).toList();
  }
}
