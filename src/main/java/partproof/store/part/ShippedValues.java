package partproof.store.part;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.table.Row;
import partproof.part.Part;
import partproof.search.Bound;
import partproof.search.Criterion;
import partproof.search.Entry;
import partproof.search.Slot;
import partproof.search.ValueSource;
import partproof.store.part.IndexedValues.Stated;
import partproof.store.part.IndexedValues.Value;

/**
 * The shipped parts' values, as the database would hold them. Records are parsed when first needed.
 */
public final class ShippedValues implements ValueSource {
  private final ShippedCatalogue shipped;
  private final List<String> numbers;
  private final List<Family> families = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, IndexedValues> values = new ConcurrentHashMap<>();

  /** A part, and the places of its entries. */
  private record Family(Part part, int first, int end) {}

  public ShippedValues(ShippedCatalogue shipped) {
    this.shipped = shipped;
    numbers = shipped.numbers();
  }

  @Override
  public List<String> numbers() {
    return numbers;
  }

  @Override
  public List<Entry> entries() {
    families();
    return Collections.unmodifiableList(entries);
  }

  @Override
  public BitSet holding(String word) {
    BitSet set = new BitSet();
    families().stream()
        .filter(family -> SearchText.of(family.part).contains(word))
        .forEach(family -> set.set(family.first, family.end));
    return set;
  }

  @Override
  public BitSet meeting(Criterion.OnSlot criterion) {
    BitSet set = new BitSet();
    stated(criterion.slot()).stream()
        .filter(criterion::accepts)
        .forEach(row -> set.set(row.part()));
    return set;
  }

  @Override
  public List<Row> stated(Slot slot) {
    return rows(slot, (place, value) -> row(place, slot, value.readings().get(0)));
  }

  @Override
  public List<Row> doubtful(Slot slot) {
    return rows(
        slot,
        (place, value) ->
            value.readings().stream()
                .filter(any -> value.isDoubtful())
                .flatMap(
                    it ->
                        it.implausible() ? Stream.of(Row.unusable(place)) : row(place, slot, it)));
  }

  private List<Row> rows(Slot slot, BiFunction<Integer, Value, Stream<Row>> reader) {
    List<Row> rows = new ArrayList<>();
    for (Family family : families()) {
      IndexedValues own = values.computeIfAbsent(family.first, at -> IndexedValues.of(family.part));
      for (Value value : own.shared()) {
        if (value.key().equals(slot.key())) {
          IntStream.range(family.first, family.end)
              .forEach(at -> reader.apply(at, value).forEach(rows::add));
        }
      }
      own.varied()
          .forEach(
              (value, holders) -> {
                if (value.key().equals(slot.key())) {
                  holders.stream()
                      .forEach(at -> reader.apply(family.first + at, value).forEach(rows::add));
                }
              });
    }
    return rows;
  }

  private static Stream<Row> row(int place, Slot slot, Stated reading) {
    return slot.bound() == Bound.TEXT
        ? Stream.ofNullable(reading.text()).map(text -> new Row(place, 0, text))
        : Stream.ofNullable(slot.bound().number(reading.bounds())).map(n -> new Row(place, n, ""));
  }

  private synchronized List<Family> families() {
    if (families.isEmpty()) {
      List<Part> parts =
          numbers.parallelStream()
              .map(number -> shipped.lineage(number).orElseThrow().byDefault())
              .toList();
      for (int i = 0; i < parts.size(); i++) {
        int first = entries.size();
        entries.addAll(Entry.of(numbers.get(i), IndexedValues.variants(parts.get(i))));
        families.add(new Family(parts.get(i), first, entries.size()));
      }
    }
    return families;
  }
}
