package partproof.search;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Key;
import partproof.part.Part;
import partproof.quantity.Range;
import partproof.text.Text;

/**
 * How a category's parts are listed and filtered, from {@code categories.tsv}.
 *
 * @param keys the values that people tell its parts apart by
 */
public record CategoryView(List<Key> keys, List<Filter> filters) {
  private static final Map<String, CategoryView> ALL =
      DataFile.rows(CategoryView.class, "categories.tsv").stream()
          .collect(
              Collectors.toMap(
                  row -> row.get(0),
                  row ->
                      new CategoryView(
                          words(row.get(1)).map(Key::new).toList(),
                          words(row.get(2)).map(Filter::of).toList())));

  /** A condition that lacks only its value. */
  public record Filter(Key key, String operator) {
    private static final String RUNS_AT = "runs at";

    private static Filter of(String text) {
      return text.equals("runs")
          ? new Filter(Key.ELECTRICAL_SUPPLY, RUNS_AT)
          : new Filter(new Key(text.substring(1)), text.substring(0, 1));
    }

    boolean isSupply() {
      return operator.equals(RUNS_AT);
    }

    /** The query's words before the value. */
    public String start() {
      return isSupply() ? RUNS_AT : key.id() + " " + operator;
    }

    public String label() {
      return isSupply()
          ? Text.of("search:category_view.runs")
          : key.label() + (operator.equals("=") ? "" : " " + operator);
    }
  }

  public static CategoryView of(Category category) {
    return named(category.label());
  }

  /** A driver that takes a pixel's data is chosen as a pixel is. */
  public static CategoryView of(Part part) {
    return of(part.isAddressable() ? Category.PIXEL : part.category());
  }

  /** Theirs if they share one, else what any part has. */
  public static CategoryView of(List<Part> parts) {
    List<CategoryView> views = parts.stream().map(CategoryView::of).distinct().toList();
    return views.size() == 1 ? views.get(0) : named("*");
  }

  /** The filter that an amount means by its unit. */
  Optional<Filter> filterFor(Range amount) {
    return filters.stream()
        .filter(filter -> !filter.key.unit().isEmpty() && amount.in(filter.key.unit()).isPresent())
        .findFirst();
  }

  private static CategoryView named(String label) {
    return Objects.requireNonNull(ALL.get(label), label);
  }

  private static Stream<String> words(String cell) {
    return Stream.of(cell.split(" ")).filter(word -> !word.isEmpty());
  }
}
