package partproof.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Rows of cells, for the terminal, a workbook, a CSV file or a PDF. */
public final class Table {
  private final String name;
  private final List<String> headers;
  private final Iterable<List<Cell>> given;
  private final List<List<Cell>> added = new ArrayList<>();

  /** With no name, headers or rows yet, as a command's output starts. */
  public Table() {
    this("", List.of(), List.of());
  }

  /** The rows are gone through once for each file, so they may be made as they are asked for. */
  public Table(String name, List<String> headers, Iterable<List<Cell>> rows) {
    this.name = name;
    this.headers = List.copyOf(headers);
    given = rows;
  }

  /** Each value by {@link Cell#of}. */
  public static List<Cell> row(@Nullable Object... values) {
    return Arrays.stream(values).map(Cell::of).toList();
  }

  /** Appends a {@link #row}. */
  public void add(@Nullable Object... values) {
    added.add(row(values));
  }

  public String name() {
    return name;
  }

  public List<String> headers() {
    return headers;
  }

  public Iterable<List<Cell>> rows() {
    return () ->
        Stream.concat(StreamSupport.stream(given.spliterator(), false), added.stream()).iterator();
  }
}
