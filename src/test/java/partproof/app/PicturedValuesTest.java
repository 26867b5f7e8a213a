package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.app.sourcing.SubstituteRules;
import partproof.datasheet.extract.TestClaims;
import partproof.json.Json;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.part.TestParts;
import partproof.part.json.DatasheetJson;
import partproof.render.FindingRow;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Report;
import partproof.report.ReportJson;
import partproof.report.Verdict;
import partproof.text.Message;

/** What becomes of a value that was recognised in a picture. */
class PicturedValuesTest {
  private static Parameter peak(String readings) {
    return TestParts.part("EX", "1", "reflow.peak=" + readings)
        .parameter(Key.REFLOW_PEAK)
        .orElseThrow();
  }

  private static Finding at250(Parameter peak) {
    return Readings.judge(
        peak,
        reading ->
            Finding.of(
                "reflow.peak",
                "EX",
                reading.bounds().max().constant() < 250 ? Verdict.FAIL : Verdict.PASS,
                Message.of("reflow:window_rule.no_profile_suits_both")));
  }

  @Test
  void itsMethodIsWrittenAndReadAgain() {
    JsonNode json = DatasheetJson.write(peak("^//240"));
    assertThat(json.at("/evidence/method").asText()).isEqualTo("picture");
    assertThat(DatasheetJson.readParameter(json)).isEqualTo(peak("^//240"));
    assertThat(DatasheetJson.write(peak("//240")).get("evidence").has("method")).isFalse();
  }

  @Test
  void aFindingSaysSoOnceEvenAfterItIsFiled() {
    Report report =
        new Report(Json.tree(new Report.Drawing("")), List.of(), List.of(at250(peak("^//240"))));
    Report filed = ReportJson.read(ReportJson.write(report));
    for (Report each : List.of(report, filed)) {
      assertThat(new FindingRow(each.findings().get(0)).message()).containsOnlyOnce("picture");
    }
    assertThat(new FindingRow(at250(peak("//240"))).message()).doesNotContain("picture");
  }

  @Test
  void aSubstituteSaysSoOfTheOriginalsValueToo() {
    Part drawn =
        TestParts.part("A", "1", "category=pixel", "package.length=^/2/", "package.width=^/2/");
    Part stated =
        TestParts.part("B", "1", "category=pixel", "package.length=/5/", "package.width=/5/");
    assertThat(SubstituteRules.judge(drawn, stated).findings())
        .filteredOn(finding -> finding.told().text().contains("picture on page 3"))
        .extracting(finding -> finding.rule() + " " + finding.verdict())
        .containsExactly("substitute.package FAIL");
  }

  @Test
  void aPictureThatContradictsTheTextIsAConflictAndFailsNothingAlone() {
    Datasheet sheet = TestClaims.reconciled(peak("^//240|//260"));
    Parameter peak = sheet.parameter(Key.REFLOW_PEAK).orElseThrow();
    assertThat(peak.describeAll()).isEqualTo("≤ 260 °C or ≤ 240 °C");
    assertThat(sheet.findings())
        .extracting(SheetFinding::kind)
        .containsExactly(SheetFinding.Kind.CONFLICT);
    assertThat(at250(peak).verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aPictureIsCitedOnlyIfItAddsALimit() {
    assertThat(TestClaims.reconciled(peak("^//260|//260")).parameters().get(0).reading().method())
        .isEqualTo(Reading.Method.STATED);
    assertThat(TestClaims.reconciled(peak("230//|^//260")).parameters().get(0).reading().method())
        .isEqualTo(Reading.Method.PICTURE);
  }
}
