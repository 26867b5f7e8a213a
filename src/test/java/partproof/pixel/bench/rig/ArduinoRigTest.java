package partproof.pixel.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opening, closing and every way in which the line can fail. */
class ArduinoRigTest {
  private static final List<Burst> ONES = List.of(new Burst(13, 20, 30));
  private static final Duration BRIEF = Duration.ofSeconds(1);

  @TempDir Path folder;

  /** Lights the strip, and keeps the rig busy until it is interrupted. */
  static final class Endless {
    public static void main(String[] args) {
      ArduinoRig rig = ArduinoRig.open(args[0]);
      System.out.println(rig.count(ONES));
      while (true) {
        rig.count(ONES);
      }
    }
  }

  @Test
  void outwaitsTheBootloader() throws Exception {
    try (SimulatedBoard board = SimulatedBoard.start("deaf=900");
        ArduinoRig rig = ArduinoRig.open(board.port())) {
      assertThat(rig.count(ONES)).isEqualTo(6);
      assertThat(board.stop()).as("lit bits").isEqualTo(24);
    }
  }

  @ParameterizedTest
  @CsvSource({"drop=3", "garble=4", "corrupt=1", "corrupt=4"})
  void repeatsADamagedHello(String fault) throws Exception {
    try (SimulatedBoard board = SimulatedBoard.start(fault);
        ArduinoRig rig = board.connect()) {
      assertThat(rig.count(ONES)).isEqualTo(6);
      board.stop();
    }
  }

  @Test
  void closingLeavesTheStripDark() throws Exception {
    try (SimulatedBoard board = SimulatedBoard.start("bits=7200")) {
      try (ArduinoRig rig = board.connect()) {
        assertThat(rig.count(List.of(new Burst(13, 20, 7201)))).isEqualTo(1);
      }
      assertThat(board.stop()).isZero();
    }
  }

  @Test
  void aRigInUseIsBusyAndGoesDarkWhenItsProcessIsStopped() throws Exception {
    try (SimulatedBoard board = SimulatedBoard.start()) {
      Process host =
          new ProcessBuilder(
                  String.join(File.separator, System.getProperty("java.home"), "bin", "java"),
                  "-cp",
                  System.getProperty("java.class.path"),
                  Endless.class.getName(),
                  board.port())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try {
        assertThat(host.inputReader().readLine()).isEqualTo("6");
        assertThatThrownBy(board::connect).hasMessageContaining("is busy");
      } finally {
        // The JVM takes this signal as it takes Ctrl-C.
        host.destroy();
      }
      host.waitFor();
      assertThat(board.stop()).isZero();
    }
  }

  /** The hello and its reply are 7 bytes each. */
  @ParameterizedTest
  @CsvSource({
    "mute=1, is silent",
    "mute=8, stopped answering",
    "mute=11, sent a corrupt reply",
    "corrupt=8, sent a corrupt reply",
    "corrupt=11, sent a corrupt reply",
    "garble=14, got a corrupt request",
    "drop=14, got only part of a request",
    "unplug=8, was unplugged"
  })
  void namesAFault(String fault, String message) throws Exception {
    try (SimulatedBoard board = SimulatedBoard.start(fault)) {
      assertThatThrownBy(
              () -> {
                try (ArduinoRig rig = ArduinoRig.open(board.port(), BRIEF)) {
                  try {
                    rig.count(ONES);
                  } finally {
                    board.kill();
                  }
                }
              })
          .isInstanceOf(RigException.class)
          .hasMessageContainingAll(board.port(), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "VERSION, 1 | VERSION, 7 | has firmware version 7",
        "REPLY, 0x5a | REPLY, 0x21 | not as our firmware does"
      })
  void refusesOtherFirmware(String ours, String other, String message) throws Exception {
    Path hex = AvrTools.firmware(folder, source -> source.replace(ours, other));
    try (SimulatedBoard board = new SimulatedBoard(hex)) {
      assertThatThrownBy(() -> ArduinoRig.open(board.port(), BRIEF))
          .hasMessageContainingAll(message, "partproof bench firmware");
    }
  }

  @Test
  void namesAPathThatIsNoPort() throws Exception {
    Path path = folder.resolve("not-a-port");
    assertThatThrownBy(() -> ArduinoRig.open(path.toString()))
        .hasMessageContaining("there is no serial port");
    Files.writeString(path, "kept");
    assertThatThrownBy(() -> ArduinoRig.open(path.toString()))
        .hasMessageContaining("cannot be opened as a serial port");
    assertThat(path).hasContent("kept");
  }
}
