package partproof.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.util.List;
import partproof.app.Partproof;
import partproof.web.http.BrowserPolicy;
import partproof.web.http.Errors;
import partproof.web.http.Form;
import partproof.web.http.Route;
import partproof.web.http.Routes;
import partproof.web.http.SameSiteGuard;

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
   * @param host a loopback address
   * @param port 0 for any free one
   * @throws BadInputException if the address cannot be used
   */
  public static WebServer start(Partproof app, String host, int port) {
    ListenAddress address = ListenAddress.free(host, port);
    app.openForServing();
    Routes routes = new Routes();
    Features.of(app).forEach(feature -> feature.addTo(routes));
    Javalin javalin = Javalin.create(config -> configure(config, routes, address));
    try {
      javalin.start(address.ip().getHostAddress(), port);
    } catch (JavalinBindException e) {
      throw address.unusable(e);
    }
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

  private static void configure(JavalinConfig config, Routes routes, ListenAddress address) {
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
    config.staticFiles.add(
        files -> {
          files.hostedPath = "/static/uplot";
          // The version is the one in pom.xml.
          files.directory = "/META-INF/resources/webjars/uplot/1.6.30";
        });
    config.routes.before(BrowserPolicy::apply);
    config.routes.before(new SameSiteGuard(address.urlHost()));
    config.routes.exception(HttpResponseException.class, Errors::answer);
    config.routes.exception(Exception.class, Errors::answer);
    routes.install(config.routes);
  }
}
