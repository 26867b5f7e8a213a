package partproof.bulk;

import partproof.input.table.TableRow;

/** What a file knows of a table's cells besides their text. */
interface Cells {
  /** Of a table that is read as it was saved. */
  Cells PLAIN = new Cells() {};

  default String place(TableRow row, int column) {
    return row.place(column);
  }

  /** The test conditions of its value; may be empty. */
  default String conditions(TableRow row, int column) {
    return "";
  }
}
