package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts other than a row for each parameter and a column for each bound. */
class TableShapesTest {
  @Test
  void boundsMayBeRows() {
    assertThat(
            Sheets.valuesOf(
"""
Item|Symbol||R|G|Unit
Intensity|Iv|Min.|110|410|mcd
|||Max.|190|620||
"""))
        .containsOnly(
            Map.entry("kind", "led"),
            Map.entry("optical.red.intensity", "110 to 190 mcd"),
            Map.entry("optical.green.intensity", "410 to 620 mcd"));
  }

  @Test
  void threeCodesNameTheDiceAndAreNoBins() {
    assertThat(
            Sheets.valuesOf(
"""
Parameter|Code|Typ.|Unit
Wavelength|R7|623|nm
Wavelength|GA|527|nm
Wavelength|BX|466|nm
"""))
        .containsOnly(
            Map.entry("kind", "led"),
            Map.entry("optical.red.wavelength", "623 nm"),
            Map.entry("optical.green.wavelength", "527 nm"),
            Map.entry("optical.blue.wavelength", "466 nm"));
  }

  @Test
  void pinsAndBitTimesMayRunAcross() {
    assertThat(
            Sheets.valuesOf(
"""
Pin|1|2|3|4
Name|DI|VDD|GND|DO

Timing

T0H|T1H|T0L
310ns|910ns|920ns
"""))
        .contains(
            Map.entry("kind", "led"),
            Map.entry("pin.1", "DIN"),
            Map.entry("pin.2", "VDD"),
            Map.entry("pin.3", "GND"),
            Map.entry("pin.4", "DOUT"),
            Map.entry("timing.t0h", "310 ns"),
            Map.entry("timing.t1h", "910 ns"),
            Map.entry("timing.t0l", "920 ns"));
  }

  @Test
  void aWholeListOfPinsIsRead() {
    assertThat(
            Sheets.valuesOf(
"""
1: VDD 2: DOUT 3: GND 4: DIN
"""))
        .contains(
            Map.entry("pin.1", "VDD"),
            Map.entry("pin.2", "DOUT"),
            Map.entry("pin.3", "GND"),
            Map.entry("pin.4", "DIN"));
  }

  @Test
  void theBlueOutputIsNoBackupLine() {
    assertThat(
            Sheets.valuesOf(
"""
Pin|Name|Function
1|GND|Ground
2|BOUT|Blue channel
3|VDD|Supply
"""))
        .contains(
            Map.entry("pin.1", "GND"), Map.entry("pin.2", "OTHER"), Map.entry("pin.3", "VDD"));
  }

  @Test
  void aSubheadingNamesThePartOfItsRows() {
    assertThat(
            Sheets.valuesOf(
"""
Parameter|Symbol|Min|Unit
For type EX-1233|||
Input high|VIH|3.1|V
For type EX-1234|||
Input high|VIH|2.2|V
"""))
        .containsOnly(Map.entry("electrical.vih", "≥ 2.2 V"));
  }

  @Test
  void theIronsListBesideTheProfileIsNotReflow() {
    assertThat(
            Sheets.valuesOf(
"""
Reflow||Soldering iron||
Pre-heat|140~190°C|Temperature|320°C max.
Peak temperature|248°C max.|Soldering time|2 s max.
Pre-heat time|110 s max.|||
"""))
        .containsOnly(
            Map.entry("reflow.soak_temp", "140 to 190 °C"),
            Map.entry("reflow.peak", "≤ 248 °C"),
            Map.entry("reflow.soak_time", "≤ 110 s"));
  }

  @Test
  void ratingsMayBeLinesWithLeaders() {
    assertThat(
            Sheets.valuesOf(
"""
Absolute maximum ratings
Supply voltage .......... -0.2V to 6.3V
Storage temperature: ‒45 up to +115°C
"""))
        .containsOnly(
            Map.entry("rating.supply", "-0.2 to 6.3 V"),
            Map.entry("rating.storage_temp", "-45 to 115 °C"));
  }

  @Test
  void anotherDischargeModelMayBeNamedInTheConditions() {
    assertThat(
            Sheets.valuesOf(
"""
Parameter|Conditions|Value|Unit
ESD|Machine model|250|V
ESD|HBM|3500|V
"""))
        .containsOnly(Map.entry("rating.esd", "≤ 3500 V"));
  }

  @Test
  void htmlTablesKeepTheirMergedCells() {
    assertThat(
            Sheets.valuesOf(
"""
<table><tr><td colspan="2">Item</td><td>Min</td><td>Unit</td></tr>
<tr><td rowspan="2">Intensity</td><td>R</td><td>85</td><td rowspan=2>mcd</td></tr>
<tr><td>G</td><td>240</td></tr></table>
"""))
        .containsOnly(
            Map.entry("kind", "led"),
            Map.entry("optical.red.intensity", "≥ 85 mcd"),
            Map.entry("optical.green.intensity", "≥ 240 mcd"));
  }

  @Test
  void aBitRowMayBeAbridged() {
    assertThat(
            Sheets.valuesOf(
"""
B15|B14|…|B0|R15|R14|…|R0|G15|G14|…|G0
"""))
        .containsOnly(
            Map.entry("protocol.color_order", "BRG"), Map.entry("protocol.bits_per_pixel", "48"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "27-X81/RGB-2T¦27-X81/RGB-2T",
        "QX T77B¦QX T77B",
        "EX4410W-EX4419W¦EX4410W-EX4419W",
        "Model: 5050 RGB¦",
        "ORDER CODE 7700123456¦7700123456"
      })
  void aTitleNamesOnePartARangeOrNone(String title, String number) {
    assertThat(Sheets.values(Sheets.read(title + "\n\nMSL 3")).get("mpn")).isEqualTo(number);
  }

  @Test
  void aSpaceMayStandInsideThePartNumber() {
    assertThat(Sheets.values(Sheets.read("EX4410SIDE\n\nModel No.: EX4410 SIDE")))
        .containsEntry("mpn", "EX4410 SIDE");
  }

  @Test
  void theSymbolOrLabelMayNameTheBoundAndAColumnOfSuppliesIsACondition() {
    assertThat(
            Sheets.valuesOf(
                """
    Parameter|Symbol|VCC (V)|Limit|Unit
    Minimum high-level input|VIH|4.5|3.1|V
    Input low|VIL(max)|4.5|1.2|V
    """))
        .containsOnly(
            Map.entry("electrical.vih", "≥ 3.1 V"), Map.entry("electrical.vil", "≤ 1.2 V"));
  }

  @Test
  void theSupplyMayBeTheUnit() {
    String header = "Parameter|Symbol|Min|Unit\n";
    assertThat(Sheets.valuesOf(header + "Input high|VIH|0.6|VDD"))
        .hasSize(1)
        .isEqualTo(Sheets.valuesOf(header + "Input high|VIH|0.6VDD|V"));
  }

  @Test
  void theColumnOfTheNearestNumberIsRead() {
    assertThat(
            Sheets.values(
                Sheets.read(
                    """
    Part No.: EX4412-B

    Parameter|EX4405|EX4412
    Red wavelength|630nm|622nm
    """)))
        .containsEntry("optical.red.wavelength", "622 nm");
  }

  @Test
  void aMergedHeaderInTextCoversTheBlankToItsRight() {
    assertThat(
            Sheets.valuesOf(
                """
    Color|EX-1299||EX-1234||
    ||Wavelength(nm)|Intensity(mcd)|Wavelength(nm)|Intensity(mcd)
    Red|630|90|622|340
    """))
        .containsEntry("optical.red.intensity", "340 mcd");
  }

  @ParameterizedTest
  @CsvSource({
    "'Name|Function;DIN|Data;OUTR|Red;OUTG|Green;OUTB|Blue;GND|Ground'",
    "'Name|Pin;GND|1;OUTR/OUTG/OUTB|2~4;VDD|5'"
  })
  void colourOutputsMakeADriver(String pins) {
    assertThat(Sheets.valuesOf(pins.replace(';', '\n'))).containsEntry("kind", "driver");
  }

  @Test
  void aPixelsOpticalTableMayGiveItsCurrent() {
    String optical = "Colour|Wavelength (nm)|Working current (mA)\nRed|620-625|14\n\n";
    assertThat(Sheets.valuesOf(optical + "Timing\nSymbol|Min|Max|Unit\nT0H|200|400|ns"))
        .containsEntry("electrical.stated_channel_current", "14 mA");
    assertThat(Sheets.valuesOf(optical)).doesNotContainKey("electrical.stated_channel_current");
  }
}
