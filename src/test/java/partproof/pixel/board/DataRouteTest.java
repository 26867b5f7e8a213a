package partproof.pixel.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ControllerCheck;

/** A pixel's data, followed back to its controller. */
class DataRouteTest {
  private static Boards pixel() {
    return new Boards()
        .knowing(
            "EX1",
            "VDD DOUT GND DIN",
            "electrical.vih=0.7*VDD//",
            "protocol.bits_per_pixel=24",
            "protocol.color_order=GRB")
        .add("D1", "EX1", "", Boards.CORNERS.formatted("+5V", "NEXT", "GND", "IN"));
  }

  private static Boards fromEsp() {
    return pixel().add("U1", "ESP32-WROOM-32", "", "1=GND:GND 2=+3V3:3V3 3=A:IO4 4=B:IO5");
  }

  @ParameterizedTest
  @CsvSource({
    "74AHCT1G125,1=GND 2=A 3=GND 4=IN 5=+5V,pass,pass",
    "74AHCT1G125,1=B 2=A 3=GND 4=IN 5=+5V,pass,pass",
    "74AHCT1G125,1=+5V 2=A 3=GND 4=IN 5=+5V,fail,",
    "74AHCT1G126,1=+5V 2=A 3=GND 4=IN 5=+5V,pass,pass",
    "74AHCT1G126,1=GND 2=A 3=GND 4=IN 5=+5V,fail,",
    "74AHCT1G125,1=GND 2=IN 3=GND 4=A 5=+5V,fail,",
    "74AHCT1G125,1=GND 2=LOOSE 3=GND 4=IN 5=+5V,fail,",
    "74AHCT1G125,1=GND:OE 2=A:A 3=GND:GND 4=IN:Y 6=+5V:VCC,pass,pass",
    "74AHCT125,1=+5V 4=GND 5=A 6=IN 7=GND 14=+5V,pass,pass",
    "74AHCT125,1=GND 2=A 4=+5V 5=A 6=IN 7=GND 14=+5V,fail,",
    "74HCT244,1=+5V 11=A 9=IN 19=GND 10=GND 20=+5V,pass,pass",
    "74HCT541,1=GND 2=A 18=IN 19=+5V 10=GND 20=+5V,fail,",
    "74AHCT1G04,2=A 3=GND 4=IN 5=+5V,pass,warn",
    "74HCT14,1=A 2=X 3=X 4=IN 7=GND 14=+5V,pass,pass",
    "74AHCT1G08,1=A 2=+5V 3=GND 4=IN 5=+5V,pass,pass",
    "74AHCT1G08,1=A 2=GND 3=GND 4=IN 5=+5V,fail,",
    "74AHCT1G32,1=A 2=GND 3=GND 4=IN 5=+5V,pass,pass",
    "74AHCT1G00,1=A 2=A 3=GND 4=IN 5=+5V,pass,warn",
    "74HCT245,1=+5V 2=A 18=IN 19=GND 10=GND 20=+5V,pass,pass",
    "74HCT245,1=GND 2=A 18=IN 19=GND 10=GND 20=+5V,fail,",
    "74HCT245,1=GND 2=IN 18=A 19=GND 10=GND 20=+5V,pass,pass",
    "74LVC1T45,1=+3V3 2=GND 3=A 4=IN 5=+3V3 6=+5V,pass,pass",
    "74LVC1T45,1=+3V3 2=GND 3=A 4=IN 5=GND 6=+5V,fail,",
    "74LVC1T45,1=+5V 2=GND 3=A 4=IN 5=+5V 6=+5V,pass,warn",
    "74LVC1T45,1=+5V 2=GND 3=A 4=IN 5=+5V 6=+3V3,pass,fail",
    "TXB0104,1=+3V3 2=A 7=GND 8=+3V3 13=IN 14=+5V,pass,pass",
    "TXB0104,1=+3V3 2=A 7=GND 8=GND 13=IN 14=+5V,fail,"
  })
  void throughAGate(String value, String pads, String chain, String logic) {
    Boards board = fromEsp().add("U2", value, "", pads);
    assertThat(board.says("chain")).startsWith(chain);
    if (logic != null) {
      assertThat(board.says("logic")).startsWith(logic);
    }
  }

  @Test
  void anEnableThatIsOnlyPulledOff() {
    Boards board =
        fromEsp()
            .add("U2", "74AHCT1G125", "", "1=OE 2=A 3=GND 4=IN 5=+5V")
            .add("R1", "10k", "R_0603", "1=OE 2=+5V");
    assertThat(board.says("chain")).startsWith("fail");
    assertThat(board.add("J1", "", "PinHeader_1x02", "1=OE 2=GND").says("chain"))
        .startsWith("pass");
  }

  @Property(tries = 6, seed = "1")
  void invertersCancelInPairs(@ForAll @IntRange(min = 1, max = 6) int count) {
    Boards board = fromEsp();
    for (int i = 1; i <= count; i++) {
      board.add(
          "U1" + i,
          "74AHCT1G04",
          "",
          "1= 2=%s 3=GND 4=%s 5=+5V"
              .formatted(i == 1 ? "A" : "X" + (i - 1), i == count ? "IN" : "X" + i));
    }
    assertThat(board.says("logic")).startsWith(count % 2 == 0 ? "pass" : "warn");
  }

  @ParameterizedTest
  @CsvSource({"1=+3V3 2=A 3=IN,2k2,pass", "1=+3V3 2=A 3=IN,10k,warn", "1=A 2=GND 3=IN,1k,warn"})
  void throughATransistor(String pads, String pullUp, String verdict) {
    Boards board =
        fromEsp().add("Q1", "BSS138", "SOT-23", pads).add("R1", pullUp, "R_0603", "1=+5V 2=IN");
    assertThat(board.says("logic")).startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource({"GND,pass", "GND2,warn"})
  void theControllerSharesTheGround(String ground, String verdict) {
    Boards board = pixel().add("U1", "ATtiny85", "SOIC-8", "4=%s 5=IN 8=+5V".formatted(ground));
    assertThat(board.says("logic")).startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "Arduino_Nano_v3.x,pass",
    "Arduino Nano Every,pass",
    "Arduino Nano Matter,fail",
    "Arduino Nano Novel,unknown"
  })
  void aModulesFiveVoltPinNeedNotBeItsLogicSupply(String value, String verdict) {
    Boards board = pixel().add("A1", value, "Arduino_Nano", "4=GND:GND 9=IN:D6 27=+5V:+5V");
    assertThat(board.says("logic")).startsWith(verdict);
  }

  private static String verdicts(Boards board, String rule, String klipper) {
    return verdicts(board, rule, "printer.cfg", klipper);
  }

  private static String verdicts(Boards board, String rule, String name, String text) {
    SourceTree files = SourceTree.of(InputFile.of(name, text.getBytes(StandardCharsets.UTF_8)));
    return ControllerFit.run(
            board.check(), Map.of(), (parts, options) -> ControllerCheck.run(files, parts, options))
        .findings()
        .stream()
        .filter(finding -> finding.rule().equals(rule))
        .map(finding -> finding.verdict().label())
        .collect(Collectors.joining(" "));
  }

  private static Boards buffered() {
    return fromEsp().add("U2", "74AHCT1G125", "", "1=GND 2=A 3=GND 4=IN 5=+5V");
  }

  @ParameterizedTest
  @CsvSource({"gpio4,pass", "head:gpio4,pass", "gpio5,warn", "PA8,pass"})
  void theFirmwareSendsOnTheBoardsPin(String pin, String verdict) {
    assertThat(verdicts(buffered(), "board.pixel_count", "[neopixel a]\npin: " + pin + "\n"))
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.ino|#include <FastLED.h>~#define PIN 5~CRGB leds[1];~void setup() { FastLED.addLeds<WS2812B, PIN, GRB>(leds, 1); }",
        "a.ino|#include <Adafruit_NeoPixel.h>~Adafruit_NeoPixel strip(1, 5, NEO_GRB);",
        "main.py|import machine, neopixel~strip = neopixel.NeoPixel(machine.Pin(5), 1)",
        "code.py|import board, neopixel~strip = neopixel.NeoPixel(board.IO5, 1)",
        "a.yaml|light:~  - platform: esp32_rmt_led_strip~    pin: GPIO5~    num_leds: 1~    rgb_order: GRB~    chipset: WS2812"
      })
  void eachFirmwareNamesItsPin(String name, String text) {
    String other = text.replace("~", "\n") + "\n";
    assertThat(verdicts(buffered(), "board.pixel_count", name, other)).isEqualTo("warn");
    assertThat(verdicts(buffered(), "board.pixel_count", name, other.replace("5", "4")))
        .isEqualTo("pass");
  }

  @Test
  void aProtectionDiodeIsNoInverter() {
    Boards board = buffered().add("D9", "PESD5V0", "SOT-23", "1=B 2=IN 3=GND");
    assertThat(board.says("logic")).startsWith("pass");
  }

  @Test
  void pinsPairOutputsBeforeLengthsDo() {
    Boards board =
        buffered()
            .add("D2", "EX1", "", Boards.CORNERS.formatted("+5V", "END", "GND", "NEXT"))
            .add("D3", "EX1", "", Boards.CORNERS.formatted("+5V", "LAST", "GND", "B"));
    String exchanged = "[neopixel a]\npin: gpio4\n[neopixel b]\npin: gpio5\nchain_count: 2\n";
    assertThat(verdicts(board, "board.pixel_count", exchanged)).isEqualTo("fail warn");
  }

  @ParameterizedTest
  @CsvSource({"'GRB, GRBW',pass pass", "'GRBW, GRB',fail fail", "GRB,pass fail"})
  void aMixedChainIsJudgedPlaceByPlace(String orders, String expected) {
    Boards board =
        buffered()
            .knowing("EX2", "VDD DOUT GND DIN", "protocol.bits_per_pixel=32")
            .add("D2", "EX2", "", Boards.CORNERS.formatted("+5V", "END", "GND", "NEXT"));
    String file = "[neopixel a]\npin: gpio4\nchain_count: 2\ncolor_order: " + orders + "\n";
    assertThat(verdicts(board, "protocol.bits_per_pixel", file)).isEqualTo(expected);
  }
}
