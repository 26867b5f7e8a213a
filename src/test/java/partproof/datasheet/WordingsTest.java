package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.part.Datasheet;

/** One fact, as different vendors word it. */
class WordingsTest {
  private static final String RATINGS =
      "## Absolute maximum ratings\n| Parameter | Value | Unit |\n|---|---|---|\n";

  private static Datasheet sheet(String what, String text) {
    return Sheets.read("# EX1234 " + what + "\n\nThe EX1234 is a " + what + ".\n\n" + text);
  }

  private static Map<String, String> values(String what, String text) {
    return Sheets.values(sheet(what, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Voltage on VDD or VIO with respect to GND",
        "Voltage on VDD with respect to VSS",
        "VIO, VDD to GND",
        "VDD, AVDD, and DVDD to GND",
        "VS Pin to Ground",
        "V+ to GND",
        "Supply voltage range, VCC",
        "VCC Supply voltage",
        "Voltage at any supply pin",
        "Voltage on VCC pin relative to VSS",
        "VDD to VSS",
        "Supply Voltage (V+ to V-)",
        "Voltage from VDD to GND",
        "Voltage applied at VCC to VSS",
        "Power Supply to GND",
        "V+ - V-",
        "Power supply range",
        "DC supply",
        "VDD voltage range",
        "Total supply voltage",
        "Supply voltage relative to VSS",
        "VDD Supply",
        "Supply input",
        "External main supply voltage (including VDDA and VDD)",
        "VCC to GND (Note 2)",
        "AVDD, DVDD to GND",
        "VDD–VSS",
        "VDD 对地电压",
        "电源电压范围",
        "VDD 引脚耐压",
        "工作电源",
        "Supply voltage with respect to ground"
      })
  void theMainSupply(String name) {
    assertThat(
            values(
                "USB to UART bridge",
                RATINGS
                    + "| Voltage on any GPIO pin | -0.3 to 5.8 | V |\n| "
                    + name
                    + " | -0.3 to 4.2 | V |\n"))
        .containsEntry("rating.supply", "-0.3 to 4.2 V");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "VIN Continuous input voltage range(2)",
        "VI Input voltage",
        "Unregulated input voltage",
        "IN, OUT Pins to GND",
        "Voltage range at VIN, EN",
        "Voltage range on pins IN, EN",
        "VIN to GND",
        "Supply voltage, VIN",
        "Input voltage (VIN to GND)",
        "VIN Supply voltage",
        "Input pin voltage",
        "IN pin",
        "VIN, SW, EN to GND",
        "EN, VIN to GND",
        "Input to GND",
        "Voltage at IN",
        "Power input voltage",
        "VIN (Note 2)",
        "Input supply",
        "VIN 端电压",
        "输入脚电压",
        "VIN 对 GND 电压"
      })
  void aRegulatorsInput(String name) {
    assertThat(
            values(
                "low dropout regulator",
                RATINGS
                    + "| VON/OFF ON/OFF input voltage range | -0.3 to 7 | V |\n| "
                    + name
                    + " | -0.3 to 16 | V |\n"))
        .containsEntry("rating.supply", "-0.3 to 16 V");
  }

  @Test
  void anInnerRegulatorsOutputIsNotTheSupply() {
    Datasheet sheet =
        sheet(
            "motor driver",
            """
        ## Absolute maximum ratings
        | Parameter | Symbol | Min | Max | Unit |
        |---|---|---|---|---|
        | Supply voltage | VS | -0.5 | 11 | V |
        | Digital supply voltage | V1V8OUT | -0.5 | 1.95 | V |
        """);
    assertThat(sheet.parameter("rating.supply").orElseThrow().readings())
        .extracting(each -> each.describe("V"))
        .containsExactly("-0.5 to 11 V");
  }

  @Test
  void aLeadTemperatureUnderTheStorageRangeIsNotThatRange() {
    assertThat(
            values(
                "power MOSFET",
                """
        ## Absolute maximum ratings
        | Symbol | Parameter | Max. | Units |
        |---|---|---|---|
        | TJ TSTG | Operating Junction and Storage Temperature Range | -55 to + 175 | °C |
        | | Soldering Temperature, for 10 seconds | 300 (1.6mm from case) | °C |
        """))
        .containsEntry("rating.storage_temp", "-55 to 175 °C");
  }

  @ParameterizedTest
  @CsvSource({"55, 2.0, 4.0, N", "-55, -2.0, -4.0,"})
  void aMosfetThatNamesNoChannelIsToldByItsSigns(
      String volts, String least, String most, String polarity) {
    assertThat(
            values(
                    "power MOSFET",
                    """
        ## Electrical characteristics
        | Symbol | Parameter | Min | Typ | Max | Units |
        |---|---|---|---|---|---|
        | V(BR)DSS | Drain-to-Source Breakdown Voltage | %s | | | V |
        | VGS(th) | Gate Threshold Voltage | %s | | %s | V |
        """
                        .formatted(volts, least, most))
                .get("transistor.polarity"))
        .isEqualTo(polarity);
  }

  @ParameterizedTest
  @CsvSource({
    "high-side OR-ing FET controller, other",
    "N-channel MOSFET controller, other",
    "high-speed USB2.0 switch, interface"
  })
  void whatDrivesATransistorIsNone(String what, String category) {
    assertThat(values(what, RATINGS + "| VCC | -0.3 to 6 | V |\n"))
        .containsEntry("category", category);
  }

  @Test
  void swappedHeadsAreRepaired() {
    Datasheet sheet =
        sheet(
            "low dropout regulator",
            """
        ## Electrical characteristics
        | Parameter | Symbol | Max | Typ | Min | Units |
        |---|---|---|---|---|---|
        | Input voltage | VIN | 1.8 | - | 6.0 | V |
        """);
    assertThat(Sheets.values(sheet)).containsEntry("electrical.supply", "1.8 to 6 V");
    assertThat(Sheets.findings(sheet))
        .contains("sheet.repaired electrical.supply")
        .noneMatch(each -> each.startsWith("sheet.conflict"));
  }

  @Test
  void aZenerLacksNoReverseVoltage() {
    assertThat(
            Sheets.findings(
                sheet("Zener diode", RATINGS + "| Storage temperature | -65 to 150 | °C |\n")))
        .noneMatch(each -> each.contains("diode."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| MSL (Moisture Sensitivity Level)* | 3 | - |",
        "| MSL Moisture Sensitivity Level (JEDEC J-STD-020A) | 3 | Level |",
        "| Moisture sensitivity level (1) | 3 | |",
        "| Moisture Sensitivity Level per IPC/JEDEC J-STD-020D | Level 3 | |",
        "| Moisture Sensitivity (Note 2) | Level 3 | |",
        "\nMoisture sensitivity: MSL 3.",
        "\nMoisture Sensitivity Classification: Level 3",
        "\nIt has a moisture sensitivity rating of 3.",
        "\nMeets MSL level 3, per J-STD-020.",
        "\nThe package is rated MSL-3.",
        "\nMoisture sensitivity (MSL 3)",
        "\nThe device is qualified to moisture sensitivity level 3."
      })
  void aMoistureLevel(String line) {
    assertThat(values("pressure sensor", RATINGS + "| Supply voltage | 4 | V |\n" + line + "\n"))
        .containsEntry("msl.level", "3");
  }

  @Test
  void aFloorLifeFromRemoval() {
    assertThat(
            values(
                "pressure sensor",
                "After removal from the bag, the parts should be soldered within 168 hours."))
        .containsEntry("msl.floor_life", "≤ 168 h");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
      | Process Zone | Symbol | ΔT | Maximum ΔT/Δtime or Duration |
      |---|---|---|---|
      | Heat Up | P1, R1 | 25 °C to 150 °C | 3 °C/s |
      | Solder Paste Dry | P2, R2 | 150 °C to 200 °C | 60 s to 120 s |
      | Solder Reflow | P3, R3 | 200 °C to 260 °C | 3 °C/s |
      | Cool Down | P4, R5 | 200 °C to 25 °C | -6 °C/s |
      | Time above liquidus | | > 217 °C | 60 s to 150 s |
      """,
        """
      | Profile Feature | Symbol | Pb-Free Assembly |
      |---|---|---|
      | Preheat temperature min | Tsmin | 150 °C |
      | Preheat temperature max | Tsmax | 200 °C |
      | Preheat time | ts | 60 - 120 s |
      | Ramp-up rate | TL to TP | 3 °C/s max |
      | Liquidus temperature | TL | 217 °C |
      | Time above liquidus | tL | 60 - 150 s |
      | Peak temperature | TP | 260 °C |
      | Ramp-down rate | TP to TL | 6 °C/s max |
      """,
        """
      | Symbol | Parameter | Min | Max | Unit |
      |---|---|---|---|---|
      | Ts | Preheat temperature | 150 | 200 | °C |
      | ts | Preheat time | 60 | 120 | s |
      | RUR | Ramp-up rate | | 3 | °C/s |
      | TL | Liquidus temperature | | 217 | °C |
      | tL | Time above TL | 60 | 150 | s |
      | TP | Peak temperature | | 260 | °C |
      | RDR | Ramp-down rate | | 6 | °C/s |
      """,
        """
      | Parameter | Reference | Device |
      |---|---|---|
      | Average temperature gradient in preheating | | 3 °C/s |
      | Soak temperature | Tsoak | 150 °C to 200 °C |
      | Soak time | tsoak | 60 to 120 s |
      | Time above 217 °C (T1) | t1 | 60 to 150 s |
      | Peak temperature in reflow | Tpeak | 260 °C |
      | Temperature gradient in cooling | | Max -6 °C/s |
      """
      })
  void aProfileWithAColumnOfSymbols(String table) {
    Map<String, String> values = values("pressure sensor", "## Reflow profile\n" + table);
    assertThat(values)
        .containsEntry("reflow.soak_temp", "150 to 200 °C")
        .containsEntry("reflow.soak_time", "60 to 120 s")
        .containsEntry("reflow.ramp_up", "≤ 3 °C/s")
        .containsEntry("reflow.ramp_down", "≤ 6 °C/s")
        .containsEntry("reflow.time_above_liquidus", "60 to 150 s")
        .containsEntry("reflow.peak", "≤ 260 °C");
    assertThat(values.get("reflow.liquidus")).contains("217");
  }

  @Test
  void ratingsOfBothSignsAreNoTolerances() {
    assertThat(
            values(
                "hex inverter",
                """
        ## Absolute maximum ratings
        Supply voltage range, VCC . . . . . . -0.5 V to 7 V
        Input clamp current . . . . . . ±20 mA
        Output clamp current . . . . . . ±20 mA
        """))
        .containsEntry("rating.supply", "-0.5 to 7 V");
  }

  @Test
  void aDischargeAmongTheQualificationTestsIsARating() {
    assertThat(
            values(
                "32-bit microcontroller",
                """
        ## Reliability
        | Test item | Test conditions | Standard |
        |---|---|---|
        | High temperature operating life | 125 °C, 1000 hours | JESD22-A108 |
        | ESD | HBM (Human Body Model) ± 2000 V | JS-001 |
        | Temperature cycling | -65 °C / 150 °C, 500 cycles | JESD22-A104 |
        """))
        .containsEntry("rating.esd", "≤ 2000 V");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    pressure sensor; Non-operating temperature | -40 to 85 | °C; rating.storage_temp; -40 to 85 °C
    pressure sensor; Package body temperature | 260 | °C; reflow.peak; ≤ 260 °C
    Schottky rectifier; Peak reverse voltage | 40 | V; diode.reverse_voltage; ≤ 40 V
    """)
  void aRarerRow(String what, String row, String key, String expected) {
    assertThat(values(what, RATINGS + "| " + row + " |\n"))
        .containsEntry(key, expected)
        .doesNotContainKey("rating.operating_temp");
  }
}
