package partproof.web.http;

import io.javalin.http.Context;

/** Tells browsers to load nothing from elsewhere, and to run nothing inline. */
public final class BrowserPolicy {
  private static final String CONTENT_SECURITY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private BrowserPolicy() {}

  public static void apply(Context ctx) {
    ctx.header("Content-Security-Policy", CONTENT_SECURITY);
    ctx.header("X-Content-Type-Options", "nosniff");
    // Under no-referrer, our own forms would be sent with "Origin: null".
    ctx.header("Referrer-Policy", "same-origin");
  }
}
