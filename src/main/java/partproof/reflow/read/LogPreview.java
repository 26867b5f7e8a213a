package partproof.reflow.read;

import java.util.List;

/**
 * The start of a log, for a person to choose columns from.
 *
 * @param rows the first rows of readings, each with a cell for every column
 */
public record LogPreview(List<Column> columns, List<List<String>> rows) {
  /**
   * A column and the role that it seems to have.
   *
   * @param number counted from 1, as the options take it
   * @param name "column 2" where the log gives none
   */
  public record Column(int number, String name, ColumnRole role) {}
}
