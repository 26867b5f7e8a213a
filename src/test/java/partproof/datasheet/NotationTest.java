package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.part.Datasheet;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          -40~+85               ¦ -40 to 85 °C
          -40-85℃               ¦ -40 to 85 °C
          －４０～＋８５         ¦ -40 to 85 °C
          − 4 0 to + 85         ¦ -40 to 85 °C
          -40—+85               ¦ -40 to 85 °C
          -40 °C ... 85 °C      ¦ -40 to 85 °C
          $-40 \\sim +85^\\circ\\text{C}$ ¦ -40 to 85 °C
          25±5                  ¦ 20 to 30 °C (typ. 25)
          85                    ¦ ≤ 85 °C
          -40,5~85              ¦ -40.5 to 85 °C
          """)
  void readsARange(String cell, String expected) {
    assertThat(rating("Storage temperature\tTstg\t" + cell + "\t°C"))
        .containsEntry("rating.storage_temp", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          -0.4~VDD+0.4V   ¦ -0.4 to VDD+0.4
          VDD-0.7～VDD+0.7 ¦ VDD-0.7 to VDD+0.7
          VSS-0.3~0.9×VDD ¦ -0.3 to 0.9*VDD
          """)
  void keepsLimitsRelativeToTheSupply(String cell, String expected) {
    assertThat(rating("Logic input voltage\tVI\t" + cell + "\tV"))
        .containsEntry("rating.input_voltage", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          220ns~380ns  ¦ 220 to 380 ns
          580ns~1µs    ¦ 580 to 1000 ns
          0.3 μ s ±50ns ¦ 250 to 350 ns (typ. 300)
          0.4us±10%    ¦ 360 to 440 ns (typ. 400)
          """)
  void convertsTimes(String cell, String expected) {
    assertThat(Sheets.valuesOf("T0H\t0 code, high time\t" + cell + "\nRES\tlow time\t50µs以上"))
        .containsEntry("timing.t0h", expected)
        .containsEntry("timing.reset", "≥ 50 µs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0 5.5", "see note 4", "5 mA", "5<sup>2</sup>0"})
  void keepsWhatItCannotReadAsPrinted(String cell) {
    Datasheet sheet =
        Sheets.read(ratings("Supply voltage\tVDD\t" + cell + "\tV\nESD\tVESD\t4K\tV"));
    assertThat(Sheets.values(sheet)).containsOnly(Map.entry("rating.esd", "≤ 4000 V"));
    assertThat(sheet.otherRows())
        .singleElement()
        .matches(row -> row.text().startsWith("Supply voltage"));
  }

  private static Map<String, String> rating(String row) {
    return Sheets.valuesOf(ratings(row));
  }

  private static String ratings(String rows) {
    return "Absolute maximum ratings\n\nParameter\tSymbol\tRange\tUnit\n" + rows;
  }
}
