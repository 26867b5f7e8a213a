package partproof.web.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.part.Keys;
import partproof.part.Revisions;
import partproof.search.Found;
import partproof.search.ParameterNames;
import partproof.search.Search;
import partproof.search.SearchColumn;
import partproof.search.SearchJson;
import partproof.web.http.Access;
import partproof.web.http.Exports;
import partproof.web.http.Feature;
import partproof.web.http.Paging;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** Searching the catalogue, as a page and as JSON. */
public final class SearchRoutes implements Feature {
  private final Partproof app;

  public SearchRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/parts", Access.READ, ctx -> exportOr(ctx, () -> Replies.page(ctx, page(ctx))));
    routes.get("/search/refine", Access.READ, this::refine);
    routes.get("/search/filter", Access.READ, SearchRoutes::filter);
    routes.get("/api/v1/parts", Access.READ, ctx -> exportOr(ctx, () -> json(ctx)));
  }

  private void exportOr(Context ctx, Runnable otherwise) {
    if (Exports.wanted(ctx)) {
      Exports.send(ctx, "parts", () -> app.parts().tables(SearchAddress.of(ctx).search()));
    } else {
      otherwise.run();
    }
  }

  private SearchPage page(Context ctx) {
    SearchAddress address = SearchAddress.of(ctx);
    Paging paging = Paging.of(ctx);
    Search search;
    try {
      search = address.search();
    } catch (BadInputException e) {
      // The query stays in its field, to be mended.
      ctx.status(400);
      return new SearchPage(
          new SearchAddress(address.query(), "", "", false),
          Search.parse(""),
          new Found<>(List.of(), 0, 0),
          new Paging.Pager(null, null),
          Map.of(),
          String.valueOf(e.getMessage()));
    }
    Found<Revisions> found = app.parts().search(search, paging.offset(), paging.limit());
    boolean more = paging.offset() + found.items().size() < found.total();
    return new SearchPage(
        address, search, found, paging.pager(ctx, more), app.parts().categories(), "");
  }

  /** Folds the form's condition or column into the address. */
  private void refine(Context ctx) {
    SearchAddress address = SearchAddress.of(ctx);
    String name = Query.text(ctx, "key");
    String operator = Query.text(ctx, "operator");
    String value = Query.text(ctx, "value").replace("\"", "");
    boolean text = Keys.info(name).text();
    String bound = text || operator.equals("~") ? "" : Query.text(ctx, "bound");
    if (value.isEmpty() || ctx.queryParam("show") != null) {
      SearchColumn column = ParameterNames.column(name + bound);
      List<SearchColumn> shown = page(ctx).columns();
      address = address.withColumns(Stream.concat(shown.stream(), Stream.of(column)));
    } else {
      String quoted = text && value.contains(" ") ? '"' + value + '"' : value;
      address = address.withQuery(address.query() + " " + name + bound + operator + quoted);
    }
    Replies.seeOther(ctx, address.link());
  }

  /** Folds a category's filters into the query. Each is a condition's start, with its value. */
  private static void filter(Context ctx) {
    SearchAddress address = SearchAddress.of(ctx);
    List<String> starts = ctx.queryParams("filter");
    List<String> values = ctx.queryParams("value");
    String conditions =
        IntStream.range(0, Math.min(starts.size(), values.size()))
            .filter(i -> !values.get(i).isBlank())
            .mapToObj(i -> " " + starts.get(i) + " " + values.get(i).strip())
            .collect(Collectors.joining());
    Replies.seeOther(ctx, address.withQuery(address.query() + conditions).link());
  }

  private void json(Context ctx) {
    Paging paging = Paging.of(ctx);
    Search search = SearchAddress.of(ctx).search();
    ObjectNode json =
        SearchJson.write(search, app.parts().search(search, paging.offset(), paging.limit()));
    Replies.json(ctx, json.put("offset", paging.offset()).put("limit", paging.limit()));
  }
}
