package partproof.export;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an export.
 *
 * @param rows gone through once for each file written, so they may be made as they are asked for
 */
public record Table(String name, List<String> headers, Iterable<List<Cell>> rows) {
  public Table {
    headers = List.copyOf(headers);
  }

  /** Each value by {@link Cell#of}. */
  public static List<Cell> row(@Nullable Object... values) {
    return Arrays.stream(values).map(Cell::of).toList();
  }
}
