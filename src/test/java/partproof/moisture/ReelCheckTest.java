package partproof.moisture;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.moisture.Reels.SITE;
import static partproof.moisture.Reels.check;
import static partproof.moisture.Reels.hour;
import static partproof.moisture.Reels.part;
import static partproof.moisture.Reels.reel;
import static partproof.moisture.Reels.worst;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.moisture.rules.CardRule;
import partproof.part.Part;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

class ReelCheckTest {
  private static final Part STRICT =
      part(
          "msl.level=5a",
          "msl.shelf_life=//60",
          "msl.reseal_within=//2",
          "msl.time_on_paste=//0.5",
          "msl.between_passes=//2",
          "msl.card.use=//10",
          "msl.card.bake=20//",
          "msl.card.return=30//",
          "bake.temp=65/70/75",
          "bake.time=12//",
          "bake_bulk.temp=125/130/135",
          "bake_bulk.time=6//");

  @Test
  void aReelThatMustGoBackIsNotLeftToBake() {
    Reel reel = reel(STRICT, "-48 sealed, 0 opened 25 50, 0 card - 30, 1 bake_start 70");
    assertThat(ReelCheck.at(reel, SITE, hour(2)).status().nextStep()).isEqualTo(CardRule.RETURN);
  }

  @Test
  void aReelTooLongInItsSecondBagNeedsItsCardRead() {
    String history = "-48 sealed, 0 opened 25 50, 0 card - 0, 1 resealed, 2000 opened";
    assertThat(check(STRICT, history).status().verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(check(STRICT, history + ", 2000 card - 0").status().verdict())
        .isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 card - 10                                           | card        | PASS
          1 reflowed                                            | card        | UNKNOWN
          0 card - 20                                           | card        | FAIL
          0 card - 20, 1 bake_start 70, 13 bake_end, 14 placed  | card        | PASS
          0 card - 20, 1 placed, 1 bake_start 70, 13 bake_end   | card        | FAIL
          0 card - 30, 1 bake_start 70, 13 bake_end             | card        | FAIL
          30 bake_start 65, 42 bake_end, 43 reflowed            | floor_life  | PASS
          30 bake_start 65, 41.9 bake_end, 43 reflowed          | floor_life  | FAIL
          30 bake_start 90, 90 bake_end, 91 reflowed            | floor_life  | FAIL
          30 bake_start, 42 bake_end, 43 reflowed               | floor_life  | UNKNOWN
          30 reflowed, 30 bake_start 70, 42 bake_end            | floor_life  | FAIL
          30 bake_start 130, 36 bake_end                        | floor_life  | PASS
          30 bake_start 130, 36 bake_end                        | bake        | WARN
          3 resealed                                            | bake        | WARN
          3 resealed, 50 opened, 51 placed                      | bake        | FAIL
          3 placed, 3 resealed, 3.2 reflowed                    | bake        | WARN
          1 placed, 1.5 reflowed                                | placement   | PASS
          1 placed, 1.6 reflowed                                | placement   | FAIL
          0.5 reflowed                                          | placement   | PASS
          1 reflowed                                            | placement   | UNKNOWN
          1 placed, 1 reflowed, 3 reflowed                      | placement   | PASS
          1 placed, 1 reflowed, 3.1 reflowed                    | placement   | FAIL
          1 placed, 1 reflowed, 9 placed, 9 reflowed            | placement   | PASS
          1 placed, 1 reflowed, 1 dry 25 5, 9 floor, 9 reflowed | placement   | WARN
          1 floor 30 60                                         | environment | PASS
          1 floor 31 60                                         | environment | WARN
          1 floor 25 61, 2 placed                               | environment | FAIL
          1 bake_start 70, 13 bake_end 25 80, 14 placed         | environment | FAIL
          1 bake_start 70, 13 bake_end 70 5, 14 placed          | environment | PASS
          30 bake_start 70, 42 bake_end 50, 43 reflowed         | floor_life  | UNKNOWN
          30 bake_start 70, 42 bake_end 25 50, 43 reflowed      | floor_life  | PASS
          1 placed, 1 reflowed, 1 dry 25 5, 30 floor, 30 reflowed | floor_life | WARN
          0 card - 30, 1 placed, 2 finished                     | card        | FAIL
          1 dry 25 11                                           | environment | WARN
          """)
  void followsTheSheet(String history, String rule, Verdict verdict) {
    assertThat(worst(check(STRICT, "-48 sealed, 0 opened 25 50, " + history), rule).verdict())
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          msl.shelf_life=//15 | -360 sealed, 0 opened              | PASS
          msl.shelf_life=//15 | -361 sealed, 0 opened, 0 card - 0  | FAIL
          msl.shelf_life=//15 | 0 opened                           | UNKNOWN
          msl.shelf_life=30//60 | -1000 sealed, 0 opened           | WARN
          msl.level=3         | -9000 sealed, 0 opened             | UNKNOWN
          msl.level=3         | -9000 sealed, 0 opened, 0 card - 5 | PASS
          msl.level=3         | -9000 sealed, 0 opened, 0 card - 10 | FAIL
          """)
  void holdsTheBagToItsShelfLife(String value, String history, Verdict verdict) {
    assertThat(worst(check(part(value), history), "shelf_life").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.4 | 30  | 125 - | 10  | PASS
          1.4 | 100 | 125 - | 10  | FAIL
          1.4 | 100 | 125 - | 16  | PASS
          1.4 | 30  | 135 - | 10  | PASS
          1.4 | 30  | 136 - | 10  | FAIL
          1.4 | 30  | 124 - | 10  | FAIL
          1.4 | 30  | 98 5  | 24  | PASS
          1.4 | 30  | 45 5  | 240 | PASS
          1.4 | 30  | 46 5  | 240 | FAIL
          1.4 | 30  | 60 5  | 900 | FAIL
          1.4 | 30  | 40 5  | 240 | PASS
          1.4 | 30  | 40 30 | 240 | FAIL
          1.4 | 30  | 40 -  | 240 | UNKNOWN
          1.6 | 30  | 125 - | 48  | UNKNOWN
          """)
  void takesTheStandardsBakeWhereTheSheetHasNone(
      String height, int out, String oven, int hours, Verdict verdict) {
    Part part = part("msl.level=5a", "package.height=/" + height + "/");
    String history = "0 opened, %d bake_start %s, %d bake_end".formatted(out, oven, out + hours);
    assertThat(worst(check(part, history), "floor_life").verdict()).isEqualTo(verdict);
  }

  @Test
  void aMandatoryBakeBlocksTheReelAndFailsItsBoards() {
    Part part = part("bake.mandatory=yes", "bake.temp=/65/", "bake.time=12//");
    assertThat(check(part, "0 sealed").status())
        .returns(Verdict.FAIL, ReelStatus::verdict)
        .returns("Bake 12 h at 65 °C.", status -> status.nextStep().text());
    assertThat(worst(check(part, "0 opened, 1 reflowed"), "bake").verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(
            worst(check(part, "0 sealed, 1 bake_start 65, 13 bake_end, 14 reflowed"), "bake")
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 dry 25 5                                                          | WARN
          2 dry 25 5, 9 floor, 9 placed                                       | FAIL
          2 dry 25 5, 9 bake_start 65, 33 bake_end, 34 placed                 | PASS
          2 bake_start 65, 26 bake_end, 26.2 resealed, 50 opened, 51 placed   | PASS
          2 bake_start 65, 26 bake_end, 27 placed, 28 resealed, 50 opened, 51 placed | FAIL
          """)
  void holdsLeftoversToTheBakeThatTheSheetDemands(String history, Verdict verdict) {
    Part part = part("bake.leftovers=yes", "bake.temp=/65/", "bake.time=24//");
    assertThat(worst(check(part, "0 opened, 1 placed, 1 reflowed, " + history), "bake").verdict())
        .isEqualTo(verdict);
  }

  @Test
  void saysWhatToDoNext() {
    Reel reel =
        reel(STRICT, "-48 sealed, 0 opened 25 50, 0 card - 0, 30 bake_start 70, 43 bake_end");
    assertThat(
            Stream.of(-1.0, 1.0, 23.5, 25.0, 31.0, 42.5, 44.0)
                .map(h -> ReelCheck.at(reel, SITE, hour(h)).status())
                .map(s -> s.verdict() + " " + s.nextStep()))
        .containsExactly(
            "PASS Open and use it by 2026-08-12 08:00.",
            "PASS Reflow it by 2026-06-16 08:00.",
            "WARN Reflow it by 2026-06-16 08:00.",
            "FAIL Bake 12 h at 70 °C.",
            "FAIL Leave it in the oven until 2026-06-17 02:00.",
            "FAIL Take it out of the oven.",
            "PASS Reflow it by 2026-06-18 03:00.");
  }

  @Test
  void warnsBeforeABakeThatMeltsTheReel() {
    ReelCheck check = check(STRICT, "0 opened");
    assertThat(check.bakeWarnings(75)).isEmpty();
    assertThat(check.bakeWarnings(130).stream().flatMap(Message::keys))
        .containsExactly("moisture:recipes.tape_reel_may_melt");
    assertThat(check.bakeWarnings(50).stream().flatMap(Message::keys))
        .startsWith("moisture:reel_check.bake_will_not_count");
  }

  @Test
  void givesTheDeadlineOfTheSecondPass() {
    assertThat(check(STRICT, "0 opened, 5 reflowed").nextPassBy()).contains(hour(7));
    assertThat(check(STRICT, "0 opened, 23 reflowed").nextPassBy()).contains(hour(24));
  }

  @Test
  void aLogThatEndsInAReflowIsJudgedThere() {
    Reel reel = reel(STRICT, "0 opened, 5 reflowed");
    Report report =
        MoistureCheck.report(
            List.of(MoistureCheck.ofLogged(reel, SITE, hour(900))), SITE, List.of(), null);
    assertThat(report.read().at("/reels/0/exposure_h").asDouble()).isEqualTo(5);
    assertThat(ReelCheck.at(reel, SITE, hour(900)).status().verdict()).isEqualTo(Verdict.FAIL);
  }
}
