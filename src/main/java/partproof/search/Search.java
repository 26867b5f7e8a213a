package partproof.search;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;

/**
 * A whole question to the catalogue.
 *
 * @param chosen the columns that were asked for
 * @param sort null for the order of part numbers
 * @param unjudged whether to list the parts that cannot be judged, in place of those that match
 */
public record Search(
    List<Condition> conditions,
    List<SearchColumn> chosen,
    @Nullable SearchColumn sort,
    boolean descending,
    boolean unjudged) {
  /**
   * Reads a search as it was typed.
   *
   * @param columns names of parameters, with commas between them
   * @param sort a name, after a minus sign for descending order; may be empty
   */
  public static Search parse(String query, String columns, String sort, boolean unjudged) {
    String sortName = sort.replaceFirst("^-", "");
    return new Search(
        QueryParser.parse(query),
        Stream.of(columns.split(","))
            .filter(name -> !name.isBlank())
            .map(ParameterNames::column)
            .toList(),
        sortName.isEmpty() || sortName.equals("mpn") ? null : ParameterNames.column(sortName),
        sort.startsWith("-"),
        unjudged);
  }

  public static Search parse(String query) {
    return parse(query, "", "", false);
  }

  /** Only words, whatever signs the text holds. */
  public static Search words(String text) {
    List<Condition> words =
        Stream.of(text.split("(?U)\\s+")).map(word -> Conditions.word(word, word)).toList();
    return new Search(words, List.of(), null, false, false);
  }

  /** The columns that were chosen, searched on or sorted by. */
  public List<SearchColumn> named() {
    return Stream.of(
            chosen.stream(),
            conditions.stream().flatMap(condition -> condition.columns().stream()),
            Stream.ofNullable(sort))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** The narrowest category that the query names. */
  public Optional<CategoryName> category() {
    return conditions.stream()
        .map(Condition::category)
        .filter(Objects::nonNull)
        .min(Comparator.comparingInt(name -> name.categories().size()));
  }

  /** That of the parts that were found; if there are none, that of the query's category. */
  public CategoryView view(List<Part> found) {
    return category()
        .filter(name -> found.isEmpty())
        .map(name -> CategoryView.of(name.categories().get(0)))
        .orElseGet(() -> CategoryView.of(found));
  }

  /** The columns of a table; where none were chosen, the view's come first. */
  public List<SearchColumn> columns(CategoryView view) {
    return chosen.isEmpty()
        ? Stream.concat(view.keys().stream().map(SearchColumn::new), named().stream())
            .distinct()
            .toList()
        : named();
  }

  /** An export has the columns of every category in it, so that it loses nothing. */
  List<SearchColumn> columns(List<Part> found) {
    return Stream.concat(found.stream().map(CategoryView::of), Stream.of(view(found)))
        .distinct()
        .flatMap(view -> columns(view).stream())
        .distinct()
        .toList();
  }
}
