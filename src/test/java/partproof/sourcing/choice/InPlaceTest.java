package partproof.sourcing.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.Partproof;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment;
import partproof.sourcing.compare.Outcome;
import partproof.sourcing.compare.Substitution;
import partproof.text.Message;

class InPlaceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    // the design's rule, before, after; the two sheets' supplies; the outcome
    "board.logic,       PASS,    PASS,    PASS, DROP_IN",
    "board.logic,       PASS,    FAIL,    PASS, NEW_BOARD",
    "board.logic,       PASS,    UNKNOWN, PASS, CANNOT_TELL",
    "controller.psu,    PASS,    FAIL,    PASS, NEW_BOARD",
    "timing.reset,      PASS,    FAIL,    PASS, FIRMWARE_CHANGE",
    "bom.reflow_window, PASS,    FAIL,    PASS, FALLS_SHORT",
    "board.supply,      UNKNOWN, UNKNOWN, PASS, DROP_IN",
    "board.supply,      UNKNOWN, UNKNOWN, WARN, CANNOT_TELL",
    "board.supply,      PASS,    PASS,    UNKNOWN, DROP_IN",
    "board.logic,       PASS,    PASS,    UNKNOWN, CANNOT_TELL",
    "board.supply,      PASS,    PASS,    FAIL, NEW_BOARD"
  })
  void whatChangesInTheFindingsDecides(
      String rule, Verdict before, Verdict after, Verdict supplies, Outcome outcome) {
    try (Partproof app = Partproof.in(folder)) {
      Substitution sheets =
          new Substitution(
              app.parts().find("WS2812B").chosen(),
              app.parts().find("SK6812").chosen(),
              true,
              List.of(
                  new Assessment(
                      finding("substitute.supply", supplies, ""),
                      Assessment.Concern.BOARD,
                      Message.verbatim("supply"))));
      Candidate judged =
          new InPlace(
                  sheets,
                  List.of("D1"),
                  List.of(finding(rule, before, "WS2812B")),
                  List.of(finding(rule, after, "SK6812")))
              .judge();

      assertThat(judged.outcome()).isEqualTo(outcome);
      assertThat(
              Choice.of(sheets.original(), List.of(judged), null, List.of())
                  .recommended()
                  .isPresent())
          .isEqualTo(outcome == Outcome.DROP_IN || outcome == Outcome.FIRMWARE_CHANGE);
    }
  }

  private static Finding finding(String rule, Verdict verdict, String part) {
    return Finding.of(rule, "D1", verdict, Message.verbatim("About " + part))
        .withRefs(List.of("D1"));
  }
}
