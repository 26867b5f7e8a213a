package partproof;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** Throw it to skip the test. Where every test must run, the test fails instead. */
  public static TestAbortedException missing(String why) {
    if (Boolean.parseBoolean(System.getenv("PARTPROOF_TEST_ALL"))) {
      throw new AssertionError(why);
    }
    System.err.println("Skipped: " + why);
    return new TestAbortedException(why);
  }
}
