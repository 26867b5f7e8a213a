package partproof.input.table;

import java.util.List;

/**
 * One sheet of a table file.
 *
 * @param name empty for a text file
 * @param rows those that hold something, titles and header included
 */
public record TableSheet(String name, boolean hidden, List<TableRow> rows) {}
