package partproof.input.table;

import partproof.text.Text;

/**
 * How one column of a file was taken.
 *
 * @param index counted from 0
 * @param heading as the file has it
 * @param field the id of its field; empty unless it is read
 * @param readAs its name and unit, after a person's mapping
 * @param mapped what a person mapped it to; empty if nothing
 */
public record TableColumn(
    int index, String heading, State state, String field, Heading readAs, String mapped) {
  /** What became of a column. */
  public enum State {
    READ,
    /** At a person's word. */
    IGNORED,
    UNREAD,
    /** It stops the import until a person maps it. */
    UNCLEAR;

    public String label() {
      return switch (this) {
        case READ -> Text.of("input.table:table_column.read");
        case IGNORED -> Text.of("input.table:table_column.ignored");
        case UNREAD -> Text.of("input.table:table_column.unread");
        case UNCLEAR -> Text.of("input.table:table_column.unclear");
      };
    }
  }

  public String unit() {
    return readAs.unit();
  }

  /** Its heading, or its number if it has none. */
  public String label() {
    return heading.isEmpty() ? "#" + (index + 1) : Heading.plain(heading);
  }

  /** Such as {@code price (per 100)} or {@code unread}. */
  public String describe() {
    return state != State.READ
        ? state.label()
        : field + (unit().isEmpty() ? "" : " (" + unit() + ")");
  }

  TableColumn as(State other) {
    return new TableColumn(index, heading, other, "", readAs, mapped);
  }
}
