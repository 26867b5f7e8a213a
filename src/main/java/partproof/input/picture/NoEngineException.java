package partproof.input.picture;

import org.apache.commons.lang3.exception.ExceptionUtils;

/** The native library that recognises text does not load on this machine. */
public final class NoEngineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoEngineException(Throwable cause) {
    super(ExceptionUtils.getRootCause(cause).getMessage(), cause);
  }
}
