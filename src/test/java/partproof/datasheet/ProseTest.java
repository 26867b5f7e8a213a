package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Key;

class ProseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          拆封后请在 6 小时内完成焊接。 ¦ msl.floor_life ¦ ≤ 6 h
          Solder the parts within one week after opening the bag. ¦ msl.floor_life ¦ ≤ 168 h
          未开封可保存三个月。 ¦ msl.shelf_life ¦ ≤ 90 d
          本品防潮等级为 LEVEL 2a。 ¦ msl.level ¦ 2a
          受潮时以 62±3℃ 烘烤 18 小时。 ¦ bake.temp ¦ 59 to 65 °C (typ. 62)
          Bake for 10-20 hours at 60°C. ¦ bake.time ¦ ≥ 10 h
          Loose parts may be baked at 125°C for 3 h. ¦ bake_bulk.temp ¦ 125 °C
          使用前须以 70℃ 烘烤 8 小时。 ¦ bake.mandatory ¦ yes
          灯珠贴在 PCB 上后应在 1H 内过炉。 ¦ msl.time_on_paste ¦ ≤ 1 h
          二次回流前的间隔不得超过 3 小时。 ¦ msl.between_passes ¦ ≤ 3 h
          湿度卡 10%、40% 处变色时需烘烤。 ¦ msl.card.bake ¦ ≥ 40 %RH
          Do not reflow more than twice, at max. ¦ reflow.passes ¦ ≤ 2
          回流焊最多三次。 ¦ reflow.passes ¦ ≤ 3
          回流焊峰值温度为 245+0/-5℃/≤8 秒。 ¦ reflow.peak ¦ ≤ 245 °C
          Keep the iron under 330°C for 2 s. ¦ hand_solder.temp ¦ ≤ 330 °C
          数据按 BRG 的顺序发送。 ¦ protocol.color_order ¦ BRG
          信号端必须串接保护电阻，取 30-1KΩ。 ¦ design.series_resistance ¦ 30 to 1000 Ω
          应用时无需外接电容。 ¦ design.decoupling ¦ not needed
          请勿用超声波清洗。严禁用丙酮清洗。 ¦ handling.cleaning_ban ¦ ultrasound, solvents
          灌封时禁止使用酸性胶。 ¦ handling.potting_ban ¦ acid-curing silicone
          回流焊不可做三次以上。 ¦ reflow.passes ¦ ≤ 3
          有铅：峰值温度 228℃。无铅：峰值温度 252℃。 ¦ reflow.peak ¦ ≤ 252 °C
          有铅制程。峰值温度 228℃。 ¦ reflow_snpb.peak ¦ ≤ 228 °C
          Preheat: 140-190°C, 50-110 s. ¦ reflow.soak_time ¦ 50 to 110 s
          降温速率：5℃/s ¦ reflow.ramp_down ¦ ≤ 5 °C/s
          拆封超过 36 小时须先烘烤。 ¦ msl.floor_life ¦ ≤ 36 h
          ESD: 3 kV, human body model. ¦ rating.esd ¦ ≤ 3000 V
          数据格式：B→R→G ¦ protocol.color_order ¦ BRG
          每盘 2500pcs/reel ¦ packing.reel_quantity ¦ 2500
          """)
  void readsARule(String sentence, String key, String expected) {
    assertThat(Sheets.valuesOf(sentence)).containsEntry(key, expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "灌封后点亮 168H 再批量作业。",
        "内置时钟，无需外部晶体及振荡电容。",
        "There is no need for a crystal or its load capacitors.",
        "Clean for 3 minutes at 30°C.",
        "灌胶前将成品在 70℃ 烘烤 12 小时。",
        "Works with WS2812B controllers.",
        "The carton measures 30x20x9mm."
      })
  void readsNothingFromADecoy(String sentence) {
    assertThat(Sheets.valuesOf(sentence)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2022.5.13, 2022-05-13",
    "13.05.2022, 2022-05-13",
    "05/13/2022, 2022-05-13",
    "13 May 2022, 2022-05-13",
    "'Sep. 3, 2022', 2022-09-03",
    "03/05/2022,"
  })
  void aDateIsReadUnlessItsDayAndMonthCouldSwap(String printed, String date) {
    assertThat(Sheets.read("EX-5050 datasheet\n\nMSL: 3\n\nDate: " + printed).value(Key.DATE))
        .isEqualTo(Optional.ofNullable(date));
  }

  @Test
  void aTitleGivesThePartNumber() {
    assertThat(Sheets.read("# EX-5050 datasheet\n\nMSL: 3").value(Key.MPN)).contains("EX-5050");
  }

  @Test
  void aBakeForDampPartsIsNotMandatory() {
    assertThat(Sheets.valuesOf("If the bag leaks, bake at 60°C for 24 h before use."))
        .containsKey("bake.temp")
        .doesNotContainKey("bake.mandatory");
  }

  @Test
  void evidenceIsAnExcerptOnItsOwnLine() {
    Datasheet sheet =
        Sheets.read(
            """
            These parts take up water from the air, so once the bag has been opened they have
            to be soldered within 48 hours, which is a time that nobody should ever go beyond.
            """);
    Evidence evidence = sheet.parameter("msl.floor_life").orElseThrow().reading().mainEvidence();
    assertThat(evidence.place().line()).isEqualTo(2);
    assertThat(evidence.text()).contains("48 hours").hasSizeLessThan(50);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Peak temperature 222°C 251°C",
        "峰值温度 = 222℃ 峰值温度 = 251℃",
        "Preheat time: 50-100 s 70-170 s",
        "Wave soldering peak temperature 255°C.",
        "Bake if damp. Keep at 40°C for 12 months.",
        "MSL 1 is dry.\n\nMSL 2 is next.\n\nMSL 3 is usual.\n\nMSL 4 is damp."
      })
  void leavesOutWhatCouldBeAnothersFigure(String text) {
    assertThat(Sheets.valuesOf(text)).isEmpty();
  }
}
