package partproof.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.report.Coverage;
import partproof.report.Effect;
import partproof.report.Finding;

class CoverageRuleTest {
  private static Boards lamp(String supply, String ground) {
    return new Boards()
        .fed()
        .add("D1", "WS2812B", "LED_WS2812B", Boards.CORNERS.formatted(supply, "", ground, "IN"))
        .add("C1", "100nF", "C_0603", "1=+5V 2=GND")
        .add("SW1", "SPDT", "Slide", "1=+5V 2=MODE 3=GND")
        .add("H1", "", "MountingHole", "1=GND")
        .add("U9", "EX-9", "SOT-23", "dnp 1=+5V 2=HALL 3=GND");
  }

  @Test
  void passivesSwitchesAndConnectorsAreNamedButDoNotWarn() {
    Boards board = lamp("+5V", "GND");

    assertThat(board.says("coverage")).startsWith("pass");
    assertThat(Coverage.of(board.check().report()))
        .contains(new Coverage(1, List.of("J1", "C1", "SW1")));
  }

  @Test
  void jumpersSocketsAndCrystalsAreNoChips() {
    Boards board =
        lamp("+5V", "GND")
            .add("MEAS", "", "SMT-JUMPER_3_NO", "1=+5V 2=A 3=B")
            .add("CONN4", "EX-5", "EX-5", "1=+5V 2=A 3=GND")
            .add("USB1", "EX-6", "EX-TYPE-C-16", "1=+5V 2=A 3=GND")
            .add("X1", "40MHz", "Crystal_SMD_3225", "1=A 2=GND 3=B 4=GND");

    assertThat(board.says("coverage")).startsWith("pass");
  }

  @Test
  void aChipWarnsUntilItHasASheet() {
    Boards board = lamp("+5V", "GND").add("U1", "EX-1", "SOT-23", "1=+5V 2=HALL 3=GND");

    assertThat(board.says("coverage")).startsWith("warn").contains("EX-1");
    board.knowing("EX-1", "VDD OTHER GND", "electrical.supply=3//5.5");
    assertThat(board.says("coverage")).startsWith("pass");
    assertThat(board.check().result().coverage().judged()).isEqualTo(2);
  }

  @Test
  void aReversedSupplyBreaks() {
    assertThat(lamp("GND", "+5V").check().report().with(Effect.BREAKS))
        .extracting(Finding::rule)
        .contains("board.polarity");
  }
}
