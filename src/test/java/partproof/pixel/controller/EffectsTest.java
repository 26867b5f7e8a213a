package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Credit;
import partproof.part.Evidence;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Stamp;
import partproof.part.TestParts;
import partproof.part.history.Edit;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.ReportJson;

/** How bad a failure is, and what field reports add to a sheet. */
class EffectsTest {
  private static final String ORDER = "protocol.color_order";

  private static Part pixel(String mpn, String order) {
    return TestParts.part(
        mpn,
        "A",
        "timing.t0h=220//380",
        "timing.t0l=580//1000",
        "timing.t1h=580//1000",
        "timing.t1l=580//1000",
        "timing.reset=280000//",
        ORDER + "=" + order,
        "protocol.bits_per_pixel=" + 8 * order.split("\\|", -1)[0].length(),
        "electrical.supply=3.7//5.3",
        "rating.supply=3.5//5.5",
        "electrical.vih=0.7*VDD//",
        "rating.input_voltage=-0.5//VDD+0.5");
  }

  private static Report sending(Part part, String... options) {
    return Checks.files(part, List.of(options));
  }

  private static String outcome(Report report, String rule) {
    Finding finding = Checks.finding(report, rule);
    return finding.effect() == null ? finding.verdict().label() : finding.effect().label();
  }

  @ParameterizedTest
  @CsvSource({
    "WS2812B, t0h=400, timing.t0h, risks",
    "WS2812B, t0h=479, timing.t0h, risks",
    "WS2812B, t0h=480, timing.t0h, fail",
    "WS2812B, t0h=580, timing.t0h, breaks",
    "WS2812B, t0h=100, timing.t0h, fail",
    "EX-1, t0h=400, timing.t0h, fail",
    "EX-1, t1h=380, timing.t1h, breaks",
    "WS2812B, t1h=1300, timing.t1h, risks",
    "WS2812B, reset=250, timing.reset, risks",
    "WS2812B, reset=50, timing.reset, fail",
    "EX-1, order=RGB, protocol.color_order, breaks",
    "WS2812B, order=RGB, protocol.color_order, breaks",
    "EX-1, order=GRBW, protocol.bits_per_pixel, breaks",
    "WS2812B, logic=3.3, controller.logic, risks",
    "EX-1, logic=3.3, controller.logic, fail",
    "EX-1, logic=12, controller.logic, breaks",
    "EX-1, supply=12, controller.supply, breaks",
    "EX-1, supply=5.4, controller.supply, fail",
    "EX-1, supply=1.8, controller.supply, breaks",
    "SK6812MINI-E, supply=3.3, controller.supply, risks"
  })
  void aFailureHasAnEffectOnlyWhereASourceShowsIt(
      String mpn, String change, String rule, String expected) {
    String name = change.substring(0, change.indexOf('=') + 1);
    String[] options =
        Stream.of(
                "t0h=300",
                "t0l=900",
                "t1h=700",
                "t1l=600",
                "reset=300",
                "order=GRB",
                "supply=5",
                "logic=5")
            .map(option -> option.startsWith(name) ? change : option)
            .toArray(String[]::new);
    assertThat(outcome(sending(pixel(mpn, "GRB"), options), rule)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"WS2813, 450, risks", "WS2813, 440, fail", "EX-1, 450, fail"})
  void aSignalThatAFirmwareDocumentsForThePartOnlyRisks(String mpn, int t1l, String expected) {
    Report report = sending(pixel(mpn, "GRB"), "t0h=400", "t0l=850", "t1h=800", "t1l=" + t1l);
    assertThat(outcome(report, "timing.t1l")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "SK6812RGBW, GRBW, GRBW, pass",
    "SK6812RGBW, GRBW, RGBW, warn",
    "SK6812RGBW, RGBW, RGBW, warn",
    "SK6812RGBW, RGBW, GRBW, warn",
    "SK6812RGBW, RGBW, BRGW, breaks",
    "WS2815, GRB|RGB, GRB, pass",
    "WS2815, GRB|RGB, RGB, warn",
    "EX-1, GRB|RGB, GRB, unknown"
  })
  void aFieldReportContestsTheSheetsColourOrder(
      String mpn, String printed, String sent, String expected) {
    assertThat(outcome(sending(pixel(mpn, printed), "t0h=300", "order=" + sent), ORDER))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "WS2812B, 50, fail",
    "WS2812B, 280, warn",
    "WS2812B, 300, pass",
    "EX-1, 280, unknown"
  })
  void aMeasuredResetDecidesBetweenASheetsReadings(String mpn, int micros, String expected) {
    Part part = TestParts.part(mpn, "A", "timing.reset=300000//|50000//");
    assertThat(outcome(sending(part, "t0h=300", "reset=" + micros), "timing.reset"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"SK6812, warn", "EX-1, unknown"})
  void aLibrarysVersionIsNotAskedForIfEachIsKnownToWork(String mpn, String expected) {
    Part part = TestParts.part(mpn, "A", "timing.t1h=450//750");
    String sketch =
        "#include <FastLED.h>\nCRGB leds[8];\nvoid setup() { FastLED.addLeds<SK6812, 5, GRB>(leds, 8); }";
    assertThat(outcome(Checks.text(sketch, part, "chip=avr16"), "timing.t1h")).isEqualTo(expected);
  }

  @Test
  void aPersonsCorrectionOutranksAFieldReport() {
    Part part = pixel("SK6812RGBW", "GRBW");
    Edit edit =
        new Edit(
            ORDER,
            Edit.Kind.CORRECT,
            Reading.of("RGBW", new Evidence(Place.NOWHERE, "RGBW")),
            "",
            new Stamp("qa", Instant.EPOCH));
    Part corrected = new Part(part.mpn(), part.revision(), part.source(), edit.over(part.sheet()));
    assertThat(outcome(sending(corrected, "t0h=300", "order=RGBW"), ORDER)).isEqualTo("pass");
    assertThat(outcome(sending(corrected, "t0h=300", "order=GRBW"), ORDER)).isEqualTo("breaks");
  }

  @Test
  void fieldReportsFillGapsUnderTheirOwnName() {
    Part part = TestParts.part("WS2815", "A", "rating.supply=9.5//13.5");
    Report report = sending(part, "t0h=300", "pixels=10", "supply=12", "logic=5");
    Report stored = ReportJson.read(ReportJson.write(report));

    assertThat(outcome(stored, "controller.logic")).isEqualTo("pass");
    assertThat(Checks.finding(stored, "controller.current").found()).isEqualTo(120.0);
    assertThat(List.of("controller.logic", "controller.current"))
        .map(rule -> Checks.finding(stored, rule).evidence().credit().origin())
        .containsOnly(Credit.Origin.FIELD);
  }

  @Test
  void aReportLeadsWithWhatBreaksAndKeepsEachEffect() {
    Report report =
        sending(
            pixel("WS2812B", "GRB"),
            "t0h=400",
            "t0l=900",
            "t1h=700",
            "t1l=600",
            "reset=50",
            "order=RGB");
    Report stored = ReportJson.read(ReportJson.write(report));

    assertThat(stored.open())
        .map(i -> stored.findings().get(i).rule())
        .startsWith(ORDER, "timing.reset", "timing.t0h");
    assertThat(Checks.finding(stored, "timing.t0h").message().text())
        .contains("cpldcpu/WS2812Tester");
  }
}
