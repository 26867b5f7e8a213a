package partproof.web.http;

import io.javalin.http.Context;
import org.jspecify.annotations.Nullable;
import partproof.view.Links;

/** The stretch of a list that was asked for with {@code offset} and {@code limit}. */
public record Paging(int offset, int limit) {
  private static final int USUAL_LIMIT = 50;
  private static final int MAX_LIMIT = 500;
  private static final int MAX_OFFSET = 1_000_000_000;

  public static Paging of(Context ctx) {
    return new Paging(offset(ctx), Query.whole(ctx, "limit", 1, MAX_LIMIT, USUAL_LIMIT));
  }

  public static int offset(Context ctx) {
    return Query.whole(ctx, "offset", 0, MAX_OFFSET, 0);
  }

  /** Links to the neighbouring stretches, which keep the rest of the query. */
  public Pager pager(Context ctx, boolean more) {
    return new Pager(
        offset > 0 ? link(ctx, Math.max(0, offset - limit)) : null,
        more ? link(ctx, offset + limit) : null);
  }

  private static String link(Context ctx, int to) {
    StringBuilder link = new StringBuilder("?");
    ctx.queryParamMap()
        .forEach(
            (name, values) -> {
              if (!name.equals("offset")) {
                values.forEach(v -> link.append(Links.encode(name) + "=" + Links.encode(v) + "&"));
              }
            });
    return link + "offset=" + to;
  }

  /** A link is null at that end of the list. */
  public record Pager(@Nullable String previous, @Nullable String next) {}
}
