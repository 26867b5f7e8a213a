package partproof.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.text.Audience;
import partproof.text.Medium;
import partproof.web.http.BrowserPolicy;
import partproof.web.http.Errors;
import partproof.web.http.Form;
import partproof.web.http.Gate;
import partproof.web.http.PublicUrl;
import partproof.web.http.Route;
import partproof.web.http.Routes;
import partproof.web.http.ServerErrors;

/** The running HTTP server. */
public final class WebServer implements AutoCloseable {
  private final Javalin javalin;
  private final String host;
  private final List<Route> routes;

  private WebServer(Javalin javalin, String host, List<Route> routes) {
    this.javalin = javalin;
    this.host = host;
    this.routes = routes;
  }

  /**
   * Opens the database, and returns once requests are answered.
   *
   * @param host any but a loopback address needs a user
   * @param port 0 for any free one
   * @throws BadInputException if the address cannot be used
   */
  public static WebServer start(Partproof app, String host, int port) {
    return start(app, host, port, null);
  }

  /** With the address at which people reach it through a proxy. That needs a user too. */
  public static WebServer start(Partproof app, String host, int port, @Nullable String url) {
    ListenAddress address = ListenAddress.of(host, port);
    PublicUrl publicUrl = url == null ? null : PublicUrl.parse(url);
    boolean shared = address.isShared(publicUrl != null, app.accounts()::exist);
    address.requireFree();
    app.openForServing();
    Routes routes = new Routes();
    Features.of(app).forEach(feature -> feature.addTo(routes));
    Gate gate =
        new Gate(app.logins(), address.urlHost(), publicUrl, shared || app.logins().needed());
    Javalin javalin = Javalin.create(config -> configure(config, routes, gate, app));
    try {
      javalin.start(address.ip().getHostAddress(), port);
    } catch (JavalinBindException e) {
      throw address.unusable(e);
    }
    app.takeUpWork();
    return new WebServer(javalin, address.urlHost(), routes.all());
  }

  /** Without a closing slash: {@code http://127.0.0.1:7070}. */
  public String url() {
    return "http://" + host + ":" + javalin.port();
  }

  List<Route> routes() {
    return routes;
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private static void configure(JavalinConfig config, Routes routes, Gate gate, Partproof app) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.jetty.multipartConfig.maxInMemoryFileSize(1, SizeUnit.MB);
    config.jetty.multipartConfig.maxTotalRequestSize(Form.MAX_BYTES, SizeUnit.BYTES);
    config.staticFiles.add(
        files -> {
          files.hostedPath = "/static";
          files.directory = "/web/static";
        });
    config.routes.before(
        ctx ->
            Audience.current()
                .on(ctx.path().startsWith("/api/") ? Medium.API : Medium.PAGE)
                .becomeCurrent());
    config.routes.before(BrowserPolicy::apply);
    config.routes.before(gate);
    config.routes.exception(HttpResponseException.class, Errors::answer);
    config.routes.exception(Exception.class, Errors::answer);
    config.router.javaLangErrorHandler(ServerErrors::fatal);
    config.jetty.modifyServer(server -> server.setErrorHandler(new ServerErrors()));
    routes.install(config.routes, app.audit());
  }
}
