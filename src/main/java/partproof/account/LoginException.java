package partproof.account;

import java.time.Duration;

/** A login that was refused. The message never tells whether the name exists. */
public final class LoginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean throttled;

  private LoginException(String message, boolean throttled) {
    super(message);
    this.throttled = throttled;
  }

  public static LoginException wrong() {
    return new LoginException("the name or the password is wrong", false);
  }

  public static LoginException throttled(Duration wait) {
    return new LoginException(
        "too many wrong passwords; try again in " + wait.toMinutes() + " minutes", true);
  }

  public boolean isThrottled() {
    return throttled;
  }
}
