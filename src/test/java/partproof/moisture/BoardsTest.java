package partproof.moisture;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.moisture.Reels.check;
import static partproof.moisture.Reels.hour;
import static partproof.moisture.Reels.part;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** What is said of the boards that a reel built. */
class BoardsTest {
  private static final String OPENED = "-48 sealed, 0 opened 25 50, 0 card - 0, ";
  private static final Part LEVEL_5A = part("msl.level=5a", "bake.temp=/70/", "bake.time=12//");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reflow.passes=//1 | 1 placed, 2 reflowed                                     | PASS    | true
          reflow.passes=//1 | 1 placed, 2 reflowed, 3 reflowed                         | FAIL    | true
          reflow.passes=//1 | 1 placed, 2 reflowed, 3 placed                           | PASS    | false
          reflow.passes=//1 | 1 placed, 2 reflowed, 3 placed, 4 reflowed               | PASS    | true
          reflow.passes=//1 | 1 placed, 1 placed, 2 reflowed                           | PASS    | false
          reflow.passes=//1 | 1 placed, 1 placed, 2 reflowed, 3 reflowed               | UNKNOWN | true
          reflow.passes=//1 | 2 reflowed, 3 reflowed                                   | UNKNOWN | false
          reflow.passes=//2 | 1 placed, 2 reflowed                                     | PASS    | false
          reflow.passes=//2 | 1 placed, 2 reflowed, 3 reflowed                         | PASS    | true
          msl.level=3       | 1 placed, 2 reflowed, 3 reflowed, 4 reflowed             | PASS    | true
          msl.level=3       | 1 placed, 2 reflowed, 3 reflowed, 4 reflowed, 5 reflowed | FAIL    | true
          """)
  void countsThePassesOfEachBatch(String value, String history, Verdict verdict, boolean usedUp) {
    ReelCheck check = check(part(value, "msl.floor_life=//24"), OPENED + history);
    assertThat(Readings.worst(of(check, "reflow.passes")).verdict()).isEqualTo(verdict);
    assertThat(check.passesUsedUp()).isEqualTo(usedUp);
    if (usedUp) {
      assertThat(check.nextPassBy()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"90 floor", "90 finished", "'90 bake_start 70, 102 bake_end'"})
  void namesEveryBuildFromAnExpiredReelWhateverBecameOfIt(String later) {
    ReelCheck check =
        check(
            LEVEL_5A,
            OPENED
                + "1 placed, 2 reflowed, 25 placed, 26 reflowed, 27 placed, 28 reflowed, "
                + later);
    assertThat(of(check, "msl.floor_life"))
        .filteredOn(finding -> finding.verdict() == Verdict.FAIL)
        .map(Finding::found)
        .contains(26.0, 28.0)
        .doesNotContain(2.0);
    assertThat(check.findingsByUse()).containsOnlyKeys(5, 6, 7, 8);
  }

  @Test
  void aBuildThatFailsOnlyOnADoubtIsUnknownThoughALaterOneFails() {
    ReelCheck check =
        check(LEVEL_5A, OPENED + "1 dry, 40 floor, 41 placed, 41 reflowed, 90 placed, 90 reflowed");
    assertThat(check.findingsByUse().get(6).get(0).verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(check.findingsByUse().get(8).get(0).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void aDampCardFailsTheBuildsUpToTheBake() {
    ReelCheck check =
        check(
            LEVEL_5A,
            OPENED
                + "0 card - 10, 1 placed, 2 reflowed, 3 placed, 3 bake_start 70, 15 bake_end, 15 reflowed, 16 placed, 17 reflowed");
    assertThat(check.findingsByUse()).containsOnlyKeys(4, 5, 6, 9);
    assertThat(Reels.worst(check, "card").message().text())
        .contains(Reels.SITE.show(hour(1)), Reels.SITE.show(hour(3)));
  }

  private static List<Finding> of(ReelCheck check, String rule) {
    return check.findings().stream().filter(finding -> finding.rule().equals(rule)).toList();
  }
}
