package partproof.input.picture;

import java.util.Objects;

/** The native library that recognises text does not load on this machine. */
public final class NoEngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoEngineException(Throwable cause) {
    super(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), cause);
  }
}
