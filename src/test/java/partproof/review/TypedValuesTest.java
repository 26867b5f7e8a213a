package partproof.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.datasheet.extract.TypedBounds;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Keys;

class TypedValuesTest {
  private static String read(String key, String typed) {
    return Keys.info(key).text()
        ? TypedText.read(key, typed)
        : TypedBounds.read(key, typed).describe(Keys.info(key).unit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      timing.t0h | 0.3 ±0.05 us | 250 to 350 ns (typ. 300)
      timing.t0h | 250/300/350 ns | 250 to 350 ns (typ. 300)
      timing.t0h | - / 0.3 / 0.35 µs | ≤ 350 ns (typ. 300)
      timing.t0h | 0,22~0,38 μs | 220 to 380 ns
      timing.t0h | ２２０～３８０纳秒 | 220 to 380 ns
      timing.reset | 280us | ≥ 280 µs
      timing.reset | >= 0.28 ms | ≥ 280 µs
      timing.reset | 0.28 MS | ≥ 280 µs
      timing.t0h | 220n to 380n | 220 to 380 ns
      timing.t0h | 0.2 to 0.4 us (Typ. 0.3) | 200 to 400 ns (typ. 300)
      timing.t0l | 1,250.50 ns | 1250.5 ns
      electrical.vih | 3V3 | ≥ 3.3 V
      electrical.vih | 3V3 ±10% | 2.97 to 3.63 V (typ. 3.3)
      reflow.peak | 260℃ | ≤ 260 °C
      reflow.ramp_up | 3 C/s | ≤ 3 °C/s
      reflow.passes | 2 | ≤ 2
      msl.floor_life | 7 days | ≤ 168 h
      electrical.vih | 0.7VDD | ≥ 0.7*VDD
      rating.input_voltage | -0.5 to VDD+0.5 | -0.5 to VDD+0.5
      rating.operating_temp | -40 to 85 °C | -40 to 85 °C
      pin.3 | vss | GND
      msl.level | MSL 5A | 5a
      protocol.color_order | g-r-b-w | GRBW
      protocol.bits_per_pixel | 24 bit | 24
      """)
  void readsUsualSpellings(String key, String typed, String meant) {
    assertThat(read(key, typed)).isEqualTo(meant);
    assertThat(read(key, meant)).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      timing.t0h | 300 | needs a unit
      timing.t0h | 300 ±10% | needs a unit
      timing.t0h | 300 V | needs a unit
      timing.t0h | 350-250 ns | out of order
      timing.t0h | 250/400/350 ns | out of order
      timing.t0h | 3 5 ns | cannot be read
      timing.t0h | -/-/- ns | cannot be read
      timing.t0h | short | cannot be read
      pin.1 | power | one of VDD
      msl.level | 7 | one of 1
      protocol.color_order | GGB | once each
      date | 3/9/2024 | year first
      """)
  void refusesWhatItWouldHaveToGuess(String key, String typed, String why) {
    assertThatThrownBy(() -> read(key, typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(why);
  }

  @Property(seed = "1", tries = 200)
  void readsBackWhatThePageShows(
      @ForAll @IntRange(min = 1, max = 400_000) int min, @ForAll @IntRange(max = 5000) int step) {
    Bounds bounds = Bounds.of((double) min, (double) min + step, min + 2.0 * step);
    assertThat(TypedBounds.read("timing.t0l", bounds.describe("ns"))).isEqualTo(bounds);
  }
}
