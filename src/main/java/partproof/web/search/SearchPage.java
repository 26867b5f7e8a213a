package partproof.web.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Revisions;
import partproof.search.CategoryName;
import partproof.search.CategoryView;
import partproof.search.Condition;
import partproof.search.Found;
import partproof.search.Search;
import partproof.search.SearchColumn;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/**
 * A search and the parts that it finds.
 *
 * @param mistake why the search could not be understood; empty if it could
 */
public record SearchPage(
    SearchAddress address,
    Search search,
    Found<Revisions> found,
    Paging.Pager pager,
    Map<CategoryName, Integer> categories,
    String mistake)
    implements Page {
  @Override
  public String template() {
    return "search/search.jte";
  }

  public CategoryView view() {
    return search.view(found.items().stream().map(Revisions::chosen).toList());
  }

  public List<SearchColumn> columns() {
    return search.columns(view());
  }

  public boolean isIn(CategoryName category) {
    return search
        .category()
        .filter(name -> name.categories().equals(category.categories()))
        .isPresent();
  }

  /** The parameters to choose from, by group. */
  public Map<String, List<KeyInfo>> groups() {
    return Keys.all().stream()
        .flatMap(
            info ->
                info.key().equals("pin.N")
                    ? IntStream.rangeClosed(1, 8).mapToObj(n -> Keys.info("pin." + n))
                    : Stream.of(info))
        .filter(info -> Keys.isKnown(info.key()))
        .collect(Collectors.groupingBy(KeyInfo::group, LinkedHashMap::new, Collectors.toList()));
  }

  public String without(Condition condition) {
    return address
        .withQuery(
            search.conditions().stream()
                .filter(other -> !other.equals(condition))
                .map(Condition::typed)
                .collect(Collectors.joining(" ")))
        .link();
  }

  /** A column that is searched on or sorted by has to stay, and so has the last one. */
  public boolean canHide(SearchColumn column) {
    return columns().size() > 1
        && !column.equals(search.sort())
        && search.conditions().stream().noneMatch(c -> c.columns().contains(column));
  }

  public String hiding(SearchColumn column) {
    return address.withColumns(columns().stream().filter(c -> !c.equals(column))).link();
  }

  /** Null stands for the part number. A second click reverses the order. */
  public String sortedBy(@Nullable SearchColumn column) {
    String sign = order(column).equals("ascending") ? "-" : "";
    return address.withSort(sign + Objects.toString(column, "mpn")).link();
  }

  /** A value of {@code aria-sort}. */
  public String order(@Nullable SearchColumn column) {
    if (!Objects.equals(column, search.sort())) {
      return "none";
    }
    return search.descending() ? "descending" : "ascending";
  }
}
