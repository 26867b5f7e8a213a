package partproof.board.level;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.model.Component;
import partproof.board.model.Side;

class VoltageTest {
  @ParameterizedTest
  @CsvSource({
    "+5V,5 V",
    "5v,5 V",
    "3V3,3.3 V",
    "+3.3VA,3.3 V",
    "P3V3,3.3 V",
    "/power/+12V,12 V",
    "VDD_1V8,1.8 V",
    "5V0,5 V",
    "LED_5V,5 V",
    "VCC3.3,3.3 V",
    "VDD33,3.3 V",
    "+5,5 V",
    "VBUS,5 V",
    "VBUS_20V,20 V",
    "-5V,-5 V",
    "-12VA,-12 V",
    "VLIPO,3 to 4.2 V",
    "+5V_2,5 V",
    "NEOPIXEL_5V,5 V",
    "+5V_DIGITAL,5 V",
    "VCC,",
    "VDD,",
    "VDD2,",
    "VBAT,",
    "BAT_3V7,",
    "5-12V,",
    "3V3_5V,",
    "5V_EN,",
    "DATA_5V,",
    "/5V/VCC,",
    "GND_5V,",
    "Net-(U1-3V3),",
    "VBUS_DET,",
    "CH1VCC,",
    "LED1VDD,",
    "LED2V+,"
  })
  void aNetsName(String net, String volts) {
    assertEquals(volts, Voltage.named(net).map(voltage -> voltage.label().text()).orElse(null));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "0R,0",
    "0 Ω,0",
    "0R0,0",
    "330,330",
    "470R,470",
    "4k7,4700",
    "4E7,4.7",
    "10K 1%,10000",
    "1M,1e6",
    "100 ohm,100",
    "R,",
    "0603,",
    "C17168,"
  })
  void aResistorsValue(String value, Double ohms) {
    Component resistor =
        new Component(0, "R1", 1, value, "", List.of(), List.of(), Side.FRONT, false, true, 1);
    assertEquals(Optional.ofNullable(ohms), Ohms.of(resistor));
  }
}
