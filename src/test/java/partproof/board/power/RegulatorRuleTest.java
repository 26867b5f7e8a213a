package partproof.board.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;

class RegulatorRuleTest {
  private static Boards regulator(
      Boards board, String reference, String number, String in, String out) {
    return board.add(reference, number, "SOT-23-5", "1=" + in + ":IN 2=GND:GND 5=" + out + ":OUT");
  }

  private static List<String> said(Boards board) {
    return RegulatorRule.RULE.check().apply(board.check().circuit()).stream()
        .map(finding -> finding.verdict().label() + " " + finding.refs())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "TLV75533,+5V,+3V3,pass",
    "TLV75533,+5V,3V,pass",
    "TLV75530,+5V,+3V3,warn",
    "TLV75533,+5V,+1V2,fail",
    "TLV75518,+5V,+3V3,fail",
    "EX900-1.8,+5V,+3V3,warn",
    "TLV75550,+3V3,+5V,fail",
    "TLV75550,+5V,5VA,warn",
    "TLV75533,VLIPO,+3V3,pass"
  })
  void theOutputAgainstTheNamesOnBothSides(String number, String in, String out, String verdict) {
    assertThat(said(regulator(new Boards(), "U1", number, in, out)))
        .containsExactly(verdict + " [U1]");
  }

  @Test
  void twoRegulatorsOfDifferentVoltagesFightUnlessOneCanBeOff() {
    Boards board = regulator(new Boards(), "U1", "TLV75533", "+5V", "VCC");
    assertThat(said(regulator(board, "U2", "TLV75518", "+5V", "VCC")))
        .containsExactly("fail [U1, U2]");
    Boards chosen =
        regulator(new Boards(), "U1", "TLV75533", "+5V", "VCC")
            .add("U2", "TLV75518", "SOT-23-5", "1=+5V:IN 2=GND:GND 3=LOW:EN 5=VCC:OUT")
            .add("J1", "", "Conn", "1=LOW");
    assertThat(said(chosen)).containsExactly("warn [U1, U2]");
  }
}
