package partproof.web.http;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Objects;

/** The cookies that the server sets. Scripts cannot read them. */
public enum SiteCookie {
  SESSION("partproof-session"),
  /** Ties the login form to one browser, so that no other site can log it in. */
  LOGIN("partproof-login"),
  /** Holds a {@link partproof.account.BrowserPass}. It outlasts the session. */
  PASS("partproof-pass");

  private final String cookieName;

  SiteCookie(String cookieName) {
    this.cookieName = cookieName;
  }

  /** Empty if it is absent. */
  public String read(Context ctx) {
    return Objects.requireNonNullElse(ctx.cookie(cookieName), "");
  }

  /** Lax and not Strict, so that a link in a mail or on a label opens without another login. */
  public void set(Context ctx, String secret, Duration life) {
    String secure = PublicUrl.of(ctx).startsWith("https:") ? "; Secure" : "";
    ctx.res()
        .addHeader(
            "Set-Cookie",
            cookieName
                + "="
                + secret
                + "; Path=/; Max-Age="
                + life.toSeconds()
                + "; HttpOnly; SameSite=Lax"
                + secure);
  }

  public void clear(Context ctx) {
    set(ctx, "", Duration.ZERO);
  }
}
