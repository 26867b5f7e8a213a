package partproof.store;

import java.io.EOFException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/** The database cannot be opened, read or written. The message is one line for the user. */
public final class StoreException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StoreException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** A message that may quote a URL, with its passwords blanked out. */
  public static String withoutPasswords(String message) {
    return message
        .replaceAll("(?i)(password=).*", "$1***")
        .replaceAll("(://[^\\s:/]*:)\\S*@", "$1***@");
  }

  /** Drivers quote the URL, so the causes are left behind too. */
  public StoreException without(Location location) {
    String url = location.jdbcUrl();
    return url == null
        ? this
        : new StoreException(
            withoutPasswords(String.valueOf(getMessage()).replace(url, "the URL")), null);
  }

  /** Names the innermost cause, which is the one that a person can act on. */
  public static StoreException because(String what, Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String reason =
        root instanceof UnknownHostException
            ? Text.of("store:store_exception.unknown_host", root.getMessage())
            : root instanceof EOFException && root.getMessage() == null
                ? "closed by the other side"
                : root instanceof AccessDeniedException
                    ? Text.of("store:store_exception.permission_denied")
                    : String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    return new StoreException(what + ": " + reason, failure);
  }
}
