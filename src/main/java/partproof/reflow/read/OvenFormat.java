package partproof.reflow.read;

import java.util.List;
import partproof.input.table.Field;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableFormat;

/**
 * What a person may map a log's column to. Loggers name their columns freely, so {@link
 * ColumnChoice} tells the others by their words and by how their numbers move.
 */
final class OvenFormat implements TableFormat {
  static final Field TIME =
      Field.of("time").withUnits(unit -> TimeScale.in(LogHeading.of(unit).words()).isPresent());
  static final Field PROBE =
      Field.of("probe")
          .withUnits(unit -> LogHeading.of("(" + unit + ")").scale().isPresent())
          .repeating();

  @Override
  public List<Field> fields() {
    return List.of(TIME, PROBE);
  }

  @Override
  public List<String> missing(Header header) {
    return List.of();
  }

  @Override
  public boolean couldChangeAFigure(Heading heading, List<String> cells) {
    return false;
  }
}
