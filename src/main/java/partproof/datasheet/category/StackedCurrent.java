package partproof.datasheet.category;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.part.Key;
import partproof.part.Reading;

/** A transistor's continuous current, where one row stacks it over its hot and pulsed ones. */
final class StackedCurrent {
  private static final Phrase LABEL =
      Words.phrase(
          "(?:drain|collector) current(?:(?!puls|peak).)*continuous|continuous (?:drain|collector) current");
  private static final Phrase FIGURES =
      Words.phrase("^[-±]? ?([\\d.]{1,6})(?: [-±]? ?[\\d.]{1,6}){1,5}$");

  private StackedCurrent() {}

  static void read(List<Grid> grids, Claims claims) {
    grids.stream()
        .flatMap(grid -> grid.rows().stream())
        .filter(row -> LABEL.isIn(row.text(0)) || LABEL.isIn(row.text(1)))
        .flatMap(row -> topFigure(row).stream())
        .findFirst()
        .ifPresent(current -> claims.fromProse(Key.TRANSISTOR_CURRENT, current));
  }

  private static Optional<Reading> topFigure(Row row) {
    return row.filledColumns()
        .boxed()
        .flatMap(c -> FIGURES.first(row.text(c)).map(at -> at.group(1) + " " + unit(row)).stream())
        .findFirst()
        .flatMap(Notation::parse)
        .flatMap(quantity -> quantity.in(Key.TRANSISTOR_CURRENT.id(), null))
        .map(bounds -> Reading.of(Bound.MAX.claimLone(bounds), row.evidence()));
  }

  /** The units may be stacked too. */
  private static String unit(Row row) {
    return row.text(row.size() - 1).replaceFirst(" .*", "");
  }
}
