package partproof.datasheet.extract;

/** Reads one kind of table. The first reader that accepts a table has it alone. */
interface TableReader {
  boolean accepts(Grid grid);

  /** Marks the rows that it understood; the rest are kept as printed. */
  void read(Grid grid, Claims claims);
}
