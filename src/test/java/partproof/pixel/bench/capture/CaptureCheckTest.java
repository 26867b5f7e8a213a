package partproof.pixel.bench.capture;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import partproof.input.InputFile;
import partproof.input.StreamedFile;
import partproof.input.table.ColumnMap;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

class CaptureCheckTest {
  private static final byte[] PIXEL = {0x12, 0x34, 0x56};
  private static final Revisions PART =
      new Revisions(
          TestParts.part(
              "EX",
              "A",
              "timing.t0h=220//380",
              "timing.t1h=580//1000",
              "timing.t0l=580//800",
              "timing.t1l=220//600",
              "timing.reset=280000//"),
          List.of());

  private static Report decode(byte[] file, String channel, String rate) {
    return CaptureCheck.report(
        StreamedFile.of(InputFile.of("capture", file)),
        PART,
        new CaptureCheck.Options(channel, rate, "", ColumnMap.NONE),
        seconds -> {});
  }

  private static Report decode(Recording line) {
    return decode(line.sigrok(1, true), "", "");
  }

  private static Verdict verdict(Report report, String rule) {
    return report.findings().stream()
        .filter(f -> f.rule().equals(rule))
        .map(Finding::verdict)
        .findFirst()
        .orElseThrow();
  }

  private static byte[] csv(String header, Recording line, String row) {
    return (header + line.rows((time, level) -> String.format(Locale.ROOT, row, time, level)))
        .getBytes(UTF_8);
  }

  @Property(tries = 25, seed = "9")
  void framesComeBackFromEveryFormat(
      @ForAll @Size(min = 2, max = 12) byte[] bytes,
      @ForAll @IntRange(min = 8, max = 50) int megahertz,
      @ForAll @IntRange(min = 250, max = 450) int zero,
      @ForAll @IntRange(min = 750, max = 950) int one,
      @ForAll @IntRange(min = 1, max = 4) int unitSize,
      @ForAll boolean inverted) {
    byte[] frame = bytes.clone();
    frame[1] = 0x5A;
    Recording line = new Recording(megahertz).frame(frame, zero, one).frame(frame, zero, one);
    if (inverted) {
      line.inverted();
    }
    for (byte[] file :
        List.of(
            line.sigrok(unitSize, true),
            line.vcd().getBytes(UTF_8),
            line.vcd().getBytes(UTF_16),
            csv("Time[s], Channel 0\n", line, "%.15f, %d"),
            csv("Time [s],Channel 0,DIN\n", line, "%.9f,1,%d"),
            csv("Time[s], Data[Hex]\n", line, "%.9f, 0x%d0"),
            csv("Time [s],DIN\n", line, "2025-01-01T00:00:0%.9f+00:00,%d"),
            csv("", line, "%.12f\t%d"))) {
      JsonNode read = decode(file, "", "").read();
      assertThat(read.path("first_bytes").asText()).isEqualTo(HexFormat.of().formatHex(frame));
      assertThat(read.path("frames").asInt()).isEqualTo(2);
      assertThat(read.path("inverted").asBoolean()).isEqualTo(inverted);
      assertThat(read.path("sample_period").asDouble()).isGreaterThan(1000.0 / megahertz - 0.1);
    }
  }

  @Test
  void judgesEachPulseWithinOneSample() {
    Report fine = decode(new Recording(50).frame(PIXEL, 300, 800).frame(PIXEL, 300, 800));
    assertThat(verdict(fine, "timing.t0h")).isEqualTo(Verdict.PASS);
    assertThat(verdict(fine, "timing.t0l")).isEqualTo(Verdict.WARN);
    assertThat(verdict(fine, "timing.reset")).isEqualTo(Verdict.PASS);
    assertThat(verdict(decode(new Recording(8).frame(PIXEL, 300, 800)), "timing.t0h"))
        .isEqualTo(Verdict.UNKNOWN);
    Report stretched =
        decode(
            new Recording(50)
                .frame(PIXEL, 300, 800)
                .low(-200_000)
                .high(440)
                .low(800)
                .frame(PIXEL, 300, 800));
    assertThat(verdict(stretched, "timing.t0h")).isEqualTo(Verdict.FAIL);
    assertThat(verdict(stretched, "timing.reset")).isEqualTo(Verdict.FAIL);
  }

  @Test
  void oneClusterIsNotGuessedAt() {
    for (int megahertz : List.of(4, 24)) {
      Report dark = decode(new Recording(megahertz).frame(new byte[60], 350, 800));
      assertThat(dark.read().path("bits_per_frame").asInt()).isEqualTo(480);
      assertThat(dark.read().has("first_bytes")).isFalse();
      assertThat(verdict(dark, "timing.t0h")).isEqualTo(Verdict.UNKNOWN);
    }
  }

  @Test
  void findsTheOnlyOnesLongAfterTheStart() {
    JsonNode read =
        decode(
                new Recording(24)
                    .frame(new byte[1500], 350, 800)
                    .frame(PIXEL, 350, 800)
                    .frame(PIXEL, 350, 800))
            .read();
    assertThat(read.path("first_bytes").asText()).isEqualTo("123456");
    assertThat(read.path("t1l").asInt()).isBetween(410, 500);
  }

  @Test
  void noiseAndSlowSamplingGiveNoFrames() {
    Random random = new Random(9);
    Recording noise = new Recording(24);
    for (int i = 0; i < 2000; i++) {
      noise.high(50 + random.nextInt(1200)).low(50 + random.nextInt(1200));
    }
    assertThat(decode(noise).read().path("frames").asInt()).isZero();
    assertThat(decode(new Recording(2).frame(PIXEL, 350, 800)).read().path("frames").asInt())
        .isZero();
  }

  @Test
  void asksForWhatTheFileLacks() {
    Recording line = new Recording(24).frame(PIXEL, 350, 800);
    byte[] numbered =
        ("Sample,DIN\n" + line.rows((time, level) -> Math.round(time * 24e6) + "," + level))
            .getBytes(UTF_8);
    for (byte[] file : List.of(line.sigrok(2, false), numbered)) {
      assertThatThrownBy(() -> decode(file, "", "")).hasMessageContaining("--sample-rate");
      assertThat(decode(file, "din", "24MHz").read().path("first_bytes").asText())
          .isEqualTo("123456");
    }
    assertThatThrownBy(() -> decode(line.sigrok(1, true), "CLK", ""))
        .hasMessageContaining("it has D0, DIN");
    assertThatThrownBy(() -> decode(Arrays.copyOf(line.sigrok(1, true), 300), "", ""))
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> decode("Time [s],A\n2,0\n1,1\n".getBytes(UTF_8), "", ""))
        .hasMessageContaining("line 3: time runs backwards");
  }

  @Test
  void aDamagedFirstRowIsNotTakenForATitle() {
    assertThatThrownBy(() -> decode("Time [s],A\nn/a,0\n1,1\n2,0\n".getBytes(UTF_8), "", ""))
        .hasMessageContaining("line 2: 'n/a' is not a time");
  }
}
