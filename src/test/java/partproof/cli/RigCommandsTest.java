package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.pixel.bench.rig.AvrTools;
import partproof.pixel.bench.rig.Firmware;
import partproof.pixel.bench.rig.SimulatedBoard;

class RigCommandsTest {
  @TempDir Path folder;

  private static Run selfTest(SimulatedBoard board) {
    return Run.of("bench", "selftest", "--rig", "arduino:" + board.port());
  }

  @Test
  void writesTheFirmwareAndNoOtherFile() throws Exception {
    Path file = folder.resolve("my rig.hex");
    assertThat(Run.of("bench", "firmware", "-o", file, "--port", "COM3").out())
        .contains("-P COM3 -b 115200", "-b 57600", "'flash:w:" + file + ":i'");
    assertThat(file).hasBinaryContent(Firmware.hex());
    assertThat(Run.of("bench", "firmware", "-o", file, "--json").json().get("boards")).hasSize(2);
    Files.writeString(file, "mine");
    assertThat(Run.of("bench", "firmware", "-o", file).err()).contains("already exists");
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "loopback=1, 0, came back as sent",
    "loopback=1 d5=0, 1, 0 of 10000 pulses",
    "loopback=1 d8=0, 1, No pulse came back",
    "bits=72, 1, Disconnect the strip"
  })
  void theSelfTestProvesTheWiring(String wiring, int status, String message) throws Exception {
    try (SimulatedBoard board = SimulatedBoard.start(wiring.split(" "))) {
      Run run = selfTest(board);
      assertThat(run.out() + run.err()).contains(message);
      assertThat(run.status()).isEqualTo(status);
    }
  }

  @Test
  void theSelfTestCatchesACoreWithOtherCycleCounts() throws Exception {
    // The player's delay loop takes 3 cycles in place of 4.
    Path hex =
        AvrTools.firmware(
            folder, source -> source.replace("X+\n1:      sbiw r28", "X+\n1:      subi r28"));
    try (SimulatedBoard board = new SimulatedBoard(hex, "loopback=1")) {
      Run run = selfTest(board);
      assertThat(run.out()).contains("does not keep an ATmega328P's time");
      assertThat(run.status()).isEqualTo(1);
    }
  }

  @Test
  void refusesARigThatIsMissingOrOfAnotherKind() {
    Run missing = Run.of("bench", "selftest", "--rig", "arduino:" + folder.resolve("gone"));
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("there is no serial port").doesNotContain("nternal");
    assertThat(Run.of("bench", "selftest", "--rig", "simulated").err()).contains("arduino:PORT");
  }

  @Test
  void aRunGoesThroughTheRealDriverAndFirmware() throws Exception {
    try (SimulatedBoard board = SimulatedBoard.start("bits=96")) {
      Run run =
          Run.of(
              "--data",
              folder,
              "bench",
              "run",
              "--part",
              "WS2812B",
              "--rig",
              "arduino:" + board.port(),
              "--pixels",
              3,
              "--json");
      assertThat(run.json().at("/read/bits_per_pixel").asInt()).isEqualTo(32);
      assertThat(run.json().at("/read/simulated").asBoolean()).isFalse();
      assertThat(run.status()).as("the sheet has 24 bits").isEqualTo(1);
    }
  }
}
