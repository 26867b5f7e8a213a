package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.List;

/**
 * Ratings, electrical, optical and timing tables. One grid may hold several, each with a header.
 */
final class ParameterTable implements TableReader {
  @Override
  public boolean accepts(Grid grid) {
    return grid.width() > 1;
  }

  @Override
  public void read(Grid grid, Claims claims) {
    List<Passage> captions = grid.captions();
    List<Row> header = new ArrayList<>();
    List<Row> body = new ArrayList<>();
    for (Row row : grid.rows()) {
      boolean isCaption = isCaption(row);
      boolean isHeader = !isCaption && isHeader(row, body.isEmpty());
      if ((isCaption || isHeader) && !body.isEmpty()) {
        readRows(captions, header, body, claims);
        body = new ArrayList<>();
      }
      if (isCaption) {
        captions = List.of(Passage.of(row.cell(row.filledColumns().findFirst().orElseThrow())));
      } else if (isHeader) {
        boolean continues =
            !header.isEmpty() && isDirectlyBelow(grid, header.get(header.size() - 1), row);
        header = continues ? header : new ArrayList<>();
        header.add(row);
        row.markUnderstood();
      } else {
        body.add(row);
      }
    }
    if (!body.isEmpty()) {
      readRows(captions, header, body, claims);
    }
  }

  private static boolean isDirectlyBelow(Grid grid, Row upper, Row lower) {
    return grid.rows().indexOf(upper) + 1 == grid.rows().indexOf(lower);
  }

  private static boolean isCaption(Row row) {
    return row.filledColumns().count() == 1 && Section.kindNamed(row.text()).isPresent();
  }

  private static boolean isHeader(Row row, boolean atTop) {
    long named = row.filledColumns().filter(c -> Column.roleNamed(row.text(c)).isPresent()).count();
    if (row.hasQuantity()) {
      return named >= 3;
    }
    // A first row of data can be unreadable too, "260°C for 6 s", but then it has a lone figure.
    return atTop ? named > 0 || !row.text().matches(".* [<>≤≥+-]?\\d.*") : named >= 3;
  }

  private static void readRows(
      List<Passage> captions, List<Row> header, List<Row> body, Claims claims) {
    Columns columns = Columns.of(header, body);
    Section section = Section.of(captions, header, body, columns);
    if (section.kind() == Section.Kind.FOREIGN) {
      return;
    }
    ParameterRows rows = new ParameterRows(section, claims);
    Entry above = null;
    for (Row row : body) {
      above = Entry.of(row, columns, above);
      rows.read(above);
    }
  }
}
