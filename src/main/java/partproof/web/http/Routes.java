package partproof.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import partproof.app.account.Audit;

/** The route table. It is the only way to a handler, so no route escapes the access check. */
public final class Routes {
  private final List<Route> routes = new ArrayList<>();

  /** A GET that answers with a page. */
  public void page(String path, Access access, Function<Context, Page> handler) {
    get(path, access, ctx -> Replies.page(ctx, handler.apply(ctx)));
  }

  public void get(String path, Access access, Handler handler) {
    routes.add(new Route(HandlerType.GET, path, access, handler));
  }

  public void post(String path, Access access, Handler handler) {
    routes.add(new Route(HandlerType.POST, path, access, handler));
  }

  public List<Route> all() {
    return List.copyOf(routes);
  }

  public void install(RoutesConfig javalin, Audit audit) {
    RouteGuard guard = new RouteGuard(audit);
    routes.forEach(
        route ->
            javalin.addHttpHandler(route.method(), route.path(), ctx -> guard.serve(route, ctx)));
  }
}
