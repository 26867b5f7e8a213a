package partproof.datasheet.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.DataFile;

/**
 * One kind of table row, from {@code rows.tsv}.
 *
 * @param key its key outside the ratings, with {@code *} for the colour; empty if it has none
 * @param ratingKey its key in the absolute maximum ratings; two, where one row gives both
 * @param always the bound that a single figure is, whatever column it stands in
 */
record RowKind(
    String key,
    String ratingKey,
    @Nullable Bound always,
    Phrase symbol,
    Phrase label,
    Phrase never) {

  private static final List<RowKind> ALL =
      DataFile.rows(RowKind.class, "rows.tsv").stream().map(RowKind::of).toList();

  private static RowKind of(List<String> row) {
    return new RowKind(
        row.get(0),
        row.get(1),
        row.get(2).isEmpty() ? null : Bound.valueOf(row.get(2).toUpperCase(Locale.ROOT)),
        phrase(row.get(3)),
        phrase(row.get(4)),
        phrase(row.get(5)));
  }

  private static Phrase phrase(String words) {
    return Words.phrase(words.isEmpty() ? "(?!)" : words);
  }

  /**
   * The meanings that a row could have, likeliest first.
   *
   * @param symbols the row's short cells without spaces, any of which may be its symbol
   * @param label all its descriptive text without spaces
   */
  static List<RowKind> candidates(List<String> symbols, String label) {
    Map<RowKind, Integer> scores = new LinkedHashMap<>();
    for (RowKind meaning : ALL) {
      // Symbols are misprinted more often than names, and one name can cover two symbols.
      int score =
          (symbols.stream().anyMatch(meaning.symbol::is) ? 2 : 0)
              + (meaning.label.isIn(label) ? 3 : 0);
      if (score > 0 && !meaning.never.isIn(label)) {
        scores.put(meaning, score);
      }
    }
    return scores.keySet().stream()
        .sorted(Comparator.comparing(m -> -scores.getOrDefault(m, 0)))
        .toList();
  }
}
