package partproof.web.http;

import io.javalin.http.Context;
import partproof.account.Secrets;

/**
 * The token that shows a write to come from one of our pages. It follows from a cookie's secret.
 */
public final class Csrf {
  static final String FIELD = "csrf";

  private Csrf() {}

  public static String tokenFor(String cookie) {
    return Secrets.hash("csrf " + cookie);
  }

  /** The token is in a header or in the body, never in the address, which proxies log. */
  public static boolean wasSent(Context ctx, String token) {
    String header = ctx.header("X-CSRF-Token");
    return Secrets.same(token, header != null ? header : Form.of(ctx).verbatim(FIELD));
  }
}
