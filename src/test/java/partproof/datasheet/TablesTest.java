package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Place;
import partproof.part.Reading;

class TablesTest {
  @Test
  void theSectionTellsARatingFromAnOperatingRange() {
    assertThat(
            Sheets.valuesOf(
                """
                ## Electrical parameters
                | Parameter | Symbol | Range | Unit |
                |---|---|---|---|
                | Supply voltage | VDD | 3.1~6.2 | V |
                | Storage temperature | Tstg | -45~125 | °C |
                | ESD (MM) | VESD | 200 | V |
                | ESD (HBM) | VESD | >3K | V |

                ## Recommended operating conditions
                | Parameter | Symbol | Min | Typ | Max | Unit |
                |---|---|---|---|---|---|
                | Supply voltage | VDD | 3.6 | 5 | 5.4 | V |
                """))
        .containsOnly(
            Map.entry("rating.supply", "3.1 to 6.2 V"),
            Map.entry("rating.storage_temp", "-45 to 125 °C"),
            Map.entry("rating.esd", "≤ 3000 V"),
            Map.entry("electrical.supply", "3.6 to 5.4 V (typ. 5)"));
  }

  @Test
  void mergedCellsCarryDownAndLumensAreNotCandelas() {
    Datasheet sheet =
        Sheets.read(
            """
            参数\t光色\t最小\t典型\t最大\t单位\t测试条件
            光强\tR\t90\t-\t150\tmcd\tIF=7mA
            \tG\t210\t-\t400\t\t
            光通量\tB\t0.4\t-\t0.9\tlm\tIF=9mA
            """);
    assertThat(Sheets.values(sheet))
        .containsEntry("optical.green.intensity", "210 to 400 mcd")
        .containsEntry("optical.blue.flux", "0.4 to 0.9 lm")
        .doesNotContainKey("optical.blue.intensity");
    Reading green = sheet.parameter("optical.green.intensity").orElseThrow().reading();
    assertThat(green.conditions()).isEqualTo("IF=7mA");
    assertThat(green.mainEvidence()).isEqualTo(new Evidence(Place.line(3), "G | 210 | - | 400"));
  }

  @Test
  void aShiftedHeaderIsRepairedAndReported() {
    Datasheet sheet =
        Sheets.read(
            """
            Parameter\tSymbol\tMin\tMax\tUnit\tMin
            0 code high time\tT0H\t0.22\t0.31\t0.38\tus
            """);
    assertThat(Sheets.values(sheet)).containsEntry("timing.t0h", "220 to 380 ns (typ. 310)");
    assertThat(Sheets.findings(sheet)).contains("sheet.repaired timing.t0h");
  }

  @Test
  void theColumnOfTheSheetsOwnPartWins() {
    assertThat(
            Sheets.valuesOf(
                """
                Item\tEX-1205\tEX-1234
                Red brightness\t110mcd\t470mcd
                """))
        .containsEntry("optical.red.intensity", "470 mcd");
  }

  @Test
  void aPinListInTwoHalvesIsNotTwoPackages() {
    assertThat(Sheets.read("Pin\tName\tPin\tName\n1\tGND\t3\tVDD\n2\tDIN\t4\tDOUT").pins())
        .extracting(pin -> pin.number() + " " + pin.role())
        .containsExactly("1 GND", "2 DIN", "3 VDD", "4 DOUT");
  }

  @Test
  void binsAndTheTableOfLevelsAreNotThePartsValues() {
    assertThat(
            Sheets.valuesOf(
                """
                Color\tBin\tMin\tMax\tUnit
                Red\tK1\t100\t200\tmcd

                Levels

                MSL 1\tunlimited
                MSL 2\t1 year
                MSL 3\t168 hours
                MSL 4\t72 hours
                """))
        .isEmpty();
  }

  @Test
  void aOneColourLedIsToldByItsWavelength() {
    assertThat(
            Sheets.valuesOf(
                "Parameter\tMin\tMax\tUnit\nLuminous intensity\t40\t90\tmcd\nDominant wavelength\t464\t473\tnm"))
        .containsEntry("optical.blue.intensity", "40 to 90 mcd");
  }

  @Test
  void pinsGetTheirRoles() {
    Datasheet sheet =
        Sheets.read(
            """
            No.\tSymbol\tFunction
            ①\tVCC\tsupply
            2\tDO\tdata out
            3,4\tVSS\tground
            5\tDIN2\tbackup data in
            6\tSET\tmode
            """);
    assertThat(sheet.pins())
        .extracting(pin -> pin.number() + " " + pin.role())
        .containsExactly("1 VDD", "2 DOUT", "3 GND", "4 GND", "5 BIN", "6 OTHER");
  }

  @Test
  void theTwoReflowProfilesStayApartAndReliabilityTestsSetNoLimit() {
    assertThat(
            Sheets.valuesOf(
                """
                Feature\tSn-Pb\tPb-free
                Preheat temperature min (Tsmin)\t100°C\t140°C
                Preheat temperature max (Tsmax)\t150°C\t190°C
                Peak temperature\t220°C\t248°C
                Cooling rate\t-5~0°C/s\t-4~0°C/s
                Time 25°C to peak\t6 minutes max.\t7 minutes max.

                Reliability

                Test\tStandard\tConditions
                Reflow soldering\tJESD22-B106\t260°C, 10 s, 3 times
                Thermal shock\tJESD22-A106\t-40 to 100°C
                """))
        .containsEntry("reflow.peak", "≤ 248 °C")
        .containsEntry("reflow_snpb.peak", "≤ 220 °C")
        .containsEntry("reflow.soak_temp", "140 to 190 °C")
        .containsEntry("reflow.ramp_down", "≤ 4 °C/s")
        .containsEntry("reflow.time_to_peak", "≤ 420 s")
        .containsEntry("reliability.2", "Thermal shock")
        .doesNotContainKey("reflow.passes");
  }
}
