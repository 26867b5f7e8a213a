package partproof.pixel.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import partproof.OptionalTools;

/** The assembler, the simulator and sigrok. A test that lacks one is skipped. */
public final class AvrTools {
  private static final Path SOURCES = Path.of("src/main/firmware");
  private static Path simulator;

  private AvrTools() {}

  /** Assembles an edited copy of the firmware. */
  public static Path firmware(Path folder, UnaryOperator<String> edit) throws Exception {
    OptionalTools.program("avr-as");
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.toList()) {
        Files.writeString(folder.resolve(file.getFileName()), edit.apply(Files.readString(file)));
      }
    }
    Path hex = folder.resolve("built.hex");
    run("sh", folder.resolve("build"), hex);
    return hex;
  }

  static synchronized Path simulator() throws Exception {
    if (simulator == null) {
      OptionalTools.program("gcc");
      Path headers =
          Stream.of("/usr/include/simavr", "/usr/local/include/simavr")
              .map(Path::of)
              .filter(Files::isDirectory)
              .findFirst()
              .orElseThrow(() -> OptionalTools.missing("libsimavr-dev is not installed"));
      Path built = Files.createTempFile(Path.of("target"), "board", "").toAbsolutePath();
      built.toFile().deleteOnExit();
      run("gcc", "-O2", "-I" + headers, "-o", built, "src/test/c/board.c", "-lsimavr");
      simulator = built;
    }
    return simulator;
  }

  static String run(Object... words) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
