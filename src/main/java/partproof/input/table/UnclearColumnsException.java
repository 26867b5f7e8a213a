package partproof.input.table;

import partproof.input.BadInputException;

/** A table cannot be read until a person maps its columns. A page shows them for that. */
public final class UnclearColumnsException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final transient Columns columns;

  public UnclearColumnsException(String message, Columns columns) {
    super(message);
    this.columns = columns;
  }

  /** The columns that a refusal is about; none if it is about something else. */
  public static Columns columnsOf(Exception refusal) {
    return refusal instanceof UnclearColumnsException unclear ? unclear.columns : Columns.NONE;
  }
}
