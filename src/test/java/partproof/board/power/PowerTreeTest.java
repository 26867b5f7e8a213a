package partproof.board.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.board.Boards;
import partproof.board.power.PowerTree.Branch;
import partproof.report.Report;

class PowerTreeTest {
  private final Report report =
      new Boards()
          .add("J1", "", "USB_Micro-B", "1=N$1 2=DM 5=GND")
          .add("F1", "1A", "Fuse_1206", "1=N$1 2=+5V")
          .add("U1", "AMS1117-3.3", "SOT-223", "1=GND 2=/mcu/VCC 3=+5V")
          .add("U2", "MCU", "QFN", "1=/mcu/VCC 2=GND 3=LED_3V")
          .add("J2", "", "Terminal", "1=VLED 2=GND")
          .check()
          .report();

  @Test
  void hangsEachRailFromTheOneThatItIsMadeFrom() {
    assertThat(PowerTree.of(report))
        .extracting(Branch::nets, Branch::depth, Branch::volts, Branch::sources, Branch::loads)
        .containsExactly(
            tuple(List.of("+5V", "N$1"), 0, "5 V", List.of("J1"), List.of()),
            tuple(List.of("/mcu/VCC"), 1, "3.3 V", List.of("U1"), List.of("U2")),
            tuple(List.of("VLED"), 0, "", List.of(), List.of()));
    assertThat(PowerTree.lines(report).get(2)).startsWith("    /mcu/VCC: 3.3 V");
  }

  @Test
  void readsOnlyTheRailsThatAreKnownByTheirNamesInTheFile() {
    JsonNode rails = report.read().path("rails");
    assertThat(rails.fieldNames()).toIterable().containsExactly("+5V", "/mcu/VCC", "N$1");
    assertThat(List.of("min", "typ", "max"))
        .map(end -> rails.path("+5V").path(end).asDouble())
        .containsExactly(4.75, 5.0, 5.25);
    assertThat(rails.path("+5V").path("why").asText()).contains("J1");
  }
}
