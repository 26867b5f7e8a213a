package partproof.datasheet.category;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.ParameterRows;
import partproof.datasheet.table.Row;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.quantity.Unit;

/** A series' table with a row for each type and a column for each value. */
final class TypeTable {
  private record Column(String category, Key key, Bound bound, Phrase head, Phrase never) {}

  private static final List<Column> COLUMNS =
      DataFile.rows(TypeTable.class, "type-columns.tsv").stream()
          .map(
              row ->
                  new Column(
                      row.get(0),
                      new Key(row.get(1)),
                      Bound.valueOf(row.get(2).toUpperCase(Locale.ROOT)),
                      Words.phrase(row.get(3)),
                      Words.phrase(row.get(4))))
          .toList();
  private static final Phrase TYPE =
      Words.phrase("(?=.*\\d)(?=.*[a-z])(?![\\d.]+[a-z]{1,2}$)[a-z\\d][a-z\\d.μ/()_-]{3,30}");

  /** One for the unidirectional type and one for the bidirectional. */
  private static final int TYPE_COLUMNS = 2;

  private static final int MAX_HEADER_ROWS = 6;

  private TypeTable() {}

  static void read(Category category, List<Grid> grids, Claims claims) {
    for (Column column : COLUMNS) {
      if (column.category.equals(category.label())) {
        read(column, grids, claims);
      }
    }
  }

  private static void read(Column column, List<Grid> grids, Claims claims) {
    List<Row> header = List.of();
    for (Grid grid : grids) {
      List<Row> rows = grid.rows();
      List<Row> own = rows.stream().takeWhile(row -> types(row).isEmpty()).toList();
      // On the next page a table may go on without its header.
      if (!own.isEmpty() || header.isEmpty() || header.get(0).size() != rows.get(0).size()) {
        header = own.size() <= MAX_HEADER_ROWS ? own : List.of();
      }
      for (int c = 1; c < rows.get(0).size(); c++) {
        String head = head(header, c);
        if (column.head.isIn(head) && !column.never.isIn(head)) {
          claims.startTable();
          for (Row row : rows) {
            read(column, row, c, unit(column, header, c), claims);
          }
          break;
        }
      }
    }
  }

  private static void read(Column column, Row row, int at, Optional<Unit> unit, Claims claims) {
    String key = column.key.id();
    for (int type : types(row)) {
      row.quantity(at)
          .flatMap(quantity -> quantity.in(key, unit.orElse(null)))
          .map(column.bound::claimLone)
          .filter(bounds -> Plausibility.allows(key, bounds))
          .ifPresent(
              bounds -> {
                Reading reading = Reading.of(bounds, row.evidence(List.of(type, at)));
                claims.fromTable(column.key, reading, row.cell(type).text());
                row.markUnderstood();
              });
    }
  }

  private static List<Integer> types(Row row) {
    return row.filledColumns()
        .filter(c -> c < TYPE_COLUMNS && TYPE.is(row.text(c)) && !row.isQuantity(c))
        .boxed()
        .toList();
  }

  /** Without a caption that spans the table. */
  private static String head(List<Row> header, int column) {
    return header.stream()
        .filter(row -> row.filledColumns().count() > 1)
        .map(row -> row.text(column).replace(" ", ""))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("|"));
  }

  /** Volts are the only unit that such a column is ever given in, so may go unsaid. */
  private static Optional<Unit> unit(Column column, List<Row> header, int at) {
    return IntStream.range(0, header.size())
        .mapToObj(r -> header.get(r).text(at))
        .flatMap(text -> Unit.parse(text).or(() -> ParameterRows.unitIn(text)).stream())
        .findFirst()
        .or(
            () ->
                Unit.parse(Keys.info(column.key.id()).unit()).filter(u -> u.symbol().equals("V")));
  }
}
