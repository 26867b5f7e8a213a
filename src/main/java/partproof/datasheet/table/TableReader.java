package partproof.datasheet.table;

import partproof.datasheet.extract.Claims;

/** Reads one kind of table. The first reader that accepts a table has it alone. */
public interface TableReader {
  boolean accepts(Grid grid);

  /** Marks the rows that it understood; the rest are kept as printed. */
  void read(Grid grid, Claims claims);

  /** Called after the last table, for what only all of them together can tell. */
  default void finish(Claims claims) {}
}
