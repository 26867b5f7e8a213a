package partproof.web.account;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.Function;
import partproof.web.http.Paging;

/** A stretch of a list, as JSON. */
final class Listing {
  private Listing() {}

  static <T> ObjectNode of(Context ctx, List<T> all, Function<T, ObjectNode> json) {
    Paging paging = Paging.of(ctx);
    return of(
        paging,
        all.stream().skip(paging.offset()).limit(paging.limit()).map(json).toList(),
        all.size());
  }

  static ObjectNode of(Paging paging, List<ObjectNode> items, long total) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(items);
    return json.put("total", total).put("offset", paging.offset()).put("limit", paging.limit());
  }
}
