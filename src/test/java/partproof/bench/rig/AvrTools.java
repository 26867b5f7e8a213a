package partproof.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The assembler, the simulator and sigrok. A test that lacks one is skipped, except in CI. */
public final class AvrTools {
  private static final Path SOURCES = Path.of("src/main/firmware");
  private static Path simulator;

  private AvrTools() {}

  /** Assembles an edited copy of the firmware. */
  public static Path firmware(Path folder, UnaryOperator<String> edit) throws Exception {
    require("avr-as", "binutils-avr");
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
      require("gcc", "gcc");
      Path headers =
          Stream.of("/usr/include/simavr", "/usr/local/include/simavr")
              .map(Path::of)
              .filter(Files::isDirectory)
              .findFirst()
              .orElseGet(() -> missing("libsimavr-dev"));
      Path built = Files.createTempFile(Path.of("target"), "board", "").toAbsolutePath();
      built.toFile().deleteOnExit();
      run("gcc", "-O2", "-I" + headers, "-o", built, "src/test/c/board.c", "-lsimavr");
      simulator = built;
    }
    return simulator;
  }

  static void require(String program, String debianPackage) {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, program)))) {
      missing(debianPackage);
    }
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

  private static Path missing(String debianPackage) {
    String why = "the package " + debianPackage + " is not installed";
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      throw new AssertionError(why);
    }
    System.err.println("Firmware test skipped: " + why);
    return Assumptions.abort(why);
  }
}
