package partproof.web.search;

import io.javalin.http.Context;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.search.Search;
import partproof.search.SearchColumn;
import partproof.tracking.TrackerFields;
import partproof.view.Links;
import partproof.web.http.Query;

/** A search as it stands in the address, from which each link on its page is made. */
public record SearchAddress(String query, String columns, String sort, boolean unjudged) {
  static SearchAddress of(Context ctx) {
    return new SearchAddress(
        Query.text(ctx, "q"),
        String.join(",", ctx.queryParams("columns")),
        Query.text(ctx, "sort"),
        TrackerFields.isOn(Query.text(ctx, "unjudged")));
  }

  Search search() {
    return Search.parse(query, columns, sort, unjudged);
  }

  SearchAddress withQuery(String other) {
    return new SearchAddress(other.strip(), columns, sort, unjudged);
  }

  SearchAddress withColumns(Stream<SearchColumn> others) {
    String names = others.map(SearchColumn::toString).distinct().collect(Collectors.joining(","));
    return new SearchAddress(query, names, sort, unjudged);
  }

  SearchAddress withSort(String other) {
    return new SearchAddress(query, columns, other, unjudged);
  }

  /** The parts that cannot be judged in place of the matches, or the reverse. */
  public String otherList() {
    return new SearchAddress(query, columns, sort, !unjudged).link();
  }

  public String link() {
    return parameters().isEmpty() ? "/parts" : "/parts?" + parameters();
  }

  private String parameters() {
    return Stream.of(
            "q=" + Links.encode(query),
            "columns=" + Links.encode(columns),
            "sort=" + Links.encode(sort),
            "unjudged=" + (unjudged ? "1" : ""))
        .filter(parameter -> !parameter.endsWith("="))
        .collect(Collectors.joining("&"));
  }
}
