package partproof.web.http;

import io.javalin.http.Handler;
import io.javalin.http.HandlerType;

/** One row of the route table. */
public record Route(HandlerType method, String path, Access access, Handler handler) {
  public Route {
    if (method.equals(HandlerType.GET) && access.writes()) {
      // Any site can make a browser send a GET, and it carries no Origin to refuse.
      throw new IllegalArgumentException("GET " + path + " must not write");
    }
  }
}
