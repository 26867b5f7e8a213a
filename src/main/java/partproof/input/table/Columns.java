package partproof.input.table;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;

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

  /** The value of "columns", which the API's schema {@code Columns} describes. */
  public ArrayNode json() {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    for (TableColumn column : all) {
      json.addObject()
          .put("number", column.index() + 1)
          .put("heading", column.heading())
          .put("state", column.state().label())
          .put("column", column.field())
          .put("unit", column.field().isEmpty() ? "" : column.unit());
    }
    return json;
  }
}
