package partproof.web.http;

import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import partproof.text.Text;

/**
 * Answers the failures that never reach {@link Errors}, in the API's form. Jetty drops an address
 * that it cannot read, so these cannot tell a page from the API.
 */
public final class ServerErrors implements Request.Handler {
  private static final Logger LOG = LoggerFactory.getLogger(ServerErrors.class);
  private static final String JSON = "application/json";

  /** For a request that Jetty itself refuses. */
  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    HttpStatus status = HttpStatus.forStatus(response.getStatus());
    Problem problem =
        status == HttpStatus.INTERNAL_SERVER_ERROR
            ? Problem.internal()
            : Problem.of(
                status,
                Text.of(
                    "web.http:server_errors.request_refused",
                    request.getAttribute(ErrorHandler.ERROR_MESSAGE)));
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, JSON);
    Content.Sink.write(response, true, problem.json() + "\n", callback);
    return true;
  }

  /** For an {@link Error}, such as a full heap. */
  public static void fatal(HttpServletResponse response, Throwable error) {
    LOG.error("a request failed", error);
    response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
    response.setContentType(JSON);
    try {
      response
          .getOutputStream()
          .write((Problem.internal().json() + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      LOG.debug("the client has gone", e);
    }
  }
}
