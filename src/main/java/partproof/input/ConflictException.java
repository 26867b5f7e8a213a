package partproof.input;

import partproof.text.Text;

/** A change would overwrite one that its sender has not seen. */
public final class ConflictException extends BadInputException {
  private static final long serialVersionUID = 1;

  public ConflictException(String message) {
    super(message);
  }

  public ConflictException(String what, String now) {
    super(Text.of("input:conflict_exception.unseen", what, now));
  }
}
