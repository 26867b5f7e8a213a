package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Datasheet;
import partproof.part.Key;

/** Wordings and tables of pixels' and drivers' sheets. A slash between spaces is a line break. */
class PixelSheetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          optical.red.forward_voltage => 1.9 to 2.3 V => 颜色|波长(nm)|工作电压(V) / R|620-625|1.9-2.3
          optical.blue.forward_voltage => 2.9 to 3.3 V => Color|Wavelength(nm)|Operating Voltage(V) / Blue|465-470|2.9-3.3
          rating.input_voltage => -0.3 to 5.8 V => 最大额定值 / 参数|符号|范围|单位 / 逻辑输入电压|VIN|-0.3~VDD~+5.8|V
          rating.input_voltage => ≤ 5.6 V => 最大额定值 / 参数|符号|范围|单位 / 逻辑输入电压|VI|0.4—5.6+|V
          rating.input_voltage => -0.5 to VDD+0.5 => Maximum ratings / Item|Symbol|Range|Unit / Input voltage|VIN|+5|V / Logic input voltage|VI|-0.5~VDD+0.5|V
          rating.storage_temp => -45 to 110 °C => Maximum ratings /  / Storage temperature-------- -45 to +110℃
          rating.supply => ≤ 6.5 V => Maximum ratings / Item|Range / Supply volage|6.5V
          rating.operating_temp => -30 to 80 °C => Maximum rating /  / unit /  / scope /  / symbol /  / parameter /  / Supply voltage|VDD|3.5~5.5|V / Operating temperature|Topt|-30ÿ+80|ÿ
          switching.delay_falling => 60 ns => Symbol|Item|Typ|Unit / tPLH|Transmission delay|90|ns / tPHL|Transmission delay|60|ns
          electrical.vih => 3.1 V => Item|Symbol|Min|Typ|Max|Unit / Threshold|VIH|-|3.1|-| / Static current|IDD|-|1|-|mA
          switching.delay => ≤ 300 ns => 芯片的数据延迟时间为 0.3 μs。
          timing.t1l => ≤ 25 µs => 0 code, 1 code low time requirement is less than 25us.
          timing.period => ≥ 1300 ns => Symbol|Item|Value / TDATA|Data cycling time|≥1.3µs
          timing.reset => ≥ 450 µs => A clock held low more than 450us will make the LED driver reset.
          protocol.color_order => BGR => For each LED the order is blue, green, red.
          protocol.color_order => GRB => Each LED takes 24bit data. Send the high bit first (G7 - G6 - ... ..B0)
          protocol.color_order => BGR => Each LED takes 24bit data. First comes the MSB of the B channel, and last the LSB of the R channel.
          protocol.bits_per_pixel => 32 => Pin|Name / 1|CKI / 2|SDI / 3|GND /  / Send 32bit gray data for the first pixel.
          pin.3 => OTHER => Pin|Name / 1|DIN / 2|GND / 3|BOUT / 4|GOUT / 5|ROUT
          pin.3 => VDD => Bottom view /  / 1|GND|Ground / 2|DIN|Input / 3|VDD|Power
          kind => driver => Pin|Name / 1|DIN / 2|GND / 3,4,5|R,G,B
          kind => led => Pin|Name / 1|VDD / 2|DOUT / 3|GND / 4|DIN /  / Timing / Symbol|Time / T0H|220ns~380ns
          reflow.soak_temp => 140 to 190 °C => Stage|Symbol|Pb free / Preheat (TSMIN to TSMAX)|TSMIN|140°C / Preheat (TSMIN to TSMAX)|TSMAX|190°C / Peak|TP|250°C
          """)
  void isRead(String key, String value, String text) {
    assertThat(Sheets.valuesOf(text.replace(" / ", "\n"))).containsEntry(key, value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          optical.red.forward_voltage => 最大额定值 / 参数|范围 / 电源电压|3.5~5.5V /  / LED 参数 / 颜色|波长(nm)|工作电压(V) / R|620-625|5
          electrical.vih => Item|Symbol|Min|Typ|Max|Unit / Threshold|VIH|0.7|-|-| / Static current|IDD|-|1|-|mA
          electrical.vih => 位|描述|复位值 / 3|输入高电平时复位|1
          electrical.stated_supply => With an input voltage up to 18V, add a transistor.
          electrical.stated_supply => Built-in clamp, supply voltage 5~20V
          electrical.output_voltage => Item|Symbol|Typ|Max|Unit / SET port voltage|Vset|5|5.4|V
          rating.input_voltage => Maximum ratings / Item|Range|Unit / Input voltage|VDD+0 4|V
          protocol.color_order => Each LED takes 32bit data. Send the high bit first (G7 - G6 - ... ..B0)
          protocol.bits_per_pixel => Pin|Name / 1|CKI / 2|SDI / 3|GND /  / Each LED shows 24bit data.
          """)
  void isNotRead(String key, String text) {
    assertThat(Sheets.valuesOf(text.replace(" / ", "\n"))).doesNotContainKey(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          EX1903 => EX1903 is a driver for three LEDs.
          EX1812Z => EX1812Z 是一款智能外控 LED 光源。
          EX-PI50(X)R(X)G => EX-PI50(X)R(X)G
          """)
  void theNumberIsFoundWithoutALabel(String number, String opening) {
    assertThat(Sheets.read(opening + "\n\nThe reset time is 80us.").value(Key.MPN))
        .contains(number);
  }

  @Test
  void aDelayInProseContestsTheTable() {
    Datasheet sheet = Sheets.read("参数|符号|最大|单位\n传输延迟时间|tPLZ|250|ns\n\n数据延迟时间为 0.5 μs。");
    assertThat(Sheets.values(sheet)).containsEntry("switching.delay", "≤ 250 ns");
    assertThat(Sheets.findings(sheet)).contains("sheet.conflict switching.delay");
  }

  @ParameterizedTest
  @CsvSource({"VDD=4.5 to 5.5V, true", "VDD=3.3V, false"})
  void thresholdsConflictUnlessOneIsForAnotherSupply(String supply, boolean conflict) {
    String table = "Item|Symbol|Min|Unit\nHigh level input|VIH|%s|V\n\n";
    Datasheet sheet =
        Sheets.read(
            "Recommended operating ranges (TA=25°C)\n\n"
                + table.formatted("0.7VDD")
                + "Electrical characteristics (TA=25°C, %s)\n\n".formatted(supply)
                + table.formatted("0.6VDD"));
    assertThat(Sheets.findings(sheet).contains("sheet.conflict electrical.vih"))
        .isEqualTo(conflict);
  }

  @Test
  void whiteLinesOnShadedCellsRuleATable() throws IOException {
    PdfSheet pdf = new PdfSheet().text(40, 80, "Electrical characteristics");
    pdf.box(40, 100, PdfSheet.left(5) - 40, 140, Color.LIGHT_GRAY);
    for (int c = 0; c <= 5; c++) {
      pdf.box(PdfSheet.left(c), 100, 1, 140, Color.WHITE);
    }
    for (int y : new int[] {100, 120, 240}) {
      pdf.box(40, y, PdfSheet.left(5) - 40, 1, Color.WHITE);
    }
    pdf.table(100, false, "Item|Min|Typ|Max|Unit").table(170, false, "|4.4|5|5.6|V");
    pdf.text(44, 134, "Supply").text(44, 234, "voltage");
    assertThat(Sheets.values(pdf.read()))
        .containsEntry("electrical.supply", "4.4 to 5.6 V (typ. 5)");
  }

  @Test
  void tablesThatTouchKeepTheirOwnColumns() throws IOException {
    PdfSheet pdf = new PdfSheet().text(40, 80, "Electrical characteristics");
    pdf.table(100, true, "Item|Min|Typ|Max|Unit", "Supply voltage|4.4|5|5.6|V");
    for (int c = 0; c < 5; c++) {
      pdf.box(PdfSheet.left(c) + 31, 140, 0.5f, 20, Color.BLACK);
      pdf.text(PdfSheet.left(c) + 35, 154, "note");
    }
    pdf.box(40, 160, PdfSheet.left(5) - 40, 0.5f, Color.BLACK);
    assertThat(Sheets.values(pdf.read()))
        .containsEntry("electrical.supply", "4.4 to 5.6 V (typ. 5)");
  }
}
