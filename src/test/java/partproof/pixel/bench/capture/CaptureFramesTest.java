package partproof.pixel.bench.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.InputFile;
import partproof.input.StreamedFile;
import partproof.input.table.ColumnMap;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.report.Effect;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/** Where frames end, what they hold, and which one is shown. */
class CaptureFramesTest {
  private static final String BITS = "protocol.bits_per_pixel";
  private static final double RESET = 300_000;

  private static Report decode(Recording line, int width, String frame) {
    return decode(
        line,
        TestParts.part(
            "EX",
            "A",
            BITS + "=" + width,
            "timing.t0h=220//380",
            "timing.t1h=580//1000",
            "timing.t0l=580//1100",
            "timing.t1l=220//600",
            "timing.reset=280000//"),
        frame);
  }

  private static Report decode(Recording line, Part part, String frame) {
    return CaptureCheck.report(
        StreamedFile.of(InputFile.of("capture", line.sigrok(1, true))),
        new Revisions(part, List.of()),
        new CaptureCheck.Options("", "", frame, ColumnMap.NONE),
        seconds -> {});
  }

  private static Report decode(Recording line) {
    return decode(line, 24, "");
  }

  private static Finding finding(Report report, String rule) {
    return report.findings().stream().filter(f -> f.rule().equals(rule)).findFirst().orElseThrow();
  }

  private static List<String> failures(Report report) {
    return report.findings().stream()
        .filter(finding -> finding.verdict() == Verdict.FAIL)
        .map(Finding::rule)
        .toList();
  }

  private static byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    Arrays.fill(bytes, (byte) 0x35);
    return bytes;
  }

  @ParameterizedTest
  @CsvSource({
    "9, 24, PASS,",
    "12, 24, PASS,",
    "12, 32, PASS,",
    "16, 24, FAIL, BREAKS",
    "9, 32, FAIL, BREAKS",
    "10, 24, WARN,"
  })
  void aFrameMustHoldWholePixels(int length, int width, Verdict verdict, Effect effect) {
    Finding found = finding(decode(new Recording(50).frame(bytes(length), RESET), width, ""), BITS);
    assertThat(found.verdict()).isEqualTo(verdict);
    assertThat(found.effect()).isEqualTo(effect);
  }

  @Test
  void aFrameThatTheRecordingCutIsNotJudgedAndAnOddOneWarns() {
    assertThat(finding(decode(new Recording(50).frame(bytes(16), 0)), BITS).verdict())
        .isEqualTo(Verdict.UNKNOWN);
    Recording line = new Recording(50).frame(bytes(9), RESET).frame(bytes(9), RESET);
    assertThat(finding(decode(line.frame(bytes(4), RESET)), BITS).verdict())
        .isEqualTo(Verdict.WARN);
  }

  @ParameterizedTest
  @ValueSource(ints = {6_000, 10_000, 24_000, 30_000, 49_000, 80_000})
  void aShortGapBetweenFramesIsAShortReset(int gap) {
    Report report =
        decode(new Recording(50).frame(bytes(9), gap).frame(bytes(9), gap).frame(bytes(9), RESET));
    assertThat(report.read().path("frames").asInt()).isEqualTo(3);
    assertThat(report.read().path("bits_per_frame").asInt()).isEqualTo(72);
    assertThat(failures(report)).containsExactly("timing.reset");
  }

  @ParameterizedTest
  @CsvSource({"4, 5", "3, 3"})
  void aStallInsideAFrameIsALongLow(int before, int after) {
    Recording line = new Recording(50);
    for (int i = 0; i < 2; i++) {
      line.frame(bytes(before), 8_000).frame(bytes(after), RESET);
    }
    Report report = decode(line);
    assertThat(report.read().path("frames").asInt()).isEqualTo(2);
    assertThat(failures(report)).containsExactly("timing.t1l");
  }

  @Test
  void aGapAfterAFramesFirstBitsOrBeforeItsLastStillFails() {
    assertThat(failures(decode(new Recording(50).high(300).low(30_000).frame(bytes(9), RESET))))
        .containsExactly("timing.reset");
    assertThat(failures(decode(new Recording(50).frame(bytes(9), 30_000).high(300).low(RESET))))
        .containsExactly("timing.reset");
  }

  @Test
  void showsTheFirstLitFrameOrTheOneAskedFor() {
    Recording line =
        new Recording(24)
            .frame(new byte[3], RESET)
            .frame(new byte[] {1, 2, 3}, RESET)
            .frame(new byte[] {4, 5, 6, 7, 8, 9}, RESET);
    JsonNode read = decode(line).read();
    assertThat(read.path("first_bytes").asText()).isEqualTo("000000");
    assertThat(read.at("/frame/number").asInt()).isEqualTo(2);
    assertThat(read.at("/frame/bytes").asText()).isEqualTo("010203");
    assertThat(read.at("/frame/at").asInt()).isBetween(730_000, 730_200);
    assertThat(decode(line, 24, "3").read().at("/frame/bytes").asText()).isEqualTo("040506070809");
    assertThat(decode(line, 24, "1").read().at("/frame/lit").asBoolean(true)).isFalse();
    assertThatThrownBy(() -> decode(line, 24, "4")).hasMessageContaining("its last is 3");
    assertThatThrownBy(() -> decode(line, 24, "0")).hasMessageContaining("the first is 1");
  }

  @Property(tries = 20, seed = "14")
  void savingAgainAtAFinerRateChangesNothing(
      @ForAll @IntRange(min = 4, max = 24) int megahertz, @ForAll boolean dark) {
    byte[] frame = dark ? new byte[60] : bytes(60);
    Recording line = new Recording(megahertz).frame(frame, 390, 890).frame(frame, 390, 890);
    Report first = decode(line);
    Report again = decode(line.savedAt(200));
    for (String field : List.of("frames", "bits", "first_bytes", "t0h", "t1h", "sample_period")) {
      assertThat(again.read().path(field)).as(field).isEqualTo(first.read().path(field));
    }
    assertThat(again.verdict()).isEqualTo(first.verdict());
  }

  @ParameterizedTest
  @CsvSource({"250, 600, 1250, high speed", "500, 1200, 2500, low speed"})
  void aPartWithTwoSpeedsIsJudgedAtTheOneCaptured(int zero, int one, int bit, String speed) {
    Recording line = new Recording(100);
    for (int i = 0; i < 24; i++) {
      line.high(i % 2 == 0 ? zero : one).low(bit - (i % 2 == 0 ? zero : one));
    }
    Part part =
        TestParts.part(
            "EX",
            "A",
            "timing.t0h=350/500/650@low speed|175/250/325@high speed",
            "timing.t1h=1050/1200/1350@low speed|525/600/675@high speed");
    Report report = decode(line.low(RESET), part, "");
    assertThat(report.read().path("speed").asText()).startsWith(speed);
    assertThat(finding(report, "timing.t0h").verdict()).isEqualTo(Verdict.PASS);
    assertThat(finding(report, "timing.t1h").verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void roundTimesAloneAreNotTakenForASlowRecording() {
    Recording line = new Recording(100);
    for (int bit = 0; bit < 24; bit++) {
      line.high(bit % 2 == 0 ? 250 : 750).low(bit % 2 == 0 ? 1000 : 500);
    }
    assertThat(decode(line.low(RESET)).read().path("sample_period").asDouble()).isEqualTo(10);
  }
}
