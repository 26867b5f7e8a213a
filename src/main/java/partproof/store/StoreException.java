package partproof.store;

import java.nio.file.AccessDeniedException;

/** The database cannot be opened, read or written. The message is one line for the user. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StoreException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Names the innermost cause, which is the one that a person can act on. */
  static StoreException because(String what, Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String reason =
        root instanceof AccessDeniedException
            ? "permission denied"
            : String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    return new StoreException(what + ": " + reason, failure);
  }
}
