package partproof.input.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.text.Text;

/**
 * What a person says that columns hold.
 *
 * @param entries by a heading, or by a column's number as {@code #3}: the heading to read it as
 */
public record ColumnMap(Map<String, String> entries) {
  public static final ColumnMap NONE = new ColumnMap(Map.of());
  public static final String IGNORE = "ignore";

  /** From entries such as {@code Cost=price}. An empty one, as a form sends, says nothing. */
  public static ColumnMap parse(List<String> typed) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String entry : typed.stream().filter(text -> !text.isBlank()).toList()) {
      int sign = entry.lastIndexOf('=');
      String column = entry.substring(sign + 1).strip();
      if (sign < 1 || column.isEmpty()) {
        throw new BadInputException(
            Text.of("input.table:column_map.map_takes_heading_column", entry));
      }
      String heading = Heading.plain(entry.substring(0, sign));
      if (!column.equals(entries.computeIfAbsent(heading, unused -> column))) {
        throw new BadInputException(Text.of("input.table:column_map.map_names_twice", heading));
      }
    }
    return new ColumnMap(entries);
  }

  /** As {@link #parse} takes them. */
  public List<String> typed() {
    return entries.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()).toList();
  }

  Optional<String> target(int index, String heading) {
    return entries.entrySet().stream()
        .filter(entry -> names(entry.getKey(), index, heading))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Refuses an entry that names no column, since it would seem to have been followed. */
  public void requireUsed(List<Header> headers) {
    for (String name : entries.keySet()) {
      if (headers.stream()
          .flatMap(header -> header.columns().all().stream())
          .noneMatch(column -> names(name, column.index(), column.heading()))) {
        throw new BadInputException(Text.of("input.table:column_map.map_names_but_no", name));
      }
    }
  }

  private static boolean names(String name, int index, String heading) {
    return name.equals("#" + (index + 1)) || name.equalsIgnoreCase(Heading.plain(heading));
  }
}
