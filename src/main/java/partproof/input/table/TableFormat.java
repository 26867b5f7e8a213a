package partproof.input.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.text.Text;

/** What one kind of table holds, such as a price list or a moisture log. */
public interface TableFormat {
  /** In the order in which a person is offered them. */
  List<Field> fields();

  /** The headings that a person is offered for a column. */
  default List<String> choices() {
    return fields().stream().map(Field::id).distinct().toList();
  }

  /** The required columns that a row does not name. It is the header if there are none. */
  List<String> missing(Header header);

  /**
   * Whether leaving a column unread could change a figure, so that a person must decide.
   *
   * @param cells its filled cells, of which there is at least one
   */
  boolean couldChangeAFigure(Heading heading, List<String> cells);

  /** Why a column that is read cannot be trusted beside the header's others, if it cannot. */
  default Optional<String> doubt(Header header, TableColumn column) {
    return Optional.empty();
  }

  /** What a person can do about an unclear column. */
  default String remedy(String heading) {
    return Text.of("input.table:table_format.say_what_holds_map", heading);
  }

  /** The field that a heading names. A format whose headings are not a fixed list overrides it. */
  default Optional<Field.Match> match(String text) {
    Heading heading = Heading.of(text);
    return matches(heading)
        .min(Comparator.comparingInt(Field.Match::rank))
        .or(
            () ->
                heading.withBareUnit().stream()
                    .flatMap(this::matches)
                    .filter(m -> m.field().units() != null && m.field().takes(m.heading().unit()))
                    .findFirst());
  }

  private Stream<Field.Match> matches(Heading heading) {
    List<String> spellings = heading.spellings();
    return fields().stream().flatMap(field -> field.match(heading, spellings).stream());
  }
}
