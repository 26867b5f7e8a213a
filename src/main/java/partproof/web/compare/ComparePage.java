package partproof.web.compare;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.sourcing.compare.Comparison;
import partproof.view.Links;
import partproof.web.http.Page;
import partproof.web.http.Refusal;

/**
 * The comparison, under the form that chooses its parts.
 *
 * @param names as they were typed
 * @param comparison null until two parts are named
 */
public record ComparePage(
    List<String> names,
    @Nullable Comparison comparison,
    String quantity,
    String currency,
    boolean onlyDifferences,
    Refusal refusal)
    implements Page {
  /** A field for each part and one more, and at least two. */
  public List<String> fields() {
    return Stream.concat(names.stream(), Stream.generate(() -> ""))
        .limit(Math.max(2, names.size() + 1))
        .toList();
  }

  public String address() {
    return Links.compare(names)
        + (quantity.isEmpty() ? "" : "&quantity=" + Links.encode(quantity))
        + (currency.isEmpty() ? "" : "&currency=" + Links.encode(currency));
  }

  public String pdfAddress() {
    return "/api/v1/comparison/pdf" + address().substring(address().indexOf('?'));
  }

  public List<Comparison.Row> rows(Comparison of) {
    return of.rows().stream()
        .filter(row -> !onlyDifferences || row.state() != Comparison.State.SAME)
        .toList();
  }

  @Override
  public String template() {
    return "compare/compare.jte";
  }
}
