package partproof.pixel.sheet;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Colour;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.ParameterRows;
import partproof.datasheet.table.Row;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.quantity.Unit;

/** The current of one colour, where a pixel's sheet gives it only beside the optical figures. */
final class WorkingCurrent {
  private static final Key KEY = Key.ELECTRICAL_STATED_CHANNEL_CURRENT;
  private static final Phrase HEADER = Words.phrase("(?:working|operating) ?current|工作电流");

  private WorkingCurrent() {}

  static void read(Outline outline, Claims claims) {
    // A plain LED's current is its user's choice.
    if (!claims.has(Key.TIMING_T0H) || claims.has(Key.ELECTRICAL_CHANNEL_CURRENT)) {
      return;
    }
    for (Grid grid : outline.grids()) {
      int column = grid.column(HEADER);
      if (column > 0 && !claims.has(KEY)) {
        grid.rows().stream()
            .flatMap(row -> ofRed(grid, row, column).stream())
            .findFirst()
            .ifPresent(current -> claims.fromProse(KEY, current));
      }
    }
  }

  private static Optional<Reading> ofRed(Grid grid, Row row, int column) {
    List<Integer> red =
        row.filledColumns()
            .filter(c -> Colour.namedIn(List.of(row.text(c))).equals(Optional.of(Colour.RED)))
            .boxed()
            .toList();
    if (red.isEmpty()) {
      return Optional.empty();
    }
    Optional<Unit> unit =
        grid.headerRows().stream()
            .flatMap(header -> ParameterRows.unitIn(header.text(column)).stream())
            .findFirst();
    return row.quantity(column)
        .flatMap(current -> current.in(KEY.id(), unit.orElse(null)))
        .map(current -> Reading.of(current, row.evidence(List.of(red.get(0), column))));
  }
}
