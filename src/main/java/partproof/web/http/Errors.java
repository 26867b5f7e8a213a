package partproof.web.http;

import io.javalin.http.Context;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import partproof.store.StoreException;

/** Answers whatever a handler threw: as JSON to a program, and otherwise as a page. */
public final class Errors {
  private static final Logger LOG = LoggerFactory.getLogger(Errors.class);

  private Errors() {}

  public static void answer(Exception e, Context ctx) {
    Problem problem = Problem.of(e);
    if (e instanceof StoreException) {
      // An outage fails every request, and the message has the cause.
      LOG.error("{} {} failed: {}", ctx.method(), ctx.path(), e.getMessage());
    } else if (problem.status().isServerError()) {
      LOG.error("{} {} failed", ctx.method(), ctx.path(), e);
    }
    ctx.status(problem.status());
    if (ctx.req().getContentLengthLong() > 0) {
      // Jetty drops a connection whose body was not read; a client that is not told would reuse it.
      ctx.header("Connection", "close");
    }
    if (Visit.of(ctx).isOfAProgram()) {
      Replies.json(ctx, problem.json());
    } else {
      Replies.page(ctx, problem);
    }
  }
}
