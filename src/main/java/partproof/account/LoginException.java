package partproof.account;

import java.time.Duration;
import partproof.text.Text;

/** A login that was refused. The message never tells whether the name exists. */
public final class LoginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean throttled;

  private LoginException(String message, boolean throttled) {
    super(message);
    this.throttled = throttled;
  }

  public static LoginException wrong() {
    return new LoginException(Text.of("account:login_exception.name_password_wrong"), false);
  }

  public static LoginException throttled(Duration wait) {
    return new LoginException(
        Text.of("account:login_exception.too_many_wrong_passwords", wait.toMinutes()), true);
  }

  public boolean isThrottled() {
    return throttled;
  }
}
