package partproof.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.InputFile;

class EncodingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GBK | Designator,Value,Qty,Note/D1,WS2812B,1,/D2,WS2815,1,不贴 | 0",
        "GBK | Designator,Value,Qty,备注/D1,WS2812B,1,/D2,WS2815,1,不贴 | 0",
        "GBK | 位号,型号/D1,WS2812B | 0",
        "GBK | 位号,型号,数量,封装 | 40",
        "GBK | 时间(秒),温度(℃) | 330",
        "GBK | 时间(s),温度(℃) | 330",
        "UTF-8 | 位号,型号/D1,WS2812B | 0",
        "UTF-8 | Designator,Value,Qty,Note/D2,WS2815,1,不贴 | 0",
        "UTF-8 | Time (s),Probe (°C) | 330",
        "UTF-8 | Bezeichner;Größe;Stückzahl/D1;5 µF;1 | 0",
        "windows-1252 | Bezeichner;Größe;Stückzahl/D1;5 µF;1 | 0"
      })
  void aTableWithFewWordsIsReadAsItWasSaved(String encoding, String start, int rows) {
    String text = start.replace('/', '\n') + "\n" + "12,183.5\n".repeat(rows);
    assertThat(InputFile.of("table.csv", text.getBytes(Charset.forName(encoding))).text())
        .isEqualTo(text);
  }
}
