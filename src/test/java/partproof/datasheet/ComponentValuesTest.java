package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Datasheet;
import partproof.part.Key;

/** The values that each category has of its own, and the findings that fit it. */
class ComponentValuesTest {
  private static final String RATINGS =
      "\n\n## Absolute maximum ratings\n\n| Parameter | Symbol | Value | Unit |\n|---|---|---|---|\n";
  private static final String ELECTRICAL =
      "\n\n## Electrical characteristics\n\n| Parameter | Symbol | Min | Typ | Max | Unit |\n|---|---|---|---|---|---|\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200-mA, Low-IQ LDO        | Small package                               | ≤ 200 mA
          28 V, 3A Buck Converter   | Current limit 4.5 A                         | ≤ 3000 mA
          3.5A Low IQ Buck          | Small package                               | ≤ 3500 mA
          LDO Regulator             | Output current up to 250 mA                 | ≤ 250 mA
          LDO Regulator             | Can deliver 1.5 A                           | ≤ 1500 mA
          Step-Down Converter       | 2 A continuous output current               | ≤ 2000 mA
          低压差线性稳压器          | 最大输出电流：300mA                         | ≤ 300 mA
          LDO Regulator             | 90 mV dropout at 100 mA load current        |
          Step-Down Converter       | 3 A peak output current                     |
          2A Step-Up Converter      | Internal 4 A switch                         |
          """)
  void theRatedCurrent(String title, String feature, String current) {
    assertThat(
            Sheets.valuesOf("# " + title + "\n\n## Features\n\n- " + feature).get("output.current"))
        .isEqualTo(current);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 A Rectifier              | Low leakage                                      | diode.type | standard
          1 A Rectifier              | Fast switching for high efficiency               | diode.type |
          Ultrafast Rectifier        | Low leakage                                      | diode.type | fast
          Schottky Barrier Rectifier | Fast switching                                   | diode.type | Schottky
          NPN Digital Transistor     | Small package                                    | transistor.type | pre-biased
          LDO Regulator              | Stable with a 1.0 µF ceramic capacitor           | design.output_capacitor_type | ceramic
          LDO Regulator              | It is not stable with ceramic capacitors         | design.output_capacitor_type | tantalum
          LDO Regulator              | A 22 µF tantalum on the output ensures stability | design.output_capacitor_type | tantalum
          LDO Regulator              | The input is designed for a ceramic capacitor    | design.output_capacitor_type |
          LDO Regulator              | Put a ceramic capacitor at the input             | design.output_capacitor_type |
          """)
  void types(String title, String feature, String key, String type) {
    assertThat(Sheets.valuesOf("# " + title + "\n\n## Features\n\n- " + feature).get(key))
        .isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " > ",
      textBlock =
          """
          N-Channel MOSFET > Drain-source on-resistance | RDS(on) | | 25 | 32 | mΩ > transistor.on_resistance > ≤ 0.032 Ω (typ. 0.025)
          NPN Transistor > DC current gain | hFE | 200 | | 450 | > transistor.gain > 200 to 450
          NPN Transistor > Transition frequency | fT | 100 | | | MHz > transistor.frequency > ≥ 100 MHz
          Rectifier Diode > Reverse recovery time | trr | | | 2 | µs > diode.recovery_time > ≤ 2000 ns
          Chip Resistor > Resistance | R | | 1 | | MΩ > passive.resistance >\s
          """)
  void performance(String title, String row, String key, String value) {
    assertThat(Sheets.valuesOf("# " + title + ELECTRICAL + "| " + row + " |\n").get(key))
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"Start up, Shut down, high", "Shut down, Start up, low", "Enable, Enable,"})
  void anEnablesSenseMayStandBesideItsThresholds(String high, String low, String type) {
    String rows =
        "| CE high voltage, %s | VCEH | 1 | | | V |\n| CE low voltage, %s | VCEL | | | 0.5 | V |\n";
    assertThat(
            Sheets.valuesOf("# LDO Regulator" + ELECTRICAL + rows.formatted(high, low))
                .get("electrical.enable_level"))
        .isEqualTo(type);
  }

  @Test
  void aGatesDriveIsTheLoadOfItsHighLevel() {
    assertThat(
            Sheets.valuesOf(
                """
                # Bus Buffer Gate

                ## Electrical characteristics

                | Parameter | Symbol | Conditions | Min | Max | Unit |
                |---|---|---|---|---|---|
                | High-level output voltage | VOH | IOH = -50 µA, VCC = 4.5 V | 4.4 | | V |
                | High-level output voltage | VOH | IOH = -8 mA, VCC = 4.5 V | 3.8 | | V |
                """))
        .containsEntry("output.drive", "≥ 8 mA");
  }

  @Test
  void aRegulatorsTable() {
    assertThat(
            Sheets.valuesOf(
                "# Linear Regulator"
                    + ELECTRICAL
                    + """
                    | Output voltage | VOUT | 3.24 | 3.3 | 3.36 | V |
                    | Output voltage range | VOUT | 1.2 | | 5 | V |
                    | Maximum output current | IOUT | 250 | 300 | | mA |
                    | Output current limit | ILIM | | 450 | | mA |
                    | Dropout voltage | VDO | | 180 | 350 | mV |
                    | Reference voltage | VREF | 1.2 | 1.25 | 1.3 | V |
                    """))
        .containsEntry("output.voltage", "3.24 to 3.36 V (typ. 3.3)")
        .containsEntry("output.current", "≤ 250 mA")
        .containsEntry("output.dropout", "≤ 0.35 V (typ. 0.18)")
        .containsEntry("output.reference", "1.2 to 1.3 V (typ. 1.25)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A minimum output capacitance of 2.2 µF is required.   | output | ≥ 2.2 µF
          Use an output capacitor of 1 µF or larger.            | output | ≥ 1 µF
          A 10 µF input capacitor is recommended.               | input  | 10 µF
          An input capacitor of at least 1 µF is recommended.   | input  | 1 µF
          输出电容不小于 4.7uF。                                | output | ≥ 4.7 µF
          Noise is measured with COUT = 10 µF.                  | output |
          """)
  void aRegulatorsCapacitors(String sentence, String side, String value) {
    assertThat(
            Sheets.valuesOf("# LDO Regulator\n\n" + sentence).get("design." + side + "_capacitor"))
        .isEqualTo(value);
  }

  @Test
  void aMosfetsValuesLoseTheirSigns() {
    assertThat(
            Sheets.valuesOf(
                "# 30 V P-Channel MOSFET"
                    + RATINGS
                    + """
                    | Drain-source voltage | VDSS | -30 | V |
                    | Gate-source voltage | VGSS | ±12 | V |
                    | Pulsed drain current | IDM | -27 | A |
                    | Drain current | ID | ±4.2 | A |
                    """
                    + ELECTRICAL
                    + "| Gate threshold voltage | VGS(th) | -0.5 | -0.9 | -1.3 | V |"))
        .containsEntry("transistor.polarity", "P")
        .containsEntry("transistor.voltage", "≤ 30 V")
        .containsEntry("transistor.current", "≤ 4200 mA")
        .containsEntry("transistor.threshold", "0.5 to 1.3 V (typ. 0.9)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          N-Channel MOSFET; | Drain Current - Continuous - Pulsed | ID | ±115 ±800 | mAdc |; ≤ 115 mA
          NPN Transistor;   | Collector Current - Continuous | IC | 0.6 | Adc |;             ≤ 600 mA
          """)
  void theContinuousCurrent(String title, String row, String current) {
    assertThat(Sheets.valuesOf("# " + title + RATINGS + row))
        .containsEntry("transistor.current", current);
  }

  @Test
  void aSisterPartGivesNoPolarityAndAMixedPairHasNone() {
    assertThat(
            Sheets.valuesOf(
                "# 三极管\n\n## 特点\n\n- NPN 型\n\n- 与 PNP 管 EX-1235 互补"
                    + RATINGS
                    + "| 集电极-发射极电压 | VCEO | 25 | V |\n| 集电极电流 | IC | 0.5 | A |"))
        .containsEntry("transistor.polarity", "NPN")
        .containsEntry("transistor.voltage", "≤ 25 V")
        .containsEntry("transistor.current", "≤ 500 mA");
    assertThat(Sheets.valuesOf("# N- and P-Channel MOSFET"))
        .doesNotContainKey("transistor.polarity");
  }

  @Test
  void aThousandVoltDiodeIsPlausibleAndLacksNothingOfAPixel() {
    Datasheet sheet =
        Sheets.read(
            "Part No.: EX-1234\n\n# General Purpose Rectifier"
                + RATINGS
                + """
                | Non-repetitive peak reverse voltage | VRSM | 1200 | V |
                | Reverse voltage | VR | 800 | V |
                | Peak repetitive reverse voltage | VRRM | 1000 | V |
                | Peak forward surge current | IFSM | 30 | A |
                | Average rectified output current | IO | 1 | A |
                """);
    assertThat(Sheets.values(sheet))
        .containsEntry("diode.reverse_voltage", "≤ 1000 V")
        .containsEntry("diode.forward_current", "≤ 1000 mA");
    assertThat(Sheets.findings(sheet))
        .containsExactly("sheet.missing msl.level", "sheet.missing reflow.peak");
  }

  @Test
  void aColumnForEachTypeCountsOnlyIfItNamesTheType() {
    String sheet =
        """
        # Schottky Rectifiers

        ## Maximum ratings

        | Parameter | Symbol | %s | Unit |
        |---|---|---|---|---|
        | Repetitive peak reverse voltage | VRRM | 20 | 40 | V |
        """;
    assertThat(
            Sheets.read(sheet.formatted("EX 32 | EX 34"))
                .parameter(Key.DIODE_REVERSE_VOLTAGE)
                .orElseThrow()
                .readings())
        .anyMatch(
            reading ->
                reading.describe("V").equals("≤ 40 V") && reading.caveats().contains("EX34"));
    assertThat(Sheets.valuesOf(sheet.formatted("Low | High")))
        .doesNotContainKey("diode.reverse_voltage");
  }

  @Test
  void aRowForEachType() {
    Datasheet sheet =
        Sheets.read(
            """
            Part No.: EXAJ12A

            # Transient Voltage Suppressors

            | Part number | Marking | Reverse stand-off voltage VR (V) | Clamping voltage (V) |
            |---|---|---|---|
            | EXAJ5.0A | AE | 5.0 | 9.2 |
            | EXAJ12A | BE | 12 | 19.9 |
            """);
    assertThat(sheet.parameter(Key.DIODE_REVERSE_VOLTAGE).orElseThrow().readings())
        .anyMatch(reading -> reading.describe("V").equals("≤ 12 V"));
  }

  @Test
  void whatAMosfetLacksIsNamed() {
    assertThat(Sheets.findings(Sheets.read("Part No.: EX-1234\n\n# N-Channel MOSFET")))
        .contains("sheet.missing transistor.threshold")
        .doesNotContain("sheet.missing protocol.color_order", "sheet.missing reflow");
  }

  @Test
  void aHighSupplyIsPlausibleForAConverter() {
    assertThat(
            Sheets.findings(
                Sheets.read(
                    "Part No.: EX-1234\n\n# Buck Converter"
                        + RATINGS
                        + "| Supply voltage | VCC | 100 | V |")))
        .noneMatch(finding -> finding.contains("implausible"));
  }

  @Test
  void anotherPartsProseIsNotListedAsUnread() {
    assertThat(
            Sheets.findings(
                Sheets.read(
                    "Part No.: EX-1234\n\n# Level Translator\n\nAn open-drain output rises in 500 ns.")))
        .noneMatch(finding -> finding.contains("unread"));
  }

  @Test
  void aCapacitorsOwnValues() {
    Map<String, String> values =
        Sheets.valuesOf(
            "# Aluminum Electrolytic Capacitor"
                + RATINGS
                + "| Capacitance | C | 47 | µF |\n| Rated voltage | UR | 16 | V |");
    assertThat(values)
        .containsEntry("passive.capacitance", "47 µF")
        .containsEntry("passive.voltage", "≤ 16 V");
  }
}
