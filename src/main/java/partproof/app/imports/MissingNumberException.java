package partproof.app.imports;

import partproof.input.BadInputException;

/** The sheet gives no part number, so the person who imports it must. */
public final class MissingNumberException extends BadInputException {
  private static final long serialVersionUID = 1;

  MissingNumberException(String fileName) {
    super(fileName + " gives no part number; import it by itself with --mpn NAME");
  }
}
