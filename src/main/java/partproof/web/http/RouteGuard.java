package partproof.web.http;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.app.account.Audit;
import partproof.text.Text;

/** Runs a route's handler if the caller's role allows it, and puts writes in the audit log. */
final class RouteGuard {
  private static final Pattern PARAMETER = Pattern.compile("[<{](\\w+)[>}]");

  private final Audit audit;

  RouteGuard(Audit audit) {
    this.audit = audit;
  }

  void serve(Route route, Context ctx) throws Exception {
    Visit visit = Visit.of(ctx);
    String request = ctx.method().name() + " " + readablePath(route, ctx);
    if (!visit.may(route.access())) {
      audit.denied(Client.actor(ctx), request);
      throw new ForbiddenResponse(Text.of("web.http:route_guard.this", route.access().needs()));
    }
    if (visit.proof() == Visit.Proof.SESSION
        && route.access() != Access.OPEN
        && !route.method().equals(HandlerType.GET)
        && !Csrf.wasSent(ctx, visit.csrf())) {
      throw new ForbiddenResponse(Text.of("web.http:route_guard.form_from_earlier_login"));
    }
    if (visit.isIn("/api")) {
      ApiRequest.check(route, ctx);
    }
    if (!route.access().writes()) {
      route.handler().handle(ctx);
      return;
    }
    audit.begin(Client.actor(ctx), (request + " " + Form.of(ctx).summary()).strip());
    boolean accepted = false;
    try {
      route.handler().handle(ctx);
      accepted =
          ctx.status() == HttpStatus.ACCEPTED
              || ctx.status() == HttpStatus.SEE_OTHER
              || (route.access() == Access.RUN_BENCH && ctx.status().isSuccess());
    } finally {
      audit.end(accepted);
    }
  }

  /** Without escapes, so that a search of the log finds a part by its number. */
  private static String readablePath(Route route, Context ctx) {
    return PARAMETER
        .matcher(route.path())
        .replaceAll(name -> Matcher.quoteReplacement(ctx.pathParam(name.group(1))));
  }
}
