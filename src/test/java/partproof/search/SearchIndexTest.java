package partproof.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.ss.usermodel.Row;

class SearchIndexTest {
  private static final Slot SLOT = new Slot("timing.reset", Bound.MIN);

  /** Every third part lacks the value; the others have -5 to 5. */
  private record Values(int size) implements ValueSource {
    @Override
    public List<String> numbers() {
      return Collections.nCopies(size, "EX");
    }

    @Override
    public List<Entry> entries() {
      return Collections.nCopies(size, new Entry("EX", ""));
    }

    @Override
    public BitSet holding(String word) {
      return new BitSet();
    }

    @Override
    public BitSet meeting(Criterion.OnSlot criterion) {
      BitSet parts = new BitSet();
      stated(SLOT).stream().filter(criterion::accepts).forEach(row -> parts.set(row.part()));
      return parts;
    }

    @Override
    public List<Row> stated(Slot slot) {
      return IntStream.range(0, size)
          .filter(i -> i % 3 > 0)
          .mapToObj(i -> new Row(i, i % 11 - 5, ""))
          .toList();
    }

    @Override
    public List<Row> doubtful(Slot slot) {
      return List.of();
    }
  }

  @Property(seed = "1", tries = 100)
  void aWideRangeAndALargeCatalogueGiveThePlainAnswer(
      @ForAll @IntRange(min = -6, max = 6) int low,
      @ForAll @IntRange(min = -6, max = 6) int high,
      @ForAll boolean large) {
    Values values = new Values(large ? 20_000 : 50);
    Criterion.Between range = new Criterion.Between(SLOT, low, high);
    Criterion both =
        new Criterion.All(
            List.of(
                new Criterion.Between(SLOT, low, Double.MAX_VALUE),
                new Criterion.Between(SLOT, -Double.MAX_VALUE, high)));
    assertThat(
            Stream.of(range, both).map(criterion -> new SearchIndex(values).judge(criterion).met()))
        .containsOnly(values.meeting(range));
  }
}
