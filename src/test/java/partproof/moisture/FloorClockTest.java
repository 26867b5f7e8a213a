package partproof.moisture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.moisture.Reels.SITE;
import static partproof.moisture.Reels.check;
import static partproof.moisture.Reels.hour;
import static partproof.moisture.Reels.part;
import static partproof.moisture.Reels.reel;
import static partproof.moisture.Reels.worst;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;

class FloorClockTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5a | 24 reflowed                               | 24   | PASS
          5a | 24.1 reflowed                             | 24.1 | FAIL
          5a | 10 reflowed, 30 reflowed                  | 30   | FAIL
          5a | 6 dry 25 5, 66 floor, 86 reflowed         | 20   | PASS
          5a | 6 dry 25 5, 65 floor, 85 reflowed         | 26   | FAIL
          5a | 6 dry 25 8, 200 floor, 201 reflowed       | 201  | UNKNOWN
          5a | 6 dry 25 8, 20 floor                      | 20   | PASS
          5a | 6 dry 25 8, 300 floor                     | 300  | FAIL
          5  | 6 dry 25 8, 900 floor                     | 900  | UNKNOWN
          4  | 6 dry 25 5, 60 floor                      | 6    | PASS
          5a | 1 placed, 30 placed, 30 finished          | 30   | FAIL
          5a | 6 dry 25 5, 36 resealed, 66 opened        | 0    | PASS
          5a | 6 dry 25 5, 36 dry 25 8, 37 dry 25 5, 70 floor | 7 | PASS
          5a | 8 dry 25 5, 40 floor                      | 8    | PASS
          5a | 9 dry 25 5, 40 floor                      | 40   | FAIL
          5a | 1 dry 25 11, 40 floor                     | 40   | FAIL
          5a | 1 dry, 40 floor                           | 40   | UNKNOWN
          5a | 1 floor 25 75, 2 dry 25 5, 100 floor 25 50 | 2   | UNKNOWN
          5a | 1 floor 20 20, 25 reflowed                | 25   | FAIL
          5a | 7 placed, 7 dry 25 5, 25 reflowed         | 7    | FAIL
          3  | 10 dry 25 10, 60 floor                    | 0    | PASS
          3  | 13 dry 25 10, 900 floor                   | 13   | PASS
          2a | 13 dry 25 5, 900 floor                    | 900  | UNKNOWN
          1  | 90000 floor 25 80                         | 90000 | PASS
          6  | 1 reflowed                                | 1    | UNKNOWN
          """)
  void followsTheStandard(String level, String history, double hours, Verdict verdict) {
    ReelCheck check = check(part("msl.level=" + level), "0 opened 25 50, " + history);
    assertThat(check.status().exposure()).isEqualTo(hours);
    assertThat(worst(check, "floor_life").verdict()).isEqualTo(verdict);
  }

  @Test
  void aSiteMayTrustTheDeratedTimeOfACabinet() {
    SiteSettings site = new SiteSettings(ZoneOffset.UTC, false, true, Duration.ZERO);
    ReelStatus status =
        ReelCheck.at(reel(part("msl.level=5a"), "0 opened, 4 dry 30 10"), site, Reels.hour(104))
            .status();
    assertThat(status.exposure()).isEqualTo(14);
    assertThat(status.deadline().time()).isEqualTo(Reels.hour(204));
    assertThat(
            check(reel(part("msl.level=4"), "0 opened, 4 dry 30 10, 900 floor"), site)
                .status()
                .exposure())
        .isEqualTo(4);
  }

  @Test
  void aShortFloorLifeWithNoLevelIsStoredAsTheHighestLevelsAre() {
    assertThat(
            worst(
                    check(part("msl.floor_life=//24"), "0 opened, 1 dry 25 10, 900 floor"),
                    "floor_life")
                .verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(
            worst(
                    check(part("msl.floor_life=//168"), "0 opened, 1 dry 25 10, 900 floor"),
                    "floor_life")
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aSheetsOwnDryStoragePausesTheClock() {
    assertThat(
            check(
                    part("msl.level=5a", "msl.use_within=//168", "storage.open_humidity=//10"),
                    "0 opened, 1 dry 25 10, 100 floor")
                .status()
                .exposure())
        .isEqualTo(1);
  }

  @Test
  void aSiteMayPauseAfterALongExposure() {
    Reel reel = reel(part("msl.level=5a"), "0 opened, 9 dry 25 5, 400 floor");
    assertThat(worst(check(reel, SITE), "floor_life").message().keys())
        .contains("moisture.rules:floor_life_rule.ran_after_long");
    SiteSettings site = new SiteSettings(ZoneOffset.UTC, true, false, Duration.ZERO);
    assertThat(check(reel, site).status().exposure()).isEqualTo(9);
  }

  @Test
  void theStricterRuleAppliesAndIsNamed() {
    assertThat(
            worst(
                    check(part("msl.level=5a", "msl.floor_life=//168"), "0 opened, 30 reflowed"),
                    "floor_life")
                .message()
                .text())
        .contains("level 5a allows 24 h", "datasheet allows 168 h");
    assertThat(
            worst(
                check(part("msl.level=3", "msl.floor_life=//4"), "0 opened, 5 reflowed"),
                "floor_life"))
        .returns(Verdict.FAIL, Finding::verdict)
        .returns(-1.0, Finding::margin);
  }

  @Test
  void readingsThatDifferDecideOnlyWhereTheyAgree() {
    Part part = part("msl.floor_life=//4|//24");
    assertThat(
            Stream.of(4, 5, 25)
                .map(
                    h ->
                        worst(check(part, "0 opened, " + h + " reflowed"), "floor_life").verdict()))
        .containsExactly(Verdict.PASS, Verdict.UNKNOWN, Verdict.FAIL);
  }

  @Test
  void theBagsLabelSuppliesAMissingLevel() {
    Reel reel = reel(part(), "0 opened, 5 reflowed");
    assertThat(worst(check(reel, SITE), "floor_life").verdict()).isEqualTo(Verdict.UNKNOWN);
    Reel typed = new Reel("R1", reel.part(), BagLabel.parse("MSL 5A", ""), reel.events());
    assertThat(worst(check(typed, SITE), "floor_life").message().text())
        .endsWith("level 5a (on the bag) allows 24 h.");
    assertThatThrownBy(() -> BagLabel.parse("7", "")).hasMessageContaining("not '7'");
  }

  @Test
  void looseStockIsUnknownUntilItIsBaked() {
    Part part = part("msl.level=5a", "bake.temp=/70/", "bake.time=12//");
    assertThat(check(part, "0 floor, 1 reflowed").status().verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(check(part, "0 bake_start 70, 12 bake_end").status().verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aLimitFromOpeningRunsInTheCabinet() {
    Part part = part("msl.level=5a", "msl.use_within=//168");
    assertThat(check(part, "0 opened, 1 dry 25 5").status().deadline().time()).isEqualTo(hour(168));
    assertThat(worst(check(part, "0 opened, 1 dry 25 5, 169 floor"), "floor_life").message().keys())
        .contains("moisture.rules:floor_life_rule.had_been_open_even");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 sealed, 1 reflowed, 2 opened        | line 3: .* has not been opened
          0 reflowed, 2 opened                  | line 3: .* already open
          0 opened, 1 bake_end                  | line 3: .* no bake has started
          0 opened, 1 bake_start 70, 2 placed   | line 4: .* has not ended
          0 opened, 1 dry, 2 reflowed           | line 4: .* takes it out
          0 opened, 1 sealed                    | line 3: .* 'resealed'
          0 opened, 1 finished, 2 floor         | line 4: .* it is finished
          5 opened, 1 dry                       | line 3: .* earlier than .*
          """)
  void namesTheRowOfAnImpossibleOrder(String history, String message) {
    assertThatThrownBy(() -> reel(part(), history))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(message);
  }
}
