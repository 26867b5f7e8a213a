package partproof.web.http;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/**
 * Keeps other web sites out. A foreign Host is how DNS rebinding reads a local server, and a
 * foreign Origin is how another site's form writes to it.
 */
final class SameSiteGuard {
  private final List<String> names;
  private final @Nullable PublicUrl publicUrl;

  SameSiteGuard(String ownHost, @Nullable PublicUrl publicUrl) {
    names =
        List.of(
            ownHost,
            publicUrl == null ? ownHost : publicUrl.host(),
            "localhost",
            "127.0.0.1",
            "[::1]");
    this.publicUrl = publicUrl;
  }

  void check(Context ctx, BooleanSupplier needsLogin) {
    String host = Client.header(ctx, "Host");
    // Any port will do, because an SSH tunnel changes it.
    boolean known = names.contains(host.replaceFirst(":\\d+$", ""));
    // Under a foreign name a browser sends no cookie, so with logins rebinding gains nothing.
    if (!known
        && (publicUrl == null ? !needsLogin.getAsBoolean() : !ctx.path().equals("/health"))) {
      throw new ForbiddenResponse(
          Text.of(
              "web.http:same_site_guard.host_not_server_use",
              host,
              publicUrl == null ? "localhost" : publicUrl.origin()));
    }
    String origin = Client.header(ctx, "Origin");
    if (!origin.isEmpty() && !isOwn(origin, host)) {
      throw new ForbiddenResponse(
          Text.of("web.http:same_site_guard.request_from_another_site", origin));
    }
  }

  private boolean isOwn(String origin, String host) {
    if (publicUrl != null && host.replaceFirst(":\\d+$", "").equals(publicUrl.host())) {
      return origin.equals(publicUrl.origin());
    }
    return origin.equals("http://" + host)
        || origin.equals("https://" + host)
        || (publicUrl != null && origin.equals(publicUrl.origin()));
  }
}
