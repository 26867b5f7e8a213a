package partproof.web.http;

import io.javalin.http.Context;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import partproof.account.Actor;

/** What a request tells about where it came from. */
public final class Client {
  private static final Set<String> PROXY_HEADERS = Set.of("forwarded", "via", "x-real-ip");

  private Client() {}

  public static Actor actor(Context ctx) {
    Visit visit = Visit.of(ctx);
    return new Actor(visit.user(), visit.isIn("/api") ? "api" : "page", address(ctx));
  }

  static boolean cameThroughProxy(Context ctx) {
    return Collections.list(ctx.req().getHeaderNames()).stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .anyMatch(name -> PROXY_HEADERS.contains(name) || name.startsWith("x-forwarded-"));
  }

  /** A false claim harms only the caller, whose cookie then does not come back. */
  static boolean usesTls(Context ctx) {
    return header(ctx, "Origin").startsWith("https:")
        || header(ctx, "X-Forwarded-Proto").startsWith("https")
        || header(ctx, "Forwarded").contains("proto=https");
  }

  /** In lower case; empty if it is absent. */
  static String header(Context ctx, String name) {
    return Objects.requireNonNullElse(ctx.header(name), "").toLowerCase(Locale.ROOT);
  }

  /** Only a proxy on this machine is believed, and only for the entry that it added, the last. */
  private static String address(Context ctx) {
    String peer = ctx.req().getRemoteAddr();
    String chain = String.join(",", Collections.list(ctx.req().getHeaders("X-Forwarded-For")));
    String last = chain.substring(chain.lastIndexOf(',') + 1).strip();
    boolean local = peer.matches("127\\..*|\\[?(0:0:0:0:0:0:0:1|::1)]?");
    return local && last.matches("[0-9a-fA-F.:]{2,45}") ? last : peer;
  }
}
