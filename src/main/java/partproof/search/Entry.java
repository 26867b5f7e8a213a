package partproof.search;

import java.util.List;

/**
 * What a search judges by itself: one orderable number.
 *
 * @param variant empty for the part as a whole
 */
public record Entry(String mpn, String variant) {
  /** One for each variant, or one for a part that has none. */
  public static List<Entry> of(String mpn, List<String> variants) {
    return variants.isEmpty()
        ? List.of(new Entry(mpn, ""))
        : variants.stream().map(variant -> new Entry(mpn, variant)).toList();
  }
}
