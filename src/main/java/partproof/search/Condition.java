package partproof.search;

import java.util.List;

/**
 * One term of a query.
 *
 * @param typed as it stands in the query
 * @param meaning how it was understood, with the bound and the unit
 * @param columns the parameters that it rests on
 */
public record Condition(
    String typed, String meaning, Criterion criterion, List<SearchColumn> columns) {}
