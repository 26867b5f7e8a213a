package partproof.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.moisture.Reels;
import partproof.search.SearchColumn;
import partproof.sourcing.compare.Comparison;

class FloorLifeTest {
  @ParameterizedTest
  @CsvSource({
    "msl.level=5a msl.floor_life=//168, ≤ 24 h, 24",
    "msl.level=3 msl.floor_life=//4, ≤ 4 h, 4",
    "msl.level=3, ≤ 168 h, 168",
    "msl.level=6 msl.floor_life=//4, ≤ 4 h, 4",
    "msl.level=1, unlimited, Infinity"
  })
  void isTheSameInAListAComparisonAndTheClock(String values, String shown, double hours) {
    Part part = Reels.part(values.split(" ", -1));
    assertThat(new SearchColumn(FloorLife.KEY, null).of(part)).isEqualTo(shown);
    assertThat(Comparison.rowsOf(List.of(part, part)))
        .filteredOn(row -> row.info().key().equals(FloorLife.KEY))
        .map(row -> row.cells().get(0).orElseThrow().describeAll())
        .containsExactly(shown);
    assertThat(Reels.check(part, "0 opened").status().floorLife()).isEqualTo(hours);
  }
}
