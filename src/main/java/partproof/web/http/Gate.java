package partproof.web.http;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.UnauthorizedResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.account.Role;
import partproof.app.Partproof;
import partproof.app.account.Logins;
import partproof.exchange.KicadLibrary;
import partproof.text.Text;
import partproof.view.Links;

/** Every request passes here first. It finds out who is asking, and turns strangers away. */
public final class Gate implements Handler {
  private static final Pattern OPEN =
      Pattern.compile(
          "/health|/login|/static/(icon\\.svg|css/(base|layout|tables|forms|verdicts|drawings)\\.css)");
  private static final String BEARER = "bearer ";

  /** KiCad has its own word before a token. */
  private static final String KICAD = "token ";

  private final Logins logins;
  private final SameSiteGuard sameSite;
  private final @Nullable PublicUrl publicUrl;

  /** Once set it stays, so nothing that happens to the users can open the server again. */
  private volatile boolean closed;

  public Gate(Logins logins, String ownHost, @Nullable PublicUrl publicUrl, boolean closed) {
    this.logins = logins;
    sameSite = new SameSiteGuard(ownHost, publicUrl);
    this.publicUrl = publicUrl;
    this.closed = closed;
  }

  @Override
  public void handle(Context ctx) {
    sameSite.check(ctx, this::needsLogin);
    if (publicUrl != null) {
      publicUrl.attachTo(ctx);
    }
    if (Client.cameThroughProxy(ctx) && !needsLogin()) {
      throw new ForbiddenResponse(Text.of("web.http:gate.server_no_login_so"));
    }
    boolean open = OPEN.matcher(ctx.path()).matches();
    if (open && !ctx.path().equals("/login")) {
      return;
    }
    if (!needsLogin()) {
      new Visit(Partproof.osUser(), Role.ADMIN, Visit.Proof.LOCAL, "", ctx.path()).attachTo(ctx);
      return;
    }
    // Back shows whatever the browser has stored, without asking, even after a logout.
    ctx.header("Cache-Control", "no-store");
    identify(ctx).ifPresentOrElse(visit -> visit.attachTo(ctx), () -> turnAway(ctx, open));
  }

  /** Asks each time while there is no user, because another process may add one. */
  private boolean needsLogin() {
    if (!closed && logins.needed()) {
      closed = true;
    }
    return closed;
  }

  private Optional<Visit> identify(Context ctx) {
    String authorization = Objects.requireNonNullElse(ctx.header("Authorization"), "");
    String scheme =
        Visit.of(ctx).isIn(KicadLibrary.ROOT) && startsWith(authorization, KICAD) ? KICAD : BEARER;
    if (startsWith(authorization, scheme)) {
      return logins
          .ofToken(authorization.substring(scheme.length()).strip())
          .map(user -> new Visit(user.name(), user.role(), Visit.Proof.TOKEN, "", ctx.path()));
    }
    String secret = SiteCookie.SESSION.read(ctx);
    return secret.isEmpty()
        ? Optional.empty()
        : logins
            .ofSession(secret)
            .map(
                user ->
                    new Visit(
                        user.name(),
                        user.role(),
                        Visit.Proof.SESSION,
                        Csrf.tokenFor(secret),
                        ctx.path()));
  }

  private static boolean startsWith(String header, String scheme) {
    return header.regionMatches(true, 0, scheme, 0, scheme.length());
  }

  private static void turnAway(Context ctx, boolean open) {
    if (open) {
      return;
    }
    boolean api = Visit.of(ctx).isOfAProgram();
    // A script's fetch gets the 401, and not a login page in place of what it asked for.
    if (!api
        && ctx.method().equals(HandlerType.GET)
        && Client.header(ctx, "Accept").contains("text/html")) {
      String query = ctx.queryString() == null ? "" : "?" + ctx.queryString();
      Replies.seeOther(ctx, "/login?next=" + Links.encode(ctx.path() + query));
      ctx.skipRemainingHandlers();
      return;
    }
    ctx.header("WWW-Authenticate", "Bearer");
    throw new UnauthorizedResponse(
        api ? Text.of("web.http:gate.log_send_valid_api") : Text.of("web.http:gate.log_first"));
  }
}
