package partproof.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Key;
import partproof.text.Text;

/**
 * What a word such as "LDOs" or "稳压器" means, from {@code category-names.tsv}.
 *
 * @param polarity of a transistor; empty unless the name implies one
 */
public record CategoryName(String name, List<Category> categories, String polarity) {
  private static final Map<String, CategoryName> ALL = load();

  static Optional<CategoryName> find(String text) {
    return Optional.ofNullable(ALL.get(Spelling.fold(text)));
  }

  /** One for each category that has a name of its own, in their order. */
  public static List<CategoryName> each() {
    return Stream.of(Category.values())
        .flatMap(
            category ->
                ALL.values().stream()
                    .filter(it -> it.categories.get(it.categories.size() - 1) == category)
                    .limit(1))
        .toList();
  }

  /** In the language of the current reader. */
  public String title() {
    Category last = categories.get(categories.size() - 1);
    return last == Category.LED || categories.size() == 1
        ? Text.of("search:category." + last.label())
        : Text.of("search:category.transistor");
  }

  Criterion criterion() {
    Criterion any =
        Criterion.any(
            categories.stream().map(it -> Criterion.is(Key.CATEGORY, it.label())).toList());
    return polarity.isEmpty()
        ? any
        : new Criterion.All(List.of(any, Criterion.is(Key.TRANSISTOR_POLARITY, polarity)));
  }

  private static Map<String, CategoryName> load() {
    Map<String, CategoryName> all = new LinkedHashMap<>();
    for (List<String> row : DataFile.rows(CategoryName.class, "category-names.tsv")) {
      List<Category> categories =
          Stream.of(row.get(0).split(" "))
              .map(label -> Category.valueOf(label.toUpperCase(Locale.ROOT)))
              .toList();
      for (String name : row.get(2).split("\\|", -1)) {
        CategoryName meant = new CategoryName(name, categories, row.get(1));
        Stream.of("", "S", "ES").forEach(end -> all.putIfAbsent(Spelling.fold(name) + end, meant));
      }
    }
    return all;
  }
}
