package partproof.app.part;

import partproof.input.UnknownRecordException;
import partproof.part.Part;

/** The revision came as a record, and nobody has imported its document. */
public final class MissingOriginalException extends UnknownRecordException {
  private static final long serialVersionUID = 1;

  MissingOriginalException(Part part) {
    super(
        part.source().fromTable()
            ? part.reference() + " came from a table of parts, so it has no original"
            : "the original of %s is not stored; import %s to attach it"
                .formatted(part.reference(), part.source().name()));
  }
}
