package partproof.datasheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CategoryTest {
  private static String categoryOf(String text) {
    return Sheets.values(Sheets.read("Part No.: EX-1234\n\n" + text)).get("category");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Chip LED, red                                         | led
          RGB LED Module                                        | led
          16-Channel Constant-Current LED Sink Driver           | led_driver
          Low Quiescent Current LDO                             | regulator
          三端正电压稳压器                                      | regulator
          3 A Step-Down Voltage Regulator                       | converter
          1A Buck Li-Ion Battery Charger with LDO               | charger
          Single 2-Input Positive-AND Gate                      | logic
          8-bit Microcontroller with 4K Bytes Flash Memory      | mcu
          Bluetooth MCU Module                                  | module
          2-Kbit I2C Serial EEPROM                              | memory
          ±15kV ESD-Protected RS-485 Transceivers               | interface
          Digital Pressure Sensor                               | sensor
          低功耗轨到轨运算放大器                                | amplifier
          N-Channel Enhancement Mode Field Effect Transistor    | mosfet
          SOT-23 Plastic-Encapsulate Transistors (NPN)          | bjt
          Voltage regulator diodes                              | diode
          Unidirectional TVS Diode                              | protection
          Multilayer Ceramic Chip Capacitors                    | capacitor
          Thick Film Chip Resistors                             | resistor
          Shielded Power Inductors for DC-DC Converters         | inductor
          石英晶体谐振器                                        | crystal
          USB Type-C Receptacle                                 | connector
          6 mm Tactile Switch                                   | switch
          Dual Low-Side MOSFET Driver                           | other
          Product Specification                                 |
          """)
  void theTitleNamesIt(String title, String category) {
    assertEquals(category, categoryOf("# " + title));
  }

  @Test
  void theDescriptionNamesItAndTheApplicationsDoNot() {
    String text =
        """
        # Applications

        - Battery chargers
        - LED drivers

        # Description

        The EX-1234 is a linear regulator for microcontrollers and sensors.
        """;
    assertEquals("regulator", categoryOf(text));
  }

  @Test
  void aCompanysNameDoesNotCount() {
    assertEquals("mosfet", categoryOf("International Rectifier\n\nPower MOSFET"));
  }

  @Test
  void anotherPartHasNoPixelValues() {
    Map<String, String> values =
        Sheets.valuesOf(
            """
            # 8-bit Microcontroller

            It drives an LED and shifts 32-bit data.

            ## Electrical characteristics

            | Parameter | Symbol | Min | Typ | Max | Unit |
            |---|---|---|---|---|---|
            | Reset time | tRST | 50 | | | us |
            | Low-level output current | IOL | | 20 | | mA |
            """);
    assertFalse(values.containsKey("timing.reset"));
    assertFalse(values.containsKey("protocol.bits_per_pixel"));
    assertFalse(values.containsKey("electrical.channel_current"));
  }
}
