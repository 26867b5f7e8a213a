package partproof.reflow.read;

import partproof.input.BadInputException;

/** A log that can be read in more than one way. The message names the options that settle it. */
public final class UnclearLogException extends BadInputException {
  private static final long serialVersionUID = 1;

  UnclearLogException(String message) {
    super(message);
  }
}
