package partproof.input;

/** A change would overwrite one that its sender has not seen. */
public final class ConflictException extends BadInputException {
  private static final long serialVersionUID = 1;

  public ConflictException(String what, String now) {
    super(
        "nothing was stored, because "
            + what
            + " changed after you last looked. Stored now: "
            + now
            + ". To replace that, save the form again; in the API, send the present version");
  }
}
