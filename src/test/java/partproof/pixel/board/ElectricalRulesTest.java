package partproof.pixel.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.BoardOptions;
import partproof.board.Boards;
import partproof.board.circuit.Identities;
import partproof.board.model.Board;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ControllerCheck;

class ElectricalRulesTest {
  private static Boards sheet(String... more) {
    Stream<String> values =
        Stream.of(
            "electrical.supply=3.5/5/5.5",
            "electrical.vih=0.7*VDD//",
            "electrical.channel_current=/20/");
    return new Boards()
        .knowing(
            "EX1",
            "VDD DOUT GND DIN",
            Stream.concat(values, Stream.of(more)).toArray(String[]::new));
  }

  private static Boards chain(Boards board, String rail, String input, int pixels) {
    for (int i = 1; i <= pixels; i++) {
      board.add(
          "D" + input + i,
          "EX1",
          "",
          Boards.CORNERS.formatted(rail, input + i, "GND", i == 1 ? input : input + (i - 1)));
    }
    return board;
  }

  private static Boards pixel(String rail) {
    return chain(sheet(), rail, "IN", 1);
  }

  private static void check(String verdict, String words, String said) {
    assertTrue(said.startsWith(verdict) && said.contains(words), said);
  }

  @ParameterizedTest
  @CsvSource({
    "+5V,pass",
    "5V5,pass",
    "5V6,fail",
    "3V5,pass",
    "+3V3,fail",
    "-5V,fail",
    "VCC,unknown",
    "VBAT,unknown",
    "VLIPO,warn"
  })
  void supply(String rail, String verdict) {
    check(verdict, rail, pixel(rail).says("supply"));
  }

  @ParameterizedTest
  @CsvSource({
    "F1,1A,Fuse_1206,fail",
    "FB1,600R,L_0603,fail",
    "R1,0R,R_0603,fail",
    "R1,100,R_0603,unknown",
    "D9,SS14,D_SMA,unknown"
  })
  void aVoltagePassesOnlyThroughAWire(
      String reference, String value, String footprint, String verdict) {
    check(
        verdict,
        "VLED",
        pixel("VLED").add(reference, value, footprint, "1=+12V 2=VLED").says("supply"));
  }

  @Test
  void aGivenRailOutranksAName() {
    check("pass", "/leds/VLED", pixel("/leds/VLED").says("supply", "rail vled=5"));
    check(
        "fail",
        " 9 ",
        pixel("+5V").add("F1", "", "Fuse", "1=VBUS 2=+5V").says("supply", "rail VBUS=9"));
    check("fail", " -5 ", pixel("VLED").says("supply", "rail VLED=-5"));
    assertEquals(
        "test.kicad_pcb has no net named VLDE; its supplies are VLED",
        assertThrows(BadInputException.class, () -> pixel("VLED").check("rail VLDE=5"))
            .getMessage());
  }

  @Test
  void aChipThatIsNoPixelIsHeldToItsRatings() {
    Boards board = pixel("+5V").knowing("EX2", "GND OTHER VDD", "rating.supply=2//3.6");
    check(
        "fail",
        "EX2 5 V VDD +5V 3.6",
        board.add("U1", "EX2", "SOT-23", "1=GND 2=A 3=+5V").says("supply"));
  }

  @ParameterizedTest
  @CsvSource({
    "ESP32-WROOM-32,1=GND 2=+3V3 3=IN,fail",
    "XIAO RP2040,1=GND 2=+5V 3=IN,fail",
    "ATtiny85,1=GND 2=+5V 3=IN,pass",
    "74AHCT1G125,1=GND 2=A 4=IN 5=+5V,pass",
    "74AHCT1G125,1=GND 2=A 4=IN 5=+3V3,fail",
    "SN74LVC1T45,1=+3V3:VCCA 3=A:A 4=IN:B 6=+5V:VCCB,pass",
    "SN74LVC1T45,1=+3V3:VCCA 3=IN:A 4=A:B 6=+5V:VCCB,fail",
    "74LS125,1=GND 2=A 4=IN 5=+5V,fail",
    "Mystery,1=GND 2=+5V:VCC 3=IN,unknown"
  })
  void logic(String value, String pads, String verdict) {
    String said = pixel("+5V").add("U1", value, "", pads).says("logic");
    check(verdict, "U1", said);
  }

  @Test
  void logicAtItsLimitAndFromOffTheBoard() {
    Boards board = pixel("+5V").fed();
    check("unknown", "off_board", board.says("logic"));
    check("fail", " 3.5", board.says("logic", "rail IN=3.49"));
    check("warn", "thin_margin", board.says("logic", "rail IN=3.5"));
    check("pass", " 3.5", board.says("logic", "rail IN=3.6"));
  }

  @Test
  void logicThroughOtherParts() {
    String esp = "1=GND 2=+3V3 3=A";
    check(
        "fail",
        "U1",
        pixel("+5V")
            .add("U1", "ESP32", "", esp)
            .add("R1", "330", "R_0603", "1=A 2=IN")
            .says("logic"));
    check(
        "warn",
        "U1 (ESP32) needs_input_gets U2 3.5 3.3",
        pixel("+5V")
            .add("U1", "ESP32", "", esp)
            .add("U2", "74HC125", "", "2=A 3=IN 7=GND 14=+5V")
            .says("logic"));
    check(
        "pass",
        "Q1",
        pixel("+5V")
            .add("Q1", "BSS138", "SOT-23", "1=+3V3 2=A 3=IN")
            .add("R1", "1k", "R_0603", "1=+5V 2=IN")
            .says("logic"));
    check(
        "unknown",
        "pulled_up +5V",
        pixel("+5V")
            .add("U1", "STM32F072", "", "1=GND 2=+3V3 3=IN")
            .add("R1", "1k", "R_0603", "1=+5V 2=IN")
            .says("logic"));
    check(
        "pass",
        "same_rail",
        pixel("VCC").add("U1", "ProMicro", "", "1=IN 3=GND 21=VCC 24=RAW").says("logic"));
  }

  @Test
  void decouplingByCountAndDistance() {
    String near = "1=+5V@-2.45,8.4 2=GND@-1,8.4";
    check("warn", "too_few none +5V 1", pixel("+5V").says("decoupling"));
    check(
        "warn",
        "too_few none +5V 1",
        pixel("+5V").add("C1", "100nF", "C_0603", "dnp " + near).says("decoupling"));
    check(
        "pass",
        "near some +5V 1 2 10",
        chain(sheet(), "+5V", "IN", 2).add("C1", "100nF", "C_0603", near).says("decoupling"));
    check(
        "warn",
        "too_few some +5V 1 3",
        chain(sheet(), "+5V", "IN", 3).add("C1", "100nF", "C_0603", near).says("decoupling"));
    check(
        "warn",
        "far",
        pixel("+5V").add("C1", "100nF", "C_0603", near.replace("8.4", "8.5")).says("decoupling"));
  }

  @ParameterizedTest
  @CsvSource({"20,pass", "2k,pass", "2k2,warn", "0R,warn"})
  void seriesResistor(String value, String verdict) {
    Boards board =
        chain(
                sheet("design.series_resistor=advised", "design.series_resistance=20//2000"),
                "+5V",
                "A",
                1)
            .fed();
    check(
        verdict,
        value.equals("0R") ? "asked" : "present_and_named R1",
        board.add("R1", value, "R_0603", "1=IN 2=A").says("series_resistor"));
  }

  @Test
  void noResistorIsNeededUnlessTheSheetAsks() {
    check("pass", "not_asked", pixel("+5V").fed().says("series_resistor"));
  }

  @Test
  void current() {
    check("pass", "480 mA", chain(sheet(), "VBUS", "IN", 8).says("current"));
    check("warn", "over 500 mA usb", chain(sheet(), "VBUS", "IN", 9).says("current"));
    check("warn", "480 mA", chain(sheet(), "VLED", "IN", 8).says("current"));
    check("pass", "3 A", chain(sheet(), "+5V", "IN", 50).fed().says("current"));
    check("warn", "header", chain(sheet(), "+5V", "IN", 51).fed().says("current"));
    check(
        "warn",
        "F1",
        chain(sheet(), "VLED", "IN", 9).add("F1", "500mA", "Fuse", "1=+5V 2=VLED").says("current"));
  }

  @ParameterizedTest
  @CsvSource({
    "5 3,pass pass",
    "3 5,pass pass",
    "8,pass",
    "5 2,pass fail",
    "5 4,pass warn",
    "5,pass warn",
    "6 4,unknown unknown",
    "5 3 9,pass pass warn"
  })
  void pixelCounts(String counts, String verdicts) {
    PixelBoardCheck board = chain(chain(sheet(), "+5V", "A", 5), "+5V", "B", 3).check();
    PixelCountRule rule =
        new PixelCountRule(
            Stream.of(counts.split(" ", -1))
                .map(count -> new PixelCountRule.Sent(Integer.parseInt(count), ""))
                .toList(),
            board.circuit());
    assertEquals(
        verdicts,
        rule.findings().stream()
            .map(finding -> finding.verdict().label())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aControllerIsCheckedWithTheBoardsPartAndLevels() {
    String sketch =
        "#include <Adafruit_NeoPixel.h>\nAdafruit_NeoPixel strip(2, 6, NEO_GRB + NEO_KHZ800);\nvoid setup() {}\n";
    SourceTree files =
        SourceTree.of(InputFile.of("lamp.ino", sketch.getBytes(StandardCharsets.UTF_8)));
    PixelBoardCheck board =
        chain(sheet(), "+5V", "IN", 3).add("U1", "ESP32", "", "1=GND 2=+3V3 3=IN").check();
    List<String> said =
        ControllerFit.run(
                board, Map.of(), (parts, options) -> ControllerCheck.run(files, parts, options))
            .findings()
            .stream()
            .map(finding -> finding.rule() + " " + finding.verdict().label())
            .toList();
    assertTrue(
        said.containsAll(
            List.of("board.pixel_count fail", "controller.supply pass", "controller.logic fail")),
        said::toString);
  }

  @ParameterizedTest
  @CsvSource({"1.6,if_facing_away", "-1.6,if_shining_through"})
  void aNetlistDoesNotShowWhichWayTheLensFaces(double y, String words) {
    String pads =
        "1=+5V:VDD@-2.45,%s 2=OUT:DOUT@-2.45,%s 3=GND:GND@2.45,%s 4=IN:DIN@2.45,%s"
            .formatted(-y, y, y, -y);
    Board board =
        new Board(
            "a.ipc",
            "IPC-D-356 netlist",
            new Boards().fed().add("D1", "WS2812B", "", pads).board().components(),
            List.of());
    PixelBoardCheck check =
        PixelBoardCheck.run(
            board,
            new Identities(text -> Optional.empty(), List.of(), name -> null),
            BoardOptions.parse(List.of()));
    check(
        "unknown",
        words,
        check.report().findings().stream()
            .filter(finding -> finding.rule().equals("board.pinout"))
            .map(finding -> finding.verdict().label() + finding.message().keys().toList())
            .findFirst()
            .orElseThrow());
  }

  @Test
  void aSwitchPassesASupplyOnButMakesNone() {
    Boards switched = pixel("VLED").add("SW1", "SPST", "", "1=VLED 2=+5V");
    check("fail", "no_source supply VLED", switched.says("power"));
    check("pass", "reaches supply VLED pad J1", switched.fed().says("power"));
  }
}
