package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.TestSupply;

/** Ratings of parts that are not LEDs, in the layouts and wordings of many vendors. */
class RatingsTest {
  private static final String CONVERTER = "step-down converter";
  private static final String GATE = "quad 2-input NAND gate";
  private static final String MCU = "32-bit microcontroller";

  private static Datasheet sheet(String what, String text) {
    return Sheets.read("# EX1234 " + what + "\n\nThe EX1234 is a " + what + ".\n\n" + text);
  }

  private static Map<String, String> values(String what, String text) {
    return Sheets.values(sheet(what, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Input voltage",
        "VIN",
        "IN to GND",
        "VIN, EN",
        "Input Supply Voltage (Note 1)",
        "Supply Input Voltage, VIN",
        "Voltage on pin VIN",
        "DC input voltage",
        "VIN Pin Voltage",
        "Input voltage range, VI",
        "输入电压",
        "VIN 引脚电压"
      })
  void aConvertersInputIsItsSupply(String name) {
    assertThat(
            values(
                CONVERTER,
                """
                ## Absolute maximum ratings
                | Parameter | Value | Unit |
                |---|---|---|
                | Enable input voltage | -0.3 to 7 | V |
                | VCC | -0.3 to 6 | V |
                | %s | -0.3 to 28 | V |
                """
                    .formatted(name)))
        .containsEntry("rating.supply", "-0.3 to 28 V");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "VDD-VSS | External main supply voltage (including VDDA and VDD)",
        "| Voltage on VDD with respect to VSS",
        "| VDD to GND",
        "VCC | DC supply voltage",
        "VS | Supply voltage",
        "VDD | Voltage at any supply pin",
        "| Allowed voltage on power pins",
        "VDD | 供电电压"
      })
  void theMainSupplyIsToldFromTheOthers(String row) {
    assertThat(
            values(
                MCU,
                """
                ## Absolute maximum ratings
                | Symbol | Parameter | Min | Max | Unit |
                |---|---|---|---|---|
                | VBAT | Backup supply voltage | -0.3 | 4.6 | V |
                | VIN | Input voltage | -0.3 | 5.5 | V |
                | %s | -0.3 | 4.0 | V |
                """
                    .formatted(row)))
        .containsEntry("rating.supply", "-0.3 to 4 V")
        .containsEntry("rating.input_voltage", "-0.3 to 5.5 V");
  }

  @Test
  void aSupplyBelowGroundIsARatingWhateverTheCaption() {
    assertThat(
            values(
                MCU,
                """
                Table 6. Voltage characteristics

                | Symbol | Ratings | Min | Max | Unit |
                |---|---|---|---|---|
                | VDD-VSS | External main supply voltage (including VDDA and VDD)(1) | –0.3 | 4.0 | V |

                Table 8. Thermal characteristics

                | Symbol | Ratings | Value | Unit |
                |---|---|---|---|
                | TSTG | Storage temperature range | –65 to +150 | °C |
                | TJ | Maximum junction temperature | 150 | °C |

                Table 9. General operating conditions

                | Symbol | Parameter | Conditions | Min | Max | Unit |
                |---|---|---|---|---|---|
                | VDD | Standard operating voltage | - | 2 | 3.6 | V |
                | VDDA | Analog operating voltage | - | 2.4 | 3.6 | V |
                | TA | Ambient temperature | Maximum power dissipation | –40 | 85 | °C |
                | TJ | Junction temperature range | - | –40 | 105 | °C |
                """))
        .containsEntry("rating.supply", "-0.3 to 4 V")
        .containsEntry("electrical.supply", "2 to 3.6 V")
        .containsEntry("rating.storage_temp", "-65 to 150 °C")
        .containsEntry("rating.operating_temp", "-40 to 85 °C");
  }

  @Test
  void listsWithDotsGiveRatingsAndThenConditions() {
    assertThat(
            values(
                CONVERTER,
                """
                ## Absolute Maximum Ratings
                Supply Input Voltage, VIN ---------------------- −0.3V to 20V

                Lead Temperature (Soldering, 10 sec.) ---------- 260°C

                Storage Temperature Range -65°C to 150°C

                ESD Susceptibility (Note 3)

                MM (Machine Model) ----------------------------- 200V

                HBM (Human Body Model) ------------------------- 2kV

                ## Recommended Operating Conditions (Note 4)
                Supply Input Voltage, VIN ......... 4.5V to 18V Junction Temperature Range ....... −40°C to 125°C

                Ambient Temperature Range . . . . . . . . . . −40°C to 85°C
                """))
        .containsEntry("rating.supply", "-0.3 to 20 V")
        .containsEntry("electrical.supply", "4.5 to 18 V")
        .containsEntry("rating.storage_temp", "-65 to 150 °C")
        .containsEntry("rating.operating_temp", "-40 to 85 °C")
        .containsEntry("rating.esd", "≤ 2000 V");
  }

  @Test
  void aModulesSummaryGivesItsWorkingSupply() {
    assertThat(
            values(
                "Wi-Fi module",
                """
                ## Main parameters
                | Item | Value |
                |---|---|
                | Supply voltage | 3.0 V ~ 3.6 V |
                | Operating temperature | -40 ℃ ~ 85 ℃ |
                | Storage temperature | -40 ℃ ~ 125 ℃ |
                """))
        .containsEntry("electrical.supply", "3 to 3.6 V")
        .doesNotContainKey("rating.supply");
  }

  @Test
  void aTransistorHasOnlyItsJunctionRange() {
    assertThat(
            values(
                "N-channel MOSFET",
                """
                ## Absolute maximum ratings
                | Parameter | Symbol | Limit | Unit |
                |---|---|---|---|
                | Drain-source voltage | VDS | 30 | V |
                | Junction and Storage Temperature Range | TJ, TSTG | -55 to 150 | °C |
                """))
        .containsEntry("rating.operating_temp", "-55 to 150 °C")
        .containsEntry("rating.storage_temp", "-55 to 150 °C")
        .doesNotContainKey("rating.supply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ESD: MM 400V, HBM 4000V | ≤ 4000 V",
        "ESD protection: 200 V MM, 2 kV HBM, 1 kV CDM | ≤ 2000 V",
        "ESD performance: HBM > 2000 V, MM > 200 V | ≤ 2000 V",
        "200-V Machine Model, 2500-V Human-Body Model (A114-A) | ≤ 2500 V",
        "HBM JESD22-A114F exceeds 2000 V | ≤ 2000 V",
        "人体放电模式 (HBM)：±2000 V | ≤ 2000 V",
        "HBM class 2, CDM exceeds 1000 V |",
        "JEDEC document JEP155 states that 500-V HBM allows safe manufacturing |",
        "ESD protection to 8 kV by IEC 61000-4-2 |"
      })
  void onlyTheHumanBodyModelIsTheEsdRating(String feature, String rating) {
    assertThat(values(GATE, "- " + feature).get("rating.esd")).isEqualTo(rating);
  }

  @Test
  void theThresholdAtFiveVoltsLeadsAndTheOthersKeepTheirSupply() {
    Datasheet sheet =
        sheet(
            GATE,
            """
            ## DC characteristics
            | Symbol | Parameter | VCC (V) | Min | Max | Unit |
            |---|---|---|---|---|---|
            | VIH | High-level input voltage | 2.3 to 2.7 | 1.7 | | V |
            | VIH | High-level input voltage | 3 to 3.6 | 2 | | V |
            | VIH | High-level input voltage | 4.5 to 5.5 | VCC × 0.7(1) | | V |
            """);
    assertThat(Sheets.values(sheet)).containsEntry("electrical.vih", "≥ 0.7*VDD");
    assertThat(sheet.parameter(Key.ELECTRICAL_VIH).orElseThrow().readings())
        .extracting(reading -> reading.testSupplies().orElseThrow())
        .containsExactly(
            Bounds.between(4.5, 5.5), Bounds.between(3, 3.6), Bounds.between(2.3, 2.7));
    assertThat(Sheets.findings(sheet)).noneMatch(finding -> finding.contains("conflict"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "VCC = 4.5 V to 5.5 V | 4.5 | 5.5",
        "IO = 4 mA; VCCI = 1.2 V | 1.2 | 1.2",
        "VDD = 5 V ± 10 % | 4.5 | 5.5",
        "VCC=3.3V±0.3V | 3 | 3.6",
        "2.7 V ≤ VDD ≤ 3.6 V | 2.7 | 3.6",
        "VDD ≥ 2.7 V | 2.7 |"
      })
  void conditionsNameARangeOfSupplies(String conditions, Double least, Double most) {
    assertThat(TestSupply.in(conditions)).contains(Bounds.of(least, null, most));
  }

  @Test
  void oneRowMayStackALineForEachSupply() {
    Datasheet sheet =
        sheet(
            GATE,
            """
            ## DC characteristics
            | Symbol | Parameter | VCC (V) | Guaranteed value | Unit |
            |---|---|---|---|---|
            | VIL | Low-level input voltage | 2.0 3.0 4.5 6.0 | 0.5 1.35 1.35 1.8 | V |
            """);
    assertThat(sheet.parameter(Key.ELECTRICAL_VIL).orElseThrow().readings())
        .extracting(reading -> reading.testSupply().orElseThrow() + ": " + reading.describe("V"))
        .startsWith("4.5: ≤ 1.35 V")
        .contains("3.0: ≤ 1.35 V", "2.0: ≤ 0.5 V", "6.0: ≤ 1.8 V");
  }

  @Test
  void aTypicalSwitchingPointIsNoConflict() {
    Datasheet sheet =
        sheet(
            GATE,
            """
            ## Static characteristics
            | Symbol | Parameter | Conditions | Min | Typ | Max | Unit |
            |---|---|---|---|---|---|---|
            | VIH | HIGH-level input voltage | VCC = 4.5 V | 3.15 | 2.4 | - | V |
            """);
    assertThat(Sheets.values(sheet)).containsEntry("electrical.vih", "≥ 3.15 V");
    assertThat(Sheets.findings(sheet)).noneMatch(finding -> finding.contains("conflict"));
  }

  @Test
  void aGroupsFirstRowGivesItsNameAndUnit() {
    assertThat(
            values(
                "dual operational amplifier",
                """
                ## Maximum ratings
                | Rating | Symbol | Value | Unit |
                |---|---|---|---|
                | Power supply voltages | | | Vdc |
                | Single supply | VCC | 32 | |
                """))
        .containsEntry("rating.supply", "≤ 32 V");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Operating temperature range -40 °C to +125 °C | -40 to 125 °C",
        "−40°C to 85°C extended operating temperature range | -40 to 85 °C",
        "使用温度范围：-25℃～+85℃ | -25 to 85 °C",
        "Thermal shock: -55 °C to +125 °C, 100 cycles |",
        "Best accuracy in the temperature range 5 °C to 60 °C |"
      })
  void proseGivesTheOperatingRangeWhereNoTableDoes(String line, String range) {
    assertThat(values("power inductor", "- " + line).get("rating.operating_temp")).isEqualTo(range);
  }

  @Test
  void rowsThatLostTheirColumnsAreReadByTheirShape() {
    assertThat(
            Sheets.valuesOf(
                """
                ## Electrical characteristics

                Supply voltage VDD 3.5 -- 5.5 V

                LED output current IOUT 10 12 14 mA
                """))
        .containsEntry("electrical.supply", "3.5 to 5.5 V")
        .containsEntry("electrical.channel_current", "10 to 14 mA (typ. 12)");
  }

  private static final String CONVERTER_PINS =
      """
      ## Pin description
      | Pin | Name | Description |
      |---|---|---|
      | 1 | BST | Bootstrap |
      | 2 | GND | Ground |
      | 3 | FB | Feedback |
      | 4 | EN | Enable |
      | 5 | IN | Supply |
      | 6 | SW | Switch node |

      ## Absolute maximum ratings
      | Parameter | Value |
      |---|---|
      | VIN | -0.3 V to 28 V |
      | VSW | -0.6 V to VIN + 0.3 V |
      """;

  @ParameterizedTest
  @ValueSource(strings = {"BST to SW | -0.3 V to 6 V", "VBST - VSW | 6 V", "VBST | VSW + 6 V"})
  void aPinRatedAgainstAnotherHasNoRatingToGround(String row) {
    assertThat(
            values(
                CONVERTER,
                CONVERTER_PINS + "| " + row + " |\n| All other pins | -0.3 V to 5.5 V |"))
        .containsEntry("pin_rating.5", "-0.3 to 28 V")
        .containsEntry("pin_rating.6", "-0.6 to VDD+0.3")
        .containsEntry("pin_rating.3", "-0.3 to 5.5 V")
        .doesNotContainKeys("pin_rating.1", "pin_rating.2");
  }

  @Test
  void eachSideOfALevelShifterHasItsOwnRating() {
    assertThat(
            values(
                "bidirectional level shifter",
                """
                ## Pin description
                | Pin | Name | Description |
                |---|---|---|
                | 1 | VCCA | Supply of port A |
                | 2 | A1 | Data |
                | 3 | A2 | Data |
                | 4 | GND | Ground |
                | 5 | B2 | Data |
                | 6 | B1 | Data |
                | 7 | OE | Output enable |
                | 8 | VCCB | Supply of port B |

                ## Absolute maximum ratings
                | Parameter | Min | Max | Unit |
                |---|---|---|---|
                | Supply voltage, VCCA | -0.5 | 4.6 | V |
                | Supply voltage, VCCB | -0.5 | 6.5 | V |
                | Input voltage, A1-A2 | -0.5 | 4.6 | V |
                | Input voltage, B port | -0.5 | VCCB + 0.5 | V |
                """))
        .containsEntry("pin_rating.1", "-0.5 to 4.6 V")
        .containsEntry("pin_rating.8", "-0.5 to 6.5 V")
        .containsEntry("pin_rating.3", "-0.5 to 4.6 V")
        .containsEntry("pin_rating.5", "≥ -0.5 V")
        .doesNotContainKey("pin_rating.7");
  }
}
