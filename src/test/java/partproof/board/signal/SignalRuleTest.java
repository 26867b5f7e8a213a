package partproof.board.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;
import partproof.report.Finding;

class SignalRuleTest {
  /** A chip with a sheet: ground, input, output and supply on pins 1 to 4. */
  private static Boards knowing(Boards board, String mpn, String category, String... values) {
    Stream<String> own = Stream.of("category=" + category, "pin_name.2=RXD", "pin_name.3=TXD");
    return board.knowing(
        mpn, "GND DIN DOUT VDD", Stream.concat(own, Stream.of(values)).toArray(String[]::new));
  }

  private static Boards talker(String rail) {
    return knowing(new Boards(), "EX100", "interface")
        .add("U1", "EX100", "SOT-143", "1=GND 3=A 4=" + rail);
  }

  private static Boards listener(Boards board, String category, String pads, String... values) {
    return knowing(board, "EX200", category, values).add("U2", "EX200", "SOT-143", pads);
  }

  private static List<Finding> findings(Boards board) {
    return SignalRule.RULE.check().apply(board.check().circuit());
  }

  private static String said(Boards board) {
    return findings(board).stream()
        .map(finding -> finding.verdict().label() + " " + String.join(" ", finding.refs()))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource({
    "+3V3,+5V,2//@VCC=4.5 V to 5.5 V,pass U2",
    "+3V3,+5V,3.3//,pass U2",
    "+3V3,+5V,0.7*VDD//,warn U2",
    "+1V8,+5V,0.7*VDD//,fail U2",
    "+2V5,+3V3,0.8*VDD//@VCC=4.5 V to 5.5 V|2//@VCC=3 V to 3.6 V,pass U2",
    "+3V3,+5V,3.85//@VCC=5.5 V|2.1//@VCC=3 V,warn U2",
    "+3V3,+5V,2//|3.5//,''",
    "+3V3,+5V,4//!,''",
    "+1V8,+1V8,2//@VCC=5 V,''",
    "VCC,+5V,0.7*VDD//,''"
  })
  void aThresholdHoldsAtTheInputsOwnSupply(String from, String to, String vih, String expected) {
    Boards board = listener(talker(from), "memory", "1=GND 2=A 4=" + to, "electrical.vih=" + vih);
    assertThat(said(board)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "memory,rating.input_voltage=//VDD+0.3,fail U2",
    "memory,rating.input_voltage=//5,''",
    "memory,rating.input_voltage=//VDD+0.3|//6,warn U2",
    "mcu,rating.input_voltage=//VDD+0.3,warn U2",
    "mcu,pin_rating.2=//3.6,fail U2",
    "amplifier,rating.input_voltage=//VDD+0.3,''"
  })
  void fiveVoltsIntoAThreeVoltInput(String category, String rating, String expected) {
    assertThat(said(listener(talker("+5V"), category, "1=GND 2=A 4=+3V3", rating)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1k,2k,pass U2,",
    "1k,100k,warn U2,5",
    "1k,4k,warn U2,4",
    "3k,1k,fail U2,1.25",
    "1k,R,'',"
  })
  void aDividerSetsTheLevel(String upper, String lower, String expected, Double level) {
    Boards board =
        listener(
                talker("+5V"),
                "memory",
                "1=GND 2=B 4=+3V3",
                "rating.input_voltage=//3.6",
                "electrical.vih=2//")
            .add("R1", upper, "R_0603", "1=A 2=B")
            .add("R2", lower, "R_0603", "1=B 2=GND");
    assertThat(said(board)).isEqualTo(expected);
    findings(board).forEach(finding -> assertThat(finding.found()).isEqualTo(level));
  }

  @Test
  void aPullUpShowsThatAControllersPinMayOnlyPullDown() {
    Boards board =
        listener(new Boards(), "memory", "1=GND 2=A 4=+3V3", "rating.input_voltage=//3.6")
            .add("U1", "ATtiny85", "SOIC-8", "4=GND 7=A 8=+5V");
    assertThat(said(board)).isEqualTo("fail U2");
    assertThat(said(board.add("R1", "4k7", "R_0603", "1=A 2=+3V3"))).isEmpty();
  }

  @Test
  void aClampOrAStrangerLeavesTheLevelOpen() {
    Boards pulled =
        listener(new Boards(), "memory", "1=GND 2=A 4=+3V3", "rating.input_voltage=//3.6")
            .add("R1", "10k", "R_0603", "1=A 2=+5V");
    assertThat(said(pulled)).isEqualTo("warn U2");
    assertThat(said(pulled.add("D1", "3V3", "D_SOD-123", "1=A 2=GND"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"GND,B,fail U1 U2", "GND,A,''", "SELECT,B,''"})
  void twoOutputsOnOneNet(String enable, String input, String expected) {
    Boards board =
        new Boards()
            .add("U1", "74AHCT1G125", "SOT-23-5", "1=GND 2=A 3=GND 4=Y 5=+5V")
            .add(
                "U2",
                "74AHCT1G125",
                "SOT-23-5",
                "1=%s 2=%s 3=GND 4=Y 5=+5V".formatted(enable, input));
    assertThat(said(board)).isEqualTo(expected);
  }

  @Test
  void twoTransmittersOnOneNet() {
    assertThat(said(listener(talker("+5V"), "interface", "1=GND 3=A 4=+5V")))
        .isEqualTo("warn U1 U2");
  }

  @ParameterizedTest
  @CsvSource({"+5V,Y,fail U1", "GND,Y,''", "+5V,SPARE,''", "VBUS,Y,''"})
  void aBufferThatIsAlwaysDisabled(String enable, String output, String expected) {
    Boards board =
        listener(new Boards().fed(), "memory", "1=GND 2=Y 4=+5V")
            .add(
                "U1",
                "74HCT125",
                "SOIC-14",
                "1=%s 2=IN 3=%s 7=GND 14=+5V".formatted(enable, output));
    assertThat(said(board)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"C1,1nF,C_0603,warn U1 U2", "R1,0R,R_0603,''", "NT1,Tie,NetTie-2,''"})
  void groundsMustMeet(String reference, String value, String footprint, String expected) {
    Boards board = listener(talker("+5V"), "memory", "1=GND2 2=A 4=+5V");
    assertThat(said(board.add(reference, value, footprint, "1=GND 2=GND2"))).isEqualTo(expected);
  }

  @Test
  void anIsolatorIsOnBothGrounds() {
    Boards board =
        listener(talker("+5V"), "memory", "1=GND2 2=B 4=+5V")
            .add("U3", "Isolator", "SOIC-8", "2=A 4=GND 5=GND2 7=B");
    assertThat(said(board)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "+3V3,+5V,''",
    "+3V3,+3V3,''",
    "+5V,+3V3,fail U1",
    "+5V,+5V,fail U1",
    "+3V3,+1V8,fail U1"
  })
  void theSidesOfATranslator(String a, String b, String expected) {
    assertThat(
            said(
                new Boards()
                    .add("U1", "TXB0104PWR", "TSSOP-14", "1=%s 2=A 7=GND 14=%s".formatted(a, b))))
        .isEqualTo(expected);
  }

  @Test
  void aShiftRegistersInputsAreKnownByName() {
    Boards board =
        new Boards()
            .add("U1", "ESP32", "", "1=GND 2=+3V3 3=A")
            .add("U2", "74HC595", "SOIC-16", "8=GND:GND 14=A:SER 15=Q:QA 16=+5V:VCC");
    assertThat(said(board)).isEqualTo("warn U2");
  }

  @Test
  void aSheetOutranksTheFamily() {
    Boards board =
        new Boards()
            .add("U1", "ESP32", "", "1=GND 2=+3V3 3=A")
            .add("U2", "74HC1G34", "SOT-23-5", "2=A 3=GND 4=Y 5=+5V");
    assertThat(said(board)).isEqualTo("warn U2");
    board.knowing("74HC1G34", "NC OTHER GND OTHER VDD", "category=logic", "electrical.vih=3//");
    assertThat(said(board)).isEqualTo("pass U2");
  }

  @ParameterizedTest
  @CsvSource({
    "4,IO4,same",
    "GP4,GPIO4/ADC1,same",
    "GPIO_NUM_26,GPIO26_ADC0,same",
    "PA8,PA8,same",
    "5,IO4,differ",
    "PB0,PA0,differ",
    "6,PD6,open",
    "D4,IO2,open",
    "4,D2,open",
    "'',IO4,open"
  })
  void pinsAreComparedLikeWithLike(String firmware, String board, String expected) {
    assertThat(Gpio.same(firmware, board)).isEqualTo(expected.equals("same"));
    assertThat(Gpio.differ(firmware, board)).isEqualTo(expected.equals("differ"));
  }
}
