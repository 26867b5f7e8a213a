package partproof.pixel.controller;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Source;
import partproof.pixel.Speed;
import partproof.pixel.Speeds;
import partproof.report.Report;

class SpeedsTest {
  private static final String TABLE =
      """
      Part No.: EX-1

      ## Low speed mode time

      | Name | Description | TYP | Tolerance |
      | --- | --- | --- | --- |
      | T0H | 0 code, high time | 0.6us | ±100ns |
      | T1H | 1 code, high time | 1.3us | ±100ns |
      | T0L | 0 code, low time | 1.9us | ±100ns |
      | T1L | 1 code, low time | 1.2us | ±100ns |
      | Treset | Reset code, low time | 60us | - |

      """;

  private static Part part(String note) {
    InputFile file = InputFile.of("ex.md", (TABLE + note).getBytes(StandardCharsets.UTF_8));
    return new Part("EX-1", "1", new Source("ex.md", "0"), Extraction.READER.read(file));
  }

  @ParameterizedTest
  @CsvSource({
    "Note: take half of each time in high speed mode.",
    "Note: in high-speed mode these times are halved.",
    "注：高速模式时以上时间减半。"
  })
  void aNoteGivesASecondSpeed(String note) {
    Part part = part(note);
    assertEquals(
        List.of(new Speed(Speeds.HIGH, 1250), new Speed(Speeds.LOW, 2500)), Speeds.of(part));
    assertEquals(
        List.of("250 to 350 ns (typ. 300)", "≥ 60 µs"),
        Stream.of("timing.t0h", "timing.reset")
            .map(key -> Speeds.forBit(part, 1200).parameter(key).orElseThrow().describeAll())
            .toList());
    assertEquals(
        List.of(),
        part.sheet().findings().stream()
            .filter(f -> f.kind().rule().contains("conflict"))
            .toList());
  }

  @Test
  void oneTableIsOneSpeed() {
    Part part = part("It suits high-speed products, at half the cost.");
    assertEquals(List.of(part), Speeds.each(part));
  }

  @ParameterizedTest
  @CsvSource({
    "300, 950, 650, 600, pass pass pass pass",
    "600, 1900, 1300, 1200, pass pass pass pass",
    "400, 850, 800, 450, fail warn fail warn",
    "300, 500, 650, 300, pass fail pass fail",
    "300, 1900, 650, 1200, fail pass fail pass"
  })
  void theControllersSpeedIsJudged(int t0h, int t0l, int t1h, int t1l, String verdicts) {
    Report report =
        Checks.files(
            part("Note: take half of each time in high speed mode."),
            List.of("t0h=" + t0h, "t0l=" + t0l, "t1h=" + t1h, "t1l=" + t1l));
    assertEquals(
        List.of(verdicts.split(" ")),
        Key.BIT_TIMES.stream()
            .map(key -> Checks.finding(report, key.id()).verdict().label())
            .toList());
  }
}
