package partproof.board.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.board.rules.Parts.SOT_23;
import static partproof.board.rules.Parts.verdict;
import static partproof.board.rules.Parts.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;

class RatingsTest {
  @ParameterizedTest
  @CsvSource({
    "+3V3, 3//3.6, -0.3//4.6, pass",
    "+5V, 3//3.6, -0.3//4.6, fail",
    "+5V, 3//3.6, -0.3//7, fail",
    "+1V8, 3//3.6, -0.3//4.6, fail",
    "+5V, 3//3.6@VCC|4.5//5.5@VCC, -0.3//7, pass",
    "+5V, 3//3.6|4.5//5.5, -0.3//7, warn",
    "+3V3, 4//5.25@VCC|3.3//5.25@VCC, -0.3//7, warn",
    "+5V, 4//5.25@VCC|3.3//5.25@VCC, -0.3//7, pass",
    "+3V6, 3//3.6, -0.3//3.6, pass",
    "+3V7, 3//3.6, -0.3//3.6, fail",
    "+3V7, 3//3.6, -0.3//4.6, warn",
    "+2V9, 3//3.6, -0.3//4.6, warn",
    "+5V, 3//5.5, -0.3//4.6|-0.3//7, warn",
    "+5V, //3.6, -0.3//7, warn",
    "+5V, 3//5.5, -0.3//2, warn",
    "VCC, 3//3.6, -0.3//4.6, unknown"
  })
  void aSupplyAgainstItsRangeAndRating(String rail, String range, String rating, String expected) {
    Boards board =
        with(
                "EX1",
                "memory",
                "SOT-23",
                "VCC IO GND",
                "electrical.supply=" + range,
                "rating.supply=" + rating)
            .add("U1", "EX1", "SOT-23", "1=" + rail + " 2=IN 3=GND");

    assertThat(verdict(board, "supply", "U1")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"+3V3, +5V, pass", "+5V, +5V, fail", "+5V, +3V3, fail", "+3V3, +12V, fail"})
  void eachOfTwoSuppliesHasItsOwnLimits(String a, String b, String expected) {
    Boards board =
        with(
                "EX1",
                "logic",
                "SOT-23-6",
                "VCCA GND A B DIR VCCB",
                "electrical.supply=1.2//3.6@VCCA|1.65//5.5@VCCB",
                "pin_rating.6=-0.5//6.5")
            .add("U1", "EX1", "SOT-23-6", "1=" + a + " 2=GND 3=A 4=B 5=C 6=" + b);

    assertThat(verdict(board, "supply", "U1")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "+3V3, +3V3, , pass",
    "+3V3, +12V, , warn",
    "+5V, +3V3, , warn",
    "VCC, +3V3, , unknown",
    "+3V3, +12V, 15, pass",
    "+3V3, +12V, 11.9, fail"
  })
  void oneSupplyInRangeSaysNothingOfAnother(
      String main, String other, String most, String expected) {
    Boards board =
        with(
                "EX1",
                "mcu",
                "SOT-23-5",
                "VCC GND A B VBAT",
                "electrical.supply=3//3.6",
                most == null ? "pin_rating.3=-0.3//4" : "pin_rating.5=-0.3//" + most)
            .add("U1", "EX1", "SOT-23-5", "1=" + main + " 2=GND 3=A 4=B 5=" + other);

    assertThat(verdict(board, "supply", "U1")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"-0.3//5, pass", "-0.3//4.9, fail", "-0.3//4.6|-0.3//6.5, warn"})
  void anInputPassesOnlyUnderEachRatingThatMayBeItsOwn(String rating, String expected) {
    Boards board =
        with("EX1", "logic", "SOT-23", "VCC A:input GND", "rating.input_voltage=" + rating)
            .add("U1", "EX1", "SOT-23", "1=+3V3 2=+5V 3=GND");

    assertThat(verdict(board, "supply", "U1")).isEqualTo(expected);
  }

  @Test
  void aLineThatCallsACapacitorNeedlessIsNoEvidenceForOne() {
    Boards board =
        with("EX1", "sensor", "SOT-23", "VCC IO GND", "design.decoupling=not needed")
            .add("U1", "EX1", "SOT-23", SOT_23.formatted("1=+5V", "2=IN", "3=GND"));

    assertThat(board.check().report().findings())
        .filteredOn(finding -> finding.rule().equals("board.decoupling"))
        .singleElement()
        .matches(finding -> finding.evidence() == null);
  }

  private static Boards regulator(String enable, String... values) {
    return with("EX1", "regulator", "SOT-23-5", "VIN GND EN NC VOUT", values)
        .add("U1", "EX1", "SOT-23-5", "1=+12V 2=GND 3=" + enable + " 4= 5=+3V3");
  }

  @ParameterizedTest
  @CsvSource({
    "+12V, , , fail",
    "+5V, , , pass",
    "N, 10k, , fail",
    "N, 100k, , warn",
    "N, 100k, 47k, pass",
    "12V_EN, 10k, 1k, pass"
  })
  void anEnableAgainstItsOwnRating(String net, String up, String down, String expected) {
    Boards board = regulator(net, "pin_rating.3=-0.3//6", "rating.supply=-0.3//20");
    if (up != null) {
      board.add("R1", up, "R_0603", "1=+12V 2=" + net);
    }
    if (down != null) {
      board.add("R2", down, "R_0603", "1=GND 2=" + net);
    }

    assertThat(verdict(board, "supply", "U1")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "+12V, allowed, pass",
    "IN, low, pass",
    "GND, allowed, fail",
    "+3V3, allowed, fail",
    "'', forbidden, fail",
    "NOWHERE, low, fail",
    "'', high, pass",
    "'', , warn"
  })
  void anEnableThatIsOpenOrHeldOff(String net, String open, String expected) {
    Boards board = open == null ? regulator(net) : regulator(net, "pin_open.3=" + open);

    assertThat(verdict(board, "enable", "U1")).isEqualTo(expected);
  }

  @Test
  void anOptionThatIsNotFittedOnlyWarns() {
    assertThat(
            verdict(
                regulator("N", "pin_open.3=low").add("R1", "10k", "R_0603", "dnp 1=+5V 2=N"),
                "enable",
                "U1"))
        .isEqualTo("warn");
  }

  @ParameterizedTest
  @CsvSource({
    "1//, 1uF, pass",
    "10//, 100nF, fail",
    "10//, 4.7uF, warn",
    "/10/, 100nF, warn",
    "/10/, 4.7uF, pass",
    "10//, some, pass",
    "1//, , fail"
  })
  void aRegulatorsOutputCapacitor(String asked, String fitted, String expected) {
    Boards board =
        regulator("IN", "design.output_capacitor=" + asked)
            .add("C1", "1uF", "C_0603", "1=+12V 2=GND");
    if (fitted != null) {
      board.add("C2", fitted, "C_0603", "1=+3V3 2=GND");
    }

    assertThat(verdict(board, "capacitor", "U1")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "'1=+5V@3,0 2=GND@4,0', pass",
    "'1=+5V@30,0 2=GND@31,0', warn",
    "'1=IN@3,0 2=GND@4,0', warn"
  })
  void aChipNeedsACapacitorNearIt(String pads, String expected) {
    Boards board =
        with("EX1", "sensor", "SOT-23", "VCC IO GND")
            .add("U1", "EX1", "SOT-23", SOT_23.formatted("1=+5V", "2=IN", "3=GND"))
            .add("C1", "100n", "C_0603", pads);

    assertThat(verdict(board, "decoupling", "U1")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "10uF 10V, +24V, fail",
    "10uF 35V, +24V, pass",
    "10uF 10V, +10V2, warn",
    "CL05B103KP5NNNC, +24V, fail",
    "10uF, +24V, silent",
    "10nF 10V, 24V_MON, silent"
  })
  void aCapacitorsRatingAgainstItsRail(String value, String net, String expected) {
    assertThat(
            verdict(new Boards().add("C1", value, "C_0603", "1=" + net + " 2=GND"), "supply", "C1"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "CP_Elec_5x5.4, 1=GND 2=+5V, fail",
    "CP_Elec_5x5.4, 1=GND 2=-5V, silent",
    "PANASONIC_D, +=GND -=+5V, fail",
    "CP_EIA-3216-18, 1=GND 2=+5V, warn",
    "C_0603, 1=GND 2=+5V, silent"
  })
  void aPolarisedCapacitorsDirection(String footprint, String pads, String expected) {
    assertThat(verdict(new Boards().add("C1", "47uF", footprint, pads), "polarity", "C1"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"+12V, pass", "+48V, fail"})
  void whatATransistorAndADiodeBlock(String rail, String expected) {
    Boards board =
        with(
                with("EX1", "mosfet", "SOT-23", "G S D", "transistor.voltage=//20"),
                "EX2",
                "diode",
                "SMA",
                "",
                "diode.reverse_voltage=//40")
            .add("Q1", "EX1", "SOT-23", "1=IN 2=GND 3=N")
            .add("R1", "10k", "R_0603", "1=N 2=" + rail)
            .add("D1", "EX2", "D_SMA", "1=" + rail + " 2=GND");

    assertThat(List.of(verdict(board, "supply", "Q1"), verdict(board, "supply", "D1")))
        .containsOnly(expected);
    assertThat(board.check().result().coverage().judged()).isEqualTo(2);
  }
}
