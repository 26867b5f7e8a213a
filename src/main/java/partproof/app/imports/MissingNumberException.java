package partproof.app.imports;

import partproof.input.BadInputException;
import partproof.text.Text;

/** The sheet gives no part number, so the person who imports it must. */
public final class MissingNumberException extends BadInputException {
  private static final long serialVersionUID = 1;

  MissingNumberException(String fileName) {
    super(Text.of("app.imports:missing_number_exception.gives_no_part_number", fileName));
  }
}
