package partproof.part;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import partproof.part.history.Edit;
import partproof.part.json.DatasheetJson;

class CreditTest {
  private static final String KEY = "reflow.peak";
  private static final Datasheet SHEET = TestParts.part("EX-1", "A", KEY + "=//240").sheet();

  private static Datasheet edit(Datasheet sheet, Edit.Kind kind, Reading reading, String who) {
    return new Edit(KEY, kind, reading, "", new Stamp(who, Instant.parse("2026-03-01T12:00:00Z")))
        .over(sheet);
  }

  private static Reading own(double most) {
    return Reading.of(Bounds.atMost(most), new Evidence(Place.NOWHERE, most + " C"));
  }

  private static Reading reading(Datasheet sheet) {
    return sheet.parameter(KEY).orElseThrow().reading();
  }

  @Test
  void aSecondCorrectionNamesItsAuthorAndStillWhatTheSheetSaid() {
    Datasheet twice =
        edit(edit(SHEET, Edit.Kind.CORRECT, own(230), "ana"), Edit.Kind.CORRECT, own(235), "bo");

    assertThat(reading(twice).mainEvidence().cite())
        .isEqualTo(
            "Typed in, by bo on 2026-03-01, in place of the vendor's ≤ 240 °C (line 1): 235.0 C");
    assertThat(DatasheetJson.read(DatasheetJson.write(twice))).isEqualTo(twice);
  }

  @Test
  void aMeasuredValueIsTheBenchs() {
    Credit credit =
        reading(edit(SHEET, Edit.Kind.MEASURE, own(230), "ana")).mainEvidence().credit();

    assertThat(credit.origin()).isEqualTo(Credit.Origin.BENCH);
  }

  @Test
  void aConfirmedValueStaysTheSheets() {
    assertThat(
            reading(edit(SHEET, Edit.Kind.CONFIRM, reading(SHEET), "ana"))
                .mainEvidence()
                .isFromSheet())
        .isTrue();
  }

  @Test
  void evidenceThatWasFiledWithNeitherPlaceNorCreditIsNotTheSheets() {
    assertThat(own(230).mainEvidence().cite()).doesNotContain("Sheet");
  }
}
