package partproof.web.http;

import io.javalin.http.Context;
import java.util.EnumSet;
import java.util.Set;
import partproof.app.Partproof;

/** Who is asking, what they may do, and for which path. Every template gets it. */
public record Visit(String user, Set<Access> allowed, String path) {
  /** The server is reachable only from this machine, so the caller is whoever started it. */
  public static Visit of(Context ctx) {
    return new Visit(Partproof.osUser(), EnumSet.allOf(Access.class), ctx.path());
  }

  public boolean may(Access access) {
    return allowed.contains(access);
  }

  /** Whether the path is {@code section} or lies under it. */
  public boolean isIn(String section) {
    return path.equals(section) || path.startsWith(section + "/");
  }
}
