package partproof.moisture.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.SheetCell;
import partproof.input.TableRow;

/** A row read as the names of a log's columns. */
final class Header {
  private final TableRow row;
  private final Map<Column, List<Integer>> columns = new EnumMap<>(Column.class);

  Header(TableRow row) {
    this.row = row;
    for (Column column : Column.values()) {
      List<Integer> own = named(column, false);
      List<Integer> found = own.isEmpty() ? named(column, true) : own;
      if (!found.isEmpty()) {
        columns.put(column, found);
      }
    }
  }

  private List<Integer> named(Column column, boolean loosely) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> column.isNamed(row.text(i), loosely))
        .boxed()
        .toList();
  }

  /** The columns that a log needs and this row does not name. */
  List<String> missing() {
    List<String> missing = new ArrayList<>();
    Stream.of(Column.REEL, Column.PART, Column.TIME, Column.EVENT)
        .filter(column -> !has(column) && !(column == Column.TIME && has(Column.DATE)))
        .forEach(column -> missing.add(column.label()));
    return missing;
  }

  void requireDistinct() {
    columns.forEach(
        (column, found) -> {
          if (found.size() > 1) {
            throw new BadInputException(
                "both '%s' and '%s' can be the %s; rename one"
                    .formatted(row.text(found.get(0)), row.text(found.get(1)), column.label()));
          }
        });
  }

  /** Whether the header stands again, as on each printed page or in files that were joined. */
  boolean isRepeatedBy(TableRow other) {
    return other.texts().equals(row.texts());
  }

  boolean has(Column column) {
    return columns.containsKey(column);
  }

  int width() {
    return row.cells().size();
  }

  SheetCell cell(TableRow of, Column column) {
    List<Integer> found = columns.get(column);
    return found == null ? SheetCell.EMPTY : of.cell(found.get(0));
  }

  /** In lower case; empty if there is no such column. */
  String heading(Column column) {
    return Column.fold(cell(row, column).text());
  }
}
