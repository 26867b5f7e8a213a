package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wordings and layouts that resemble a parameter and are something else. */
class LookalikesTest {
  /** A slash between spaces stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          msl.floor_life => Once opened, bake the reel at 60°C for more than 12 hours.
          rating.esd => 防静电：操作员的人体静电应低于 200V。
          msl.level => 静电敏感度等级：2
          msl.level => These LEDs are moisture sensitive: 1) keep the bag shut.
          protocol.color_order => 输出端口的RGB顺序可由软件设定。
          protocol.color_order => The dice are moved (adjusted from the default RGB order).
          protocol.bits_per_pixel => 9. The structure of 24bit data.................... Twelve
          reflow.soak_time => Wave soldering / Preheat time: 50 s max.
          reflow.peak => Wave soldering / Peak temperature: 265°C max.
          reflow.peak => Wave soldering / Stage|Limit / Preheat time|50 s / Ramp-up|3°C/s / Peak|265°C
          reflow.peak => Reflow temperature: preheat at 200°C.
          reflow.peak => 项目|无铅 / 升温速率|3°C/s / 预热时间|90 s / 最高温度|200°C / 降温速率|4°C/s
          reflow.time_at_peak => Stage|Limit / Preheat time|90 s / Ramp-up|3°C/s / Soldering time|50~80 s / Cooling|4°C/s
          rating.supply => Maximum ratings / Storage temperature: -40~85°C / Electrical characteristics (Ta=25°C) / Supply voltage: 4.5~5.5V
          timing.reset => A register for LED signs. / Item|Symbol|Min|Unit / Reset pulse width|tw|45|ns
          timing.reset => Maximum ratings / Item|Max|Unit / Supply voltage|7|V /  / Timing / Item|Min|Unit / Reset time|20|us
          timing.data_rate => In internal control mode the data rate is 400 kHz.
          electrical.vih => Dominant wavelength|WD|5 V|620|625|nm / Input high|VIH||3.1||V
          """)
  void isNotRead(String key, String text) {
    assertThat(Sheets.valuesOf(text.replace(" / ", "\n"))).doesNotContainKey(key);
  }

  @Test
  void aDataInputThatMentionsTheBackupStaysTheMainOne() {
    assertThat(Sheets.valuesOf("序号|符号|功能\n1|VDD|电源\n2|DIN|数据输入，支持断点续传\n3|GND|地"))
        .containsEntry("pin.2", "DIN");
  }

  @Test
  void aRowThatLostItsLabelAddsNothingToTheOneAbove() {
    assertThat(
            Sheets.valuesOf(
                """
                Item|Colour|Min|Typ|Max|Unit
                Wavelength|Red|618||628|nm
                Wavelength|Red||22||nm
                """))
        .containsEntry("optical.red.wavelength", "618 to 628 nm");
  }

  @Test
  void shelfLivesInTwoClimatesAreNoConflict() {
    assertThat(
            Sheets.findings(
                Sheets.read(
                    """
                    Unopened, at 30~70%RH, it keeps for 2 months.
                    Unopened, at 10~40%RH, it keeps for 6 months.
                    """)))
        .doesNotContain("sheet.conflict msl.shelf_life");
  }

  @Test
  void aShareOfTheSupplyMayWrap() throws IOException {
    PdfSheet pdf =
        new PdfSheet()
            .table(
                200,
                false,
                "Parameter|Symbol|Min|Max|Unit",
                "Input high|VIH|0.65||V",
                "threshold||VDD||",
                "Input low|VIL||0.25|V",
                "|||VDD|");
    assertThat(Sheets.values(pdf.read()).values()).hasSize(2).allMatch(v -> v.contains("VDD"));
  }

  @Test
  void aRulingThroughTheHeaderAloneMakesNoColumn() throws IOException {
    PdfSheet pdf =
        new PdfSheet()
            .table(200, true, "Parameter|Min|Typ||Unit", "Input high|2.9|||V", "Input low|||0.9|V")
            .text(PdfSheet.left(3) + 30, 214, "Max")
            .box(PdfSheet.left(3) + 24, 200, 0.5f, PdfSheet.ROW, Color.BLACK);
    assertThat(Sheets.values(pdf.read())).containsEntry("electrical.vil", "≤ 0.9 V");
  }

  @Test
  void aFormsNumberInEveryFooterIsNoPartOfThePartNumber() {
    String footers = "1/2 Part No.: EX-5050 QA-F017\n\n2/2 Part No.: EX-5050 QA-F017";
    assertThat(Sheets.values(Sheets.read(footers))).containsEntry("mpn", "EX-5050");
  }
}
