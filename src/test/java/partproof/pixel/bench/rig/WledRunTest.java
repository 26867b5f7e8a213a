package partproof.pixel.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.part.TestParts;
import partproof.pixel.bench.BenchCheck;
import partproof.pixel.bench.FrameProcedure;
import partproof.pixel.bench.Measurement;
import partproof.pixel.bench.Observation;
import partproof.pixel.bench.Operator;

/** Whole runs through a stand-in for WLED, which has "Receive UDP realtime" off. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WledRunTest {
  private static final int CHANNEL_MA = 12;
  private static final List<String> COLOURS = List.of("red", "green", "blue", "white");

  private StandInWled wled;
  private int testLevel;

  /** Answers from what the strip shows. */
  private final class Person implements Operator {
    @Override
    public Optional<String> ask(String question, List<String> choices) {
      int[] strip;
      try {
        strip = wled.look();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      int lit = IntStream.range(0, strip.length).filter(i -> strip[i] > 0).findFirst().orElse(-1);
      if (question.startsWith("Byte")) {
        testLevel = strip[lit];
        return Optional.of(COLOURS.get(lit));
      }
      boolean right = !question.startsWith("Pixel") || lit / wled.width == StandInWled.PIXELS - 1;
      return Optional.of(choices.get(right ? 0 : 1));
    }

    @Override
    public void progress(String stage, int done, int total) {}
  }

  @BeforeEach
  void switchOn() throws IOException {
    wled = new StandInWled();
    // The person waits for two repeats, and so this also keeps the tests short.
    wled.timeoutTenths = 4;
  }

  @AfterEach
  void switchOff() {
    wled.close();
  }

  private Part part() {
    return TestParts.part(
        "EX",
        "A",
        "protocol.bits_per_pixel=" + 8 * wled.width,
        "electrical.channel_current=/" + CHANNEL_MA + "/",
        "electrical.quiescent_current=/0/");
  }

  private FrameRig open() {
    return (FrameRig) Rigs.open(wled.rig(), new Rigs.Strip("RGB", 1));
  }

  private Measurement run() {
    FrameProcedure.Options options = new FrameProcedure.Options(2000, Duration.ofMillis(200));
    try (FrameRig rig = open()) {
      return FrameProcedure.run(rig, part(), StandInWled.PIXELS, options, new Person());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.15.3, 255, 100, 1, 0, false",
    "0.15.3, 128, 100, 1, 0, true",
    "0.15.3, 128, 100, 2.8, 0, true",
    "0.15.3, 255, 60, 2.8, 0, true",
    "16.0.1, 255, 60, 2.8, 0, true",
    "0.15.3, 255, 100, 1, 850, true",
    "16.0.1, 128, 100, 1, 850, true"
  })
  void reportsTheLoadThatReachedTheStrip(
      String version, int brightness, int percent, double gamma, int limit, boolean heldDown) {
    wled.version = version;
    wled.brightness = brightness;
    wled.brightnessPercent = percent;
    wled.brightnessGamma = gamma;
    wled.limit = limit;
    Measurement seen = run();
    Observation.Soak soak = seen.watched().soak();
    assertThat(seen.colorOrder()).isEqualTo("RGB");
    assertThat(testLevel).isEqualTo(32);
    assertThat(soak.peakMilliamps()).isCloseTo(CHANNEL_MA * wled.highestSum() / 255.0, within(1.0));
    assertThat(soak.askedMilliamps()).isBetween(1980.0, 2000.0);
    assertThat(BenchCheck.report(part(), seen).findings())
        .filteredOn(finding -> finding.rule().equals("bench.soak"))
        .singleElement()
        .matches(
            finding ->
                finding.message().keys().anyMatch("bench:observation_rules.limited"::equals)
                    == heldDown);
    assertThat(wled.isOn()).isFalse();
  }

  @Test
  void refusesABrightnessThatItsGammaPutsOut() {
    wled.brightness = 40;
    wled.brightnessGamma = 2.8;
    assertThatThrownBy(this::open).hasMessageContaining("1 of 255 after its gamma");
  }

  @Test
  void takesRgbwOnlyFromRelease14() {
    wled.width = 4;
    wled.version = "0.13.3";
    assertThatThrownBy(this::open).hasMessageContaining("0.13.3").hasMessageContaining("RGBW");
    wled.version = "0.14.0";
    assertThat(run().colorOrder()).isEqualTo("RGBW");
  }

  @Test
  void asksAgainWhileItIsBusyAndHoldsTheStripDarkMeanwhile() {
    wled.timeoutTenths = 10;
    wled.busy.put("GET /json/info", 1);
    wled.busy.put("GET /json/state", 2);
    wled.busy.put("POST /json/state", 6);
    try (FrameRig rig = open()) {
      rig.show(new byte[] {9, 0, 0}, 3);
    }
    assertThat(wled.isOn()).isFalse();
    assertThat(wled.fallbacks()).isZero();
  }

  @Test
  void aBusyAnswerIsNotTakenForAMissingMap() {
    wled.hasMap = true;
    wled.busy.put("GET /ledmap.json", 1);
    assertThatThrownBy(this::open).hasMessageContaining("LED map");
  }

  @Test
  void givesUpOnOneThatStaysBusy() {
    wled.busy.put("GET /json/cfg", Integer.MAX_VALUE);
    assertThatThrownBy(this::open).isInstanceOf(RigException.class).hasMessageContaining("busy");
  }
}
