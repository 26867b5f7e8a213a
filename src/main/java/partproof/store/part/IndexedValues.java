package partproof.store.part;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Part;
import partproof.search.Spelling;
import partproof.store.Names;

/**
 * What search knows of a revision. A value is kept once, with the variants that have it.
 *
 * @param shared the values of a part without variants, or those that all its variants have
 * @param varied the others, each with its variants' places in the sheet's list
 */
record IndexedValues(List<Value> shared, Map<Value, BitSet> varied) {
  /** PostgreSQL cannot index a long text. */
  private static final int MAX_TEXT = 200;

  /** The preferred reading comes first. */
  record Value(String key, List<Stated> readings) {
    boolean isDoubtful() {
      return readings.size() > 1 || readings.get(0).implausible;
    }
  }

  /** A reading without what search does not ask: its text is folded. */
  record Stated(Bounds bounds, @Nullable String text, boolean implausible) {}

  static IndexedValues of(Part part) {
    List<String> variants = variants(part);
    if (variants.isEmpty()) {
      return new IndexedValues(values(part).toList(), Map.of());
    }
    Map<Value, BitSet> holders = new LinkedHashMap<>();
    for (int i = 0; i < variants.size(); i++) {
      for (Value value : values(part.orderedAs(variants.get(i))).toList()) {
        holders.computeIfAbsent(value, unused -> new BitSet()).set(i);
      }
    }
    List<Value> shared =
        holders.entrySet().stream()
            .filter(entry -> entry.getValue().cardinality() == variants.size())
            .map(Map.Entry::getKey)
            .toList();
    shared.forEach(holders::remove);
    return new IndexedValues(shared, holders);
  }

  static List<String> variants(Part part) {
    return part.whole().variants().stream().map(variant -> Names.tidy(variant.mpn())).toList();
  }

  /** Every part has a category, whether or not its sheet states one. */
  static Value category(Part part) {
    return new Value(
        Key.CATEGORY.id(), List.of(new Stated(Bounds.NONE, text(part.category().label()), false)));
  }

  private static Stream<Value> values(Part part) {
    return Stream.concat(
        Stream.of(category(part)),
        part.sheet().parameters().stream()
            .filter(parameter -> !parameter.key().equals(Key.CATEGORY.id()))
            .map(
                parameter ->
                    new Value(
                        parameter.key(),
                        parameter.readings().stream()
                            .map(it -> new Stated(it.bounds(), text(it.value()), it.implausible()))
                            .toList())));
  }

  private static @Nullable String text(@Nullable String value) {
    String key = value == null ? null : Spelling.fold(Names.key(value));
    return key == null || key.length() <= MAX_TEXT ? key : key.substring(0, MAX_TEXT);
  }
}
