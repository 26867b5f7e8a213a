package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.json.DatasheetJson;

class SheetReaderTest {
  private static final String SIMPLIFIED =
      """
      产品型号: EX-2020A

      最大额定值

      参数\t符号\t范围\t单位
      电源电压\tVDD\t3.2～6.5\tV
      储存温度\tTstg\t-40～+100\t℃

      开封后请在 12 小时内完成焊接。
      """;
  private static final String TRADITIONAL =
      """
      產品型號: EX-2020A

      最大額定值

      參數\t符號\t範圍\t單位
      電源電壓\tVDD\t3.2～6.5\tV
      儲存溫度\tTstg\t-40～+100\t℃

      開封後請在 12 小時內完成焊接。
      """;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-16, false",
    "UTF-16LE, false",
    "x-UTF-16LE-BOM, false",
    "GB18030, false",
    "UTF-8, true",
    "GB18030, true",
    "x-windows-950, true"
  })
  void everyEncodingGivesTheSameSheet(String charset, boolean traditional) {
    byte[] bytes =
        (traditional ? TRADITIONAL : SIMPLIFIED)
            .replace("\n", "\r\n")
            .getBytes(Charset.forName(charset));
    assertThat(Sheets.values(Extraction.READER.read(InputFile.of("a.txt", bytes))))
        .containsOnly(
            Map.entry("mpn", "EX-2020A"),
            Map.entry("rating.supply", "3.2 to 6.5 V"),
            Map.entry("rating.storage_temp", "-40 to 100 °C"),
            Map.entry("msl.floor_life", "≤ 12 h"));
  }

  @Test
  void windowsWesternTextKeepsItsSigns() {
    byte[] bytes =
        "T0H\thigh\t0.3µs\t±0.1µs\n\nBake at 60°C for 9 h."
            .getBytes(Charset.forName("windows-1252"));
    assertThat(Sheets.values(Extraction.READER.read(InputFile.of("a.txt", bytes))))
        .containsEntry("timing.t0h", "200 to 400 ns (typ. 300)")
        .containsEntry("bake.temp", "60 °C");
  }

  @Test
  void badFilesAreRefusedByName() {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    byte[] whole = SIMPLIFIED.getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(() -> InputFile.of("a.txt", new byte[0])).hasMessage("a.txt is empty");
    assertThatThrownBy(() -> Extraction.READER.read(InputFile.of("a.txt", noise)))
        .hasMessageContaining("binary");
    assertThatThrownBy(
            () ->
                Extraction.READER.read(
                    InputFile.of("a.txt", Arrays.copyOf(whole, whole.length - 2))))
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> Sheets.read("Dear diary,\nnothing happened."))
        .hasMessageContaining("not a datasheet");
  }

  @Property(seed = "1", tries = 60)
  void anyTimingIsReadBackAndSurvivesJson(
      @ForAll @IntRange(min = 200, max = 2000) int typical,
      @ForAll @IntRange(min = 1, max = 150) int spread) {
    Datasheet sheet = Sheets.read("T1H\t1 码, 高电平时间\t" + typical / 1000.0 + "us\t±" + spread + "ns");
    assertThat(sheet.parameter("timing.t1h").orElseThrow().reading().bounds())
        .isEqualTo(Bounds.of(0.0 + typical - spread, 0.0 + typical, 0.0 + typical + spread));
    assertThat(DatasheetJson.read(DatasheetJson.write(sheet))).isEqualTo(sheet);
  }

  @Property(seed = "2", tries = 300)
  void anyCellGivesAValueOrIsKept(
      @ForAll
          @Chars({
            '0', '1', '5', '.', '-', '~', '±', '+', 'V', 'D', 'k', ' ', '(', '>', '%', '\t', '\n'
          })
          @StringLength(max = 14)
          String cell) {
    Datasheet sheet = Sheets.read(SIMPLIFIED.replace("3.2～6.5", cell));
    assertThat(sheet.value(Key.MPN)).contains("EX-2020A");
    assertThat(sheet.parameters()).allMatch(p -> !p.reading().mainEvidence().text().isEmpty());
  }

  @Test
  void aTextBeyondTheLimitIsRefused() {
    assertThatThrownBy(() -> Sheets.read("word ".repeat(800_001)))
        .hasMessageContaining("limit of 4000000 characters");
  }
}
