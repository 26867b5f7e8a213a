package partproof;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** Programs that some tests need and a fresh machine lacks. */
public final class OptionalTools {
  private OptionalTools() {}

  /** The first of these programs on the PATH. Without one, the test is skipped. */
  public static Path program(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> missing(names[0] + " is not on the PATH"));
  }

  /**
   * Runs a program in a folder that is also its home, so that it neither reads nor leaves settings
   * elsewhere. It must succeed, and its output is returned.
   */
  public static String run(Path folder, String name, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(program(name).toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                folder.toString(),
                "TMPDIR",
                folder.toString(),
                "PATH",
                System.getenv("PATH"),
                "LANG",
                "C.UTF-8"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new AssertionError(name + " failed: " + output);
    }
    return output;
  }

  /** Throw it to skip the test. Where every test must run, the test fails instead. */
  public static TestAbortedException missing(String why) {
    if (Boolean.parseBoolean(System.getenv("PARTPROOF_TEST_ALL"))) {
      throw new AssertionError(why);
    }
    System.err.println("Skipped: " + why);
    return new TestAbortedException(why);
  }
}
