package partproof.input.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import partproof.json.Json;

/**
 * How every column of a table was taken.
 *
 * @param choices the fields that a person may map a column to
 */
public record Columns(List<TableColumn> all, List<String> choices) {
  public static final Columns NONE = new Columns(List.of(), List.of());

  /** Of several tables of one format. A column that they share is listed once. */
  public static Columns of(List<Header> headers) {
    return new Columns(
        headers.stream().flatMap(header -> header.columns().all().stream()).distinct().toList(),
        headers.isEmpty() ? List.of() : headers.get(0).columns().choices());
  }

  /** The headings of those that were not read, though nobody said to ignore them. */
  public List<String> unread() {
    return all.stream()
        .filter(column -> column.state() == TableColumn.State.UNREAD)
        .map(TableColumn::label)
        .toList();
  }

  /** What names a column in a mapping: its heading, or its number if another has that heading. */
  public String nameOf(TableColumn column) {
    boolean shared =
        all.stream()
            .anyMatch(
                c -> c.index() != column.index() && c.label().equalsIgnoreCase(column.label()));
    return shared ? "#" + (column.index() + 1) : column.label();
  }

  /** A column in JSON. {@code column} is the field that it holds. */
  public record Taken(
      int number, String heading, TableColumn.State state, String column, String unit) {}

  public List<Taken> taken() {
    return all.stream()
        .map(
            c ->
                new Taken(
                    c.index() + 1,
                    c.heading(),
                    c.state(),
                    c.field(),
                    c.field().isEmpty() ? "" : c.unit()))
        .toList();
  }

  /** {@link #taken} as JSON. */
  public ArrayNode json() {
    return JsonNodeFactory.instance.arrayNode().addAll(taken().stream().map(Json::tree).toList());
  }
}
