package partproof.review;

import partproof.input.BadInputException;

/** The value changed after the person last saw it, so their edit was not stored. */
public final class StaleReviewException extends BadInputException {
  private static final long serialVersionUID = 1;

  StaleReviewException(String message) {
    super(message);
  }
}
