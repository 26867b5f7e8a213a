package partproof.store.part;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.search.Bound;
import partproof.search.Criterion;
import partproof.search.Slot;
import partproof.search.ValueSource;

/** The shipped parts' values, as the database would hold them. */
public final class ShippedValues implements ValueSource {
  private final ShippedCatalogue shipped;
  private final List<String> numbers;
  private final Map<Integer, Part> parsed = new ConcurrentHashMap<>();

  public ShippedValues(ShippedCatalogue shipped) {
    this.shipped = shipped;
    numbers = shipped.numbers();
  }

  @Override
  public List<String> numbers() {
    return numbers;
  }

  @Override
  public BitSet holding(String word) {
    return set(places().filter(place -> SearchText.of(part(place)).contains(word)));
  }

  @Override
  public BitSet meeting(Criterion.OnSlot criterion) {
    return set(stated(criterion.slot()).stream().filter(criterion::accepts).map(Row::part));
  }

  @Override
  public List<Row> stated(Slot slot) {
    return places()
        .flatMap(
            place ->
                part(place).parameter(slot.key()).stream()
                    .flatMap(parameter -> row(place, slot, parameter.reading())))
        .toList();
  }

  @Override
  public List<Row> doubtful(Slot slot) {
    return places()
        .flatMap(
            place ->
                part(place).parameter(slot.key()).filter(ValueIndex::isDoubtful).stream()
                    .flatMap(parameter -> parameter.readings().stream())
                    .flatMap(
                        r ->
                            r.implausible() ? Stream.of(Row.unusable(place)) : row(place, slot, r)))
        .toList();
  }

  private static Stream<Row> row(int place, Slot slot, Reading reading) {
    return slot.bound() == Bound.TEXT
        ? Stream.ofNullable(ValueIndex.text(reading.value())).map(text -> new Row(place, 0, text))
        : Stream.ofNullable(slot.bound().number(reading.bounds())).map(n -> new Row(place, n, ""));
  }

  private Stream<Integer> places() {
    return IntStream.range(0, numbers.size()).boxed();
  }

  private Part part(int place) {
    return parsed.computeIfAbsent(
        place, at -> shipped.lineage(numbers.get(at)).orElseThrow().byDefault());
  }

  private static BitSet set(Stream<Integer> places) {
    BitSet set = new BitSet();
    places.forEach(set::set);
    return set;
  }
}
