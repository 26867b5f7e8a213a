package partproof.app;

import partproof.input.BadInputException;
import partproof.part.Part;

/** The revision came as a record, and nobody has imported its document. */
public final class MissingOriginalException extends BadInputException {
  private static final long serialVersionUID = 1;

  MissingOriginalException(Part part) {
    super(
        "the original of %s is not stored; import %s to attach it"
            .formatted(part.reference(), part.source().name()));
  }
}
