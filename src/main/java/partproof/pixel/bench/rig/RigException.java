package partproof.pixel.bench.rig;

/** A rig that is missing, silent or garbled. The message names the cause and the cure. */
public final class RigException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RigException(String message) {
    super(message);
  }

  public RigException(String message, Throwable cause) {
    super(message, cause);
  }
}
