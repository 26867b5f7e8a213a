package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.SheetFinding;

class HandlingProseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          存放期限 4 个月，拆袋后需在 12H 内完成焊接。 ¦ msl.shelf_life ¦ ≤ 120 d
          存放期限 4 个月，拆袋后需在 12H 内完成焊接。 ¦ msl.floor_life ¦ ≤ 12 h
          打开包装前，应存储在 30℃ 以下，一年内使用。打开包装后，使用时间 7 天。 ¦ msl.floor_life ¦ ≤ 168 h
          保质期为半年。 ¦ msl.shelf_life ¦ ≤ 182.5 d
          The bag's protection time is 2 to 3 months. ¦ msl.shelf_life ¦ 60 to 90 d
          Storage life: 6 months. ¦ msl.shelf_life ¦ ≤ 180 d
          Reels must be used within 20 days of the date of packing. ¦ msl.shelf_life ¦ ≤ 20 d
          Before opening, keep it cool. It should be used within a year. ¦ msl.shelf_life ¦ ≤ 365 d
          建议贴片前以 65℃ 烘烤 10 小时。 ¦ bake.mandatory ¦ advised
          Every reel must be baked prior to soldering. ¦ bake.mandatory ¦ yes
          未用完的灯珠需以 60℃ 烘烤 20 小时后密封。 ¦ bake.leftovers ¦ yes
          Unused parts must be baked at 60°C for 20 h. ¦ bake.leftovers ¦ yes
          Plan the second reflow. Boards cannot be more than 3 hours exposed. ¦ msl.between_passes ¦ ≤ 3 h
          The time between the two reflows should be less than 6 hours. ¦ msl.between_passes ¦ ≤ 6 h
          Allow no more than 5 hours between reflow passes. ¦ msl.between_passes ¦ ≤ 5 h
          回流焊间隔应小于 8 小时。 ¦ msl.between_passes ¦ ≤ 8 h
          If exposure does not exceed 3 h, seal the remaining parts. ¦ msl.reseal_within ¦ ≤ 3 h
          冷却至 45℃ 以下方可通电。 ¦ handling.power_on_temp ¦ ≤ 45 °C
          Let the board cool below 50°C before applying power. ¦ handling.power_on_temp ¦ ≤ 50 °C
          MSL (moisture sensitivity level) Class 2. ¦ msl.level ¦ 2
          Note: the maximum soldering time is 8 seconds. ¦ reflow.time_at_peak ¦ ≤ 8 s
          """)
  void readsARule(String sentence, String key, String expected) {
    assertThat(Sheets.valuesOf(sentence)).containsEntry(key, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          高温存储时间 1000 小时。 ¦ msl.shelf_life
          开封后保存时间为 7 天。 ¦ msl.shelf_life
          Storage time after opening: 7 days. ¦ msl.shelf_life
          The storage time is 7 days after opening. ¦ msl.shelf_life
          Bake at 60°C for 12 h before soldering if the card is pink. ¦ bake.mandatory
          There is no need to bake before use. ¦ bake.mandatory
          If the bag leaks, do not use it. It must be baked before use. ¦ bake.mandatory
          超期的灯珠在贴片前需以 65℃ 烘烤 10 小时。 ¦ bake.mandatory
          拆封超过 24H 未用完，需以 60℃ 烘烤 8 小时。 ¦ bake.leftovers
          二次回流前以 70℃ 烘烤不少于 12 小时。 ¦ msl.between_passes
          """)
  void takesNoLookalike(String sentence, String key) {
    assertThat(Sheets.valuesOf(sentence)).doesNotContainKey(key);
  }

  @Test
  void theRowOfThePartsLevelIsItsFloorLife() {
    String table =
        """

        Level\tTime\tClimate
        LEVEL3\t168 hours\t30°C/60%RH
        LEVEL4\t72 hours\t30°C/60%RH
        LEVEL5\t48 hours\t30°C/60%RH
        LEVEL5 a\t24 hours\t30°C/60%RH
        """;
    assertThat(Sheets.valuesOf("MSL: 5a\n" + table)).containsEntry("msl.floor_life", "≤ 24 h");
    assertThat(Sheets.valuesOf("MSL: 5\n" + table)).containsEntry("msl.floor_life", "≤ 48 h");
    assertThat(Sheets.valuesOf("No level here.\n" + table)).doesNotContainKey("msl.floor_life");
  }

  @Test
  void listsABakeWhoseTemperatureIsIllegible() {
    assertThat(
            Sheets.read("EX-5050 datasheet\n\nBake as follows. Reels: 55 ? for 9 hours.")
                .findings())
        .anyMatch(finding -> finding.kind() == SheetFinding.Kind.UNREAD);
  }

  @Test
  void listsAFigureThatWasNotUnderstood() {
    String text =
        "EX-5050 datasheet\n\nThe lamp lasts 50000 hours. Solder it within 48 hours (2 days) after opening.\n\nNever bake for a total of 90 hours.\n\n";
    assertThat(Sheets.read(text).findings())
        .filteredOn(finding -> finding.kind() == SheetFinding.Kind.UNREAD)
        .map(finding -> finding.evidence().get(0).place().line())
        .containsExactly(5);
  }
}
