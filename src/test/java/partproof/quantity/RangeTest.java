package partproof.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.quantity.Range.Limits;

class RangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4k7     | Ω  | 4700
          4K7Ω    | kΩ | 4.7
          470R    | Ω  | 470
          R47     | Ω  | 0.47
          2R2     | Ω  | 2.2
          1M      | Ω  | 1000000
          1meg    | Ω  | 1000000
          10 mohm | Ω  | 0.01
          2u2     | nF | 2200
          2µ2F    | nF | 2200
          100n    | µF | 0.1
          100u    | µs | 100
          3V3     | V  | 3.3
          0,3 µs  | ns | 300
          120 min | h  | 2
          25℃     | °C | 25
          2k      | '' | 2000
          30m     | h  |
          1m30    | s  |
          300K    | °C |
          470R    | V  |
          5 V 2   | V  |
          """)
  void amounts(String text, String unit, Double number) {
    assertEquals(Optional.ofNullable(number), Amount.parse(text, unit, DecimalMark.USUAL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3.5 to 5.5    | V  | 3.5 |     | 5.5
          3V3..5V       | V  | 3.3 |     | 5
          3,5 – 5,5 V   | V  | 3.5 |     | 5.5
          -40～+85℃     | °C | -40 |     | 85
          -40--10       | °C | -40 |     | -10
          0.22-0.38 µs  | ns | 220 |     | 380
          220ns to 1us  | ns | 220 |     | 1000
          1e-3-2e-3     | V  | 1e-3 |    | 2e-3
          ≥ 0.28 ms     | µs | 280 |     |
          <=5           | V  |     |     | 5
          5 V ± 10%     | V  | 4.5 | 5   | 5.5
          0.4us+/-150ns | ns | 250 | 400 | 550
          ±1 µA         | µA | -1  | 0   | 1
          """)
  void ranges(String text, String unit, Double min, Double typ, Double max) {
    assertEquals(Optional.of(new Limits(min, typ, max)), limits(text, unit));
  }

  @Property(seed = "15", tries = 200)
  void everyJointGivesTheSameEnds(
      @ForAll @IntRange(min = -999, max = 999) int low,
      @ForAll @IntRange(min = -999, max = 999) int high) {
    for (String joint : new String[] {" to ", "~", "..", "-", " – ", "至"}) {
      String text = low / 10.0 + joint + high / 10.0 + " V";
      assertEquals(
          Optional.of(new Limits(low * 100.0, null, high * 100.0)), limits(text, "mV"), text);
    }
  }

  @Property(seed = "15", tries = 200)
  void shorthandIsItsLongForm(
      @ForAll @IntRange(max = 999) int whole, @ForAll @IntRange(max = 99) int decimals) {
    assertEquals(
        limits(whole + "." + decimals + " kΩ", "Ω").orElseThrow(),
        limits(whole + "k" + decimals, "Ω").orElseThrow());
  }

  private static Optional<Limits> limits(String text, String unit) {
    return Range.parse(text, DecimalMark.USUAL).flatMap(range -> range.in(unit));
  }
}
