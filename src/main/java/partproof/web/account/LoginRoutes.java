package partproof.web.account;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.regex.Pattern;
import partproof.account.LoginException;
import partproof.account.Secrets;
import partproof.app.Partproof;
import partproof.app.account.Logins;
import partproof.input.BadInputException;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Client;
import partproof.web.http.Csrf;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.SiteCookie;
import partproof.web.http.Visit;

/** Logging in and out. */
public final class LoginRoutes implements Feature {
  /** A path of this site. A browser would read {@code //host} and {@code /\host} as another. */
  private static final Pattern OWN_PATH = Pattern.compile("/(?![/\\\\]|login)[!-~]{0,2000}");

  private static final Duration PASS_LIFE = Duration.ofDays(365);

  private final Partproof app;

  public LoginRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/login", Access.OPEN, LoginRoutes::form);
    routes.post("/login", Access.OPEN, this::logIn);
    routes.post("/logout", Access.OWN_ACCOUNT, this::logOut);
  }

  private static void form(Context ctx) {
    String next = ownPath(Query.text(ctx, "next"));
    if (Visit.of(ctx).may(Access.READ)) {
      Replies.seeOther(ctx, next);
    } else {
      show(ctx, "", next, "");
    }
  }

  private void logIn(Context ctx) {
    // A stranger must not make the server take in an upload.
    if (ctx.isMultipart()) {
      throw new BadInputException(Text.of("web.account:login_routes.send_login_application_www"));
    }
    Form form = Form.of(ctx);
    String name = form.verbatim("name");
    String next = ownPath(form.text("next"));
    String cookie = SiteCookie.LOGIN.read(ctx);
    if (cookie.isEmpty() || !Csrf.wasSent(ctx, Csrf.tokenFor(cookie))) {
      show(
          ctx.status(HttpStatus.FORBIDDEN),
          name,
          next,
          Text.of("web.account:login_routes.form_expired_cookies_blocked"));
      return;
    }
    try {
      open(ctx, app.logins(), name, form.verbatim("password"), SiteCookie.PASS.read(ctx));
      Replies.seeOther(ctx, next);
    } catch (LoginException e) {
      Problem problem = Problem.of(e);
      show(ctx.status(problem.status()), name, next, problem.message());
    }
  }

  /** Starts a session in the caller's browser. */
  static void open(Context ctx, Logins logins, String name, String password, String pass) {
    SiteCookie.SESSION.set(
        ctx, logins.logIn(Client.actor(ctx).named(name), password, pass), Logins.SESSION);
    SiteCookie.PASS.set(ctx, logins.pass(name), PASS_LIFE);
  }

  private void logOut(Context ctx) {
    if (Visit.of(ctx).proof() == Visit.Proof.SESSION) {
      app.logins().logOut(SiteCookie.SESSION.read(ctx), Client.actor(ctx));
    }
    SiteCookie.SESSION.clear(ctx);
    Replies.seeOther(ctx, "/login");
  }

  private static void show(Context ctx, String name, String next, String error) {
    String cookie = SiteCookie.LOGIN.read(ctx);
    if (cookie.isEmpty()) {
      cookie = Secrets.fresh();
      SiteCookie.LOGIN.set(ctx, cookie, Logins.SESSION);
    }
    Replies.page(ctx, new LoginPage(name, next, Csrf.tokenFor(cookie), error));
  }

  private static String ownPath(String next) {
    return OWN_PATH.matcher(next).matches() && !next.matches("[^?]*(//|\\\\).*") ? next : "/";
  }
}
