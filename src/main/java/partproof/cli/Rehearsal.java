package partproof.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import partproof.app.Partproof;

/** Runs typical commands once, so that the launcher learns which classes to archive. */
final class Rehearsal {
  private Rehearsal() {}

  /** The one argument is a scratch folder. */
  public static void main(String[] args) throws IOException {
    Main.prepareProcess();
    Path scratch = Files.createDirectories(Path.of(args[0]));
    try (Partproof app = Partproof.in(scratch)) {
      for (String number : app.parts().numbers().stream().limit(1).toList()) {
        run(scratch, "show", number);
        run(scratch, "export", number, "--json");
      }
      app.openForServing();
      run(scratch, "parts");
    }
  }

  private static void run(Path scratch, String... args) {
    String[] line =
        Stream.concat(Stream.of("--data", scratch.toString()), Stream.of(args))
            .toArray(String[]::new);
    Main.run(
        new PrintWriter(Writer.nullWriter()),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        line);
  }
}
