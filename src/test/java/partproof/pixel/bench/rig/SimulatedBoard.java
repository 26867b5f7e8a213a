package partproof.pixel.bench.rig;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The firmware under simavr, behind a pty. {@code src/test/c/board.c} lists the options. */
public final class SimulatedBoard implements AutoCloseable {
  private final Process process;
  private final BufferedReader output;
  private final String port;

  public SimulatedBoard(Path hex, String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of(AvrTools.simulator() + "", hex + ""));
    command.addAll(List.of(options));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    output = process.inputReader();
    port = output.lines().filter(line -> line.startsWith("/dev/")).findFirst().orElseThrow();
  }

  /** With the firmware that ships. */
  public static SimulatedBoard start(String... options) throws Exception {
    Path hex = Files.createTempFile("rig", ".hex");
    try {
      return new SimulatedBoard(Files.write(hex, Firmware.hex()), options);
    } finally {
      Files.delete(hex);
    }
  }

  static SimulatedBoard driving(StripModel model, int bits) throws Exception {
    return start(
        "bits=" + bits,
        "from=" + model.oneFrom(),
        "certain=" + model.oneCertain(),
        "zero=" + model.zeroOut(),
        "one=" + model.oneOut(),
        "reset=" + model.reset(),
        "output=" + model.output());
  }

  public String port() {
    return port;
  }

  /** Patient, since a busy machine simulates slowly. */
  ArduinoRig connect() {
    return ArduinoRig.open(port, Duration.ofSeconds(20));
  }

  /** Ends the simulation, which completes its records, and gives how many bits are lit. */
  int stop() throws IOException, InterruptedException {
    process.getOutputStream().close();
    int lit = Integer.parseInt(output.readLine());
    process.waitFor();
    return lit;
  }

  void kill() {
    process.destroyForcibly();
  }

  @Override
  public void close() {
    kill();
  }
}
