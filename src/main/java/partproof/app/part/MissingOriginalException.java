package partproof.app.part;

import partproof.input.UnknownRecordException;
import partproof.part.Part;
import partproof.text.Text;

/** The revision came as a record, and nobody has imported its document. */
public final class MissingOriginalException extends UnknownRecordException {
  private static final long serialVersionUID = 1;

  MissingOriginalException(Part part) {
    super(
        part.source().fromTable()
            ? Text.of("app.part:missing_original_exception.came_from_table_parts", part.reference())
            : Text.of(
                "app.part:missing_original_exception.original_not_stored_import",
                part.reference(),
                part.source().name()));
  }
}
