package partproof.datasheet.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Figure;

/**
 * One kind of table row, from {@code rows.tsv} or {@code category-rows.tsv}.
 *
 * @param key its key outside the ratings, with {@code *} for the colour; empty if it has none
 * @param ratingKey its key in the absolute maximum ratings; two, where one row gives both
 * @param always the bound that a single figure is, whatever column it stands in
 * @param categories those whose sheets have such a row; empty for all
 * @param unsigned whether a negative figure counts by its size, as those of a P-channel part do
 */
record RowKind(
    String key,
    String ratingKey,
    @Nullable Bound always,
    Phrase symbol,
    Phrase label,
    Phrase never,
    List<String> categories,
    boolean unsigned) {

  /** More than a symbol and a label score together, so a category's own rows come first. */
  private static final int OWN_CATEGORY = 6;

  private static final List<RowKind> ALL =
      Stream.concat(
              DataFile.rows(RowKind.class, "category-rows.tsv").stream()
                  .map(
                      row ->
                          of(
                              row.subList(2, row.size()),
                              List.of(row.get(0).split(" ", -1)),
                              row.get(1).equals("unsigned"))),
              DataFile.rows(RowKind.class, "rows.tsv").stream()
                  .map(row -> of(row, List.of(), false)))
          .toList();

  private static final Phrase OF_LIGHTS =
      Words.phrase("(?:optical|timing)\\..*|electrical\\.(?:pwm|dout|channel).*");
  private static final Map<String, List<RowKind>> BY_CATEGORY = new ConcurrentHashMap<>();

  private static List<RowKind> of(String category) {
    boolean mayBeLight = Category.labelled(category).map(Category::isLighting).orElse(true);
    return ALL.stream()
        .filter(kind -> kind.categories.isEmpty() || kind.categories.contains(category))
        .filter(kind -> mayBeLight || !OF_LIGHTS.is(kind.key))
        .toList();
  }

  private static RowKind of(List<String> row, List<String> categories, boolean unsigned) {
    return new RowKind(
        row.get(0),
        row.get(1),
        row.get(2).isEmpty() ? null : Bound.valueOf(row.get(2).toUpperCase(Locale.ROOT)),
        phrase(row.get(3)),
        phrase(row.get(4)),
        phrase(row.get(5)),
        categories,
        unsigned);
  }

  /** The bounds as printed, made what this kind of row means by them. */
  Bounds placed(Bounds printed) {
    Bounds bounds = printed;
    if (unsigned) {
      bounds = bounds.map(figure -> Figure.of(Math.abs(figure.constant())));
      bounds =
          bounds.isOrdered()
              ? bounds
              : new Bounds(/* min= */ bounds.max(), bounds.typ(), /* max= */ bounds.min());
    }
    return always == null ? bounds : always.claimLone(bounds);
  }

  private static Phrase phrase(String words) {
    return Words.of(RowKind.class).compile(words.isEmpty() ? "(?!)" : words);
  }

  /**
   * The meanings that a row could have, likeliest first.
   *
   * @param symbols the row's short cells without spaces, any of which may be its symbol
   * @param label all its descriptive text without spaces
   * @param category the part's, or the empty string
   */
  static List<RowKind> candidates(List<String> symbols, String label, String category) {
    Map<RowKind, Integer> scores = new LinkedHashMap<>();
    for (RowKind meaning : BY_CATEGORY.computeIfAbsent(category, RowKind::of)) {
      // Symbols are misprinted more often than names, and one name can cover two symbols.
      int score =
          (symbols.stream().anyMatch(meaning.symbol::is) ? 2 : 0)
              + (meaning.label.isIn(label) ? 3 : 0);
      if (score > 0 && !meaning.never.isIn(label)) {
        scores.put(meaning, meaning.categories.isEmpty() ? score : score + OWN_CATEGORY);
      }
    }
    return scores.keySet().stream()
        .sorted(Comparator.comparing(m -> -scores.getOrDefault(m, 0)))
        .toList();
  }
}
