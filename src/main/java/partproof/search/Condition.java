package partproof.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One term of a query.
 *
 * @param typed as it stands in the query
 * @param meaning how it was understood, with the bound and the unit
 * @param columns the parameters that it rests on
 * @param category null unless it names one
 */
public record Condition(
    String typed,
    String meaning,
    Criterion criterion,
    List<SearchColumn> columns,
    @Nullable CategoryName category) {
  Condition(String typed, String meaning, Criterion criterion, List<SearchColumn> columns) {
    this(typed, meaning, criterion, columns, null);
  }
}
