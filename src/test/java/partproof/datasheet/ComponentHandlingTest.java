package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Moisture and reflow as the sheets of ICs, modules and passives give them. */
class ComponentHandlingTest {
  private static final String PEAKS_BY_SIZE =
      """

      | Package thickness | Volume < 350 | Volume 350 - 2000 | Volume > 2000 |
      |---|---|---|---|
      | < 1.6 mm | 260 °C | 260 °C | 260 °C |
      | 1.6 - 2.5 mm | 260 °C | 250 °C | 245 °C |
      | ≥ 2.5 mm | 250 °C | 245 °C | 245 °C |
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Moisture Sensitivity: Level 1 per J-STD-020                    | msl.level        | 1
          Moisture Sensitivity Level (MSL) 1                             | msl.level        | 1
          MSL rating: 2a                                                 | msl.level        | 2a
          Meets MSL level 1, per J-STD-020                               | msl.level        | 1
          A moisture sensitivity level (MSL) of one is achieved.         | msl.level        | 1
          QFN package (MSL3, 260 °C per J-STD-020)                       | reflow.peak      | ≤ 260 °C
          Solder the module in a single reflow.                          | reflow.passes    | ≤ 1
          建议模组只过一次回流焊。                                       | reflow.passes    | ≤ 1
          Max. reflow cycle: 2                                           | reflow.passes    | ≤ 2
          Solderability: 245 °C (preheating: 80~120 °C for 10~30 s)      | reflow.soak_temp |
          Bake parts removed from tape at 90 °C for 48 hours.            | bake.temp        |
          """)
  void inProse(String sentence, String key, String value) {
    assertThat(Sheets.valuesOf(sentence).get(key)).isEqualTo(value);
  }

  @Test
  void aLeadTemperatureIsNoReflowLimit() {
    assertThat(
            Sheets.valuesOf(
                """
                ## Absolute maximum ratings

                | Parameter | Value | Unit |
                |---|---|---|
                | Lead temperature (soldering, 10 s) | 260 | °C |
                | Floor life (out of bag) at 30 °C | 168 (level 3) | Hours |
                """))
        .doesNotContainKey("reflow.peak")
        .containsEntry("msl.floor_life", "≤ 168 h");
  }

  @Test
  void aColumnThatIsNotLeadFreeIsTinLead() {
    assertThat(
            Sheets.valuesOf(
                """
                | Profile feature | Non-Pb free process | Pb free process |
                |---|---|---|
                | Ramp up rate | 3 °C/s | 3 °C/s |
                | Preheat time | 60 to 120 s | 60 to 180 s |
                | Peak temperature | 240 °C | 260 °C |
                """))
        .containsEntry("reflow.peak", "≤ 260 °C")
        .containsEntry("reflow_snpb.peak", "≤ 240 °C");
  }

  @Test
  void aProfileWithItsStagesInAColumnOfTheirOwn() {
    assertThat(
            Sheets.valuesOf(
                """
                | Reflow condition | | Pb-free assembly |
                |---|---|---|
                | Pre Heat | Temperature Min (Ts(min)) | 150°C |
                | Pre Heat | Temperature Max (Ts(max)) | 200°C |
                | Pre Heat | Time (min to max) (ts) | 60 – 180 secs |
                | Average ramp up rate (Liquidus Temp (TL) to peak) | | 3°C/second max |
                | Reflow | Temperature (TL) (Liquidus) | 217°C |
                | Reflow | Time (min to max) (tL) | 60 – 150 seconds |
                | Peak Temperature (TP) | | 260+0/-5 °C |
                | Time within 5°C of actual peak Temperature (tp) | | 20 – 40 seconds |
                | Ramp-down Rate | | 6°C/second max |
                | Time 25°C to peak Temperature (TP) | | 8 minutes Max. |
                """))
        .containsEntry("reflow.soak_temp", "150 to 200 °C")
        .containsEntry("reflow.soak_time", "60 to 180 s")
        .containsEntry("reflow.liquidus", "217 °C")
        .containsEntry("reflow.time_above_liquidus", "60 to 150 s")
        .containsEntry("reflow.time_at_peak", "20 to 40 s")
        .containsEntry("reflow.time_to_peak", "≤ 480 s");
  }

  @Test
  void aModulesProfileByZones() {
    assertThat(
            Sheets.valuesOf(
                """
                | Factor | Recommendation |
                |---|---|
                | Max slope | 1 to 3 °C/s |
                | Soak time (between A and B: 150 °C and 200 °C) | 70 to 120 s |
                | Reflow time (D: over 220 °C) | 45 to 70 s |
                | Max temperature | 238 to 246 °C |
                | Cooling down slope | -1.5 to -3 °C/s |
                """))
        .containsEntry("reflow.ramp_up", "≤ 3 °C/s")
        .containsEntry("reflow.soak_temp", "150 to 200 °C")
        .containsEntry("reflow.liquidus", "220 °C")
        .containsEntry("reflow.time_above_liquidus", "45 to 70 s")
        .containsEntry("reflow.ramp_down", "≤ 3 °C/s");
  }

  @Test
  void theZonesUnderACurveAreKnownByTheirFigures() {
    assertThat(
            Sheets.valuesOf(
                """
                ## Reflow profile

                A: 25 ~ 150 °C, 60 ~ 90 s, 1 ~ 3 °C/s

                B: 150 ~ 200 °C, 60 ~ 120 s

                C: > 217 °C, 60 ~ 90 s; 235 ~ 250 °C, 30 ~ 70 s

                D: -1 ~ -5 °C/s
                """))
        .containsEntry("reflow.soak_time", "60 to 120 s")
        .containsEntry("reflow.time_above_liquidus", "60 to 90 s")
        .containsEntry("reflow.peak", "≤ 250 °C")
        .containsEntry("reflow.time_at_peak", "30 to 70 s")
        .containsEntry("reflow.ramp_up", "≤ 3 °C/s")
        .containsEntry("reflow.ramp_down", "≤ 5 °C/s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Electrolytic Capacitor | Size: 4.0 x 5.5     | ≤ 250 °C
          Electrolytic Capacitor | Size: 10 x 10.5     | ≤ 245 °C
          LDO Regulator          | SOT-23-5 package    | ≤ 260 °C
          LDO Regulator          | SOT-23 or TO-263    |
          """)
  void thePeakGoesByTheBodysSize(String title, String body, String peak) {
    assertThat(
            Sheets.valuesOf("# " + title + "\n\n" + body + "\n" + PEAKS_BY_SIZE).get("reflow.peak"))
        .isEqualTo(peak);
  }
}
