package partproof.search;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Key;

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
  private static final List<SearchColumn> USUAL =
      Stream.of(
              Key.RATING_SUPPLY,
              Key.PROTOCOL_COLOR_ORDER,
              Key.TIMING_T0H,
              Key.TIMING_T1H,
              Key.TIMING_RESET,
              Key.MSL_LEVEL,
              Key.REFLOW_PEAK)
          .map(SearchColumn::new)
          .toList();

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

  /** The columns of a table; where none were chosen, the usual ones come first. */
  public List<SearchColumn> columns() {
    return chosen.isEmpty()
        ? Stream.concat(USUAL.stream(), named().stream()).distinct().toList()
        : named();
  }
}
