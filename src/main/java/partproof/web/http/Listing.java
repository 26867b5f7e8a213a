package partproof.web.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.Function;

/** The API's one form of a list: {@code items}, {@code total}, {@code offset} and {@code limit}. */
public final class Listing {
  private Listing() {}

  /** The stretch that was asked for, of a list that is held whole. */
  public static <T> ObjectNode of(Context ctx, List<T> all, Function<T, ObjectNode> json) {
    return cut(ctx, all, stretch -> items(stretch.stream().map(json).toList()));
  }

  /** Of a stretch that the database has cut. */
  public static ObjectNode of(Paging paging, List<ObjectNode> items, long total) {
    return placed(paging, items(items), total);
  }

  /** For a list whose writer makes the {@code items} itself, as it does for a command. */
  public static <T> ObjectNode cut(Context ctx, List<T> all, Function<List<T>, ObjectNode> writer) {
    Paging paging = Paging.of(ctx);
    List<T> stretch = all.stream().skip(paging.offset()).limit(paging.limit()).toList();
    return placed(paging, writer.apply(stretch), all.size());
  }

  /** Adds where the {@code items} of {@code json} stand in the whole list. */
  public static ObjectNode placed(Paging paging, ObjectNode json, long total) {
    return json.put("total", total).put("offset", paging.offset()).put("limit", paging.limit());
  }

  private static ObjectNode items(List<ObjectNode> items) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(items);
    return json;
  }
}
