package partproof.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Identity;
import partproof.board.circuit.Nets;
import partproof.board.level.Rails;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.rules.Circuit;
import partproof.board.rules.RailRule;
import partproof.board.rules.Ties;
import partproof.part.Bounds;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.report.Coverage;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.Verdict;

class BoardCheckTest {
  private record Plain(Board board, Nets nets, Rails rails, Map<Component, Fitted> others)
      implements Circuit {
    @Override
    public Ties ties() {
      return new Ties(nets, rails, others);
    }
  }

  @Test
  void runsTheGeneralRulesOnABoardWithoutPixels() {
    Board board =
        new Boards()
            .fed()
            .add("U1", "EX1", "SOT-23", "1=+5V:VDD 2=A 3=GND")
            .add("U2", "EX1", "SOT-23", "1=VCC:VDD 2=A 3=GND")
            .add("U3", "EX2", "SOT-23", "1=+5V 2=A 3=GND")
            .board();
    Identity sensor =
        new Identity(
            new Revisions(TestParts.part("EX1", "A", "rating.supply=2//3.6"), List.of()),
            Identity.By.VALUE);
    Nets nets = new Nets(board);
    Circuit circuit =
        new Plain(
            board,
            nets,
            new Rails(board, nets, Map.of(), Map.of(), List.of()),
            board.components().subList(1, 3).stream()
                .collect(Collectors.toMap(each -> each, each -> Fitted.of(each, sensor))));

    BoardCheck check = BoardCheck.run(circuit, List.of(RailRule.RULE));

    assertThat(check.findings())
        .extracting(Finding::rule, Finding::verdict, Finding::refs, Finding::missing)
        .containsExactlyInAnyOrder(
            tuple("board.supply", Verdict.FAIL, List.of("U1"), null),
            tuple(
                "board.supply",
                Verdict.UNKNOWN,
                List.of("U2"),
                new Missing(
                    Missing.Kind.OPTION,
                    "rail",
                    "VCC",
                    Passing.within(Bounds.between(2, 3.6), "V"))),
            tuple("board.coverage", Verdict.WARN, List.of("U3"), null));
    assertThat(check.coverage()).isEqualTo(new Coverage(2, List.of("J1", "U3")));
  }
}
