package partproof.web.http;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Keeps other web sites out. A foreign Host is how DNS rebinding reads a local server, and a
 * foreign Origin is how another site's form writes to it.
 */
public final class SameSiteGuard implements Handler {
  private final List<String> names;

  public SameSiteGuard(String ownHost) {
    names = List.of(ownHost, "localhost", "127.0.0.1", "[::1]");
  }

  @Override
  public void handle(Context ctx) {
    String host = Objects.requireNonNullElse(ctx.header("Host"), "").toLowerCase(Locale.ROOT);
    // Any port will do, because an SSH tunnel changes it.
    if (!names.contains(host.replaceFirst(":\\d+$", ""))) {
      throw new ForbiddenResponse("the Host '" + host + "' is not this server; use localhost");
    }
    String origin = ctx.header("Origin");
    if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
      throw new ForbiddenResponse("a request from another site (Origin " + origin + ") is refused");
    }
  }
}
