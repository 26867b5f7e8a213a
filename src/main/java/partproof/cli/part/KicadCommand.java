package partproof.cli.part;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import partproof.cli.Exit;
import partproof.cli.NewFile;
import partproof.cli.Subcommand;
import partproof.exchange.KicadLibrary;
import partproof.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "kicad",
    subcommands = {KicadCommand.Symbol.class, KicadCommand.Library.class})
public final class KicadCommand {
  /** A command whose result is one text file. */
  abstract static class Writing extends Subcommand {
    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE")
    private @Nullable Path output;

    private record Written(String content) {}

    abstract String content();

    @Override
    public Integer call() {
      String content = content();
      if (output != null) {
        NewFile.write(output, out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
      }
      if (json()) {
        terminal().json(Json.tree(new Written(content)));
      } else if (output == null) {
        content.lines().forEach(terminal()::line);
      }
      return Exit.OK;
    }
  }

  @Command(name = "symbol")
  static final class Symbol extends Writing {
    @Parameters(paramLabel = "PART")
    private String reference = "";

    @Override
    String content() {
      return new String(
          app().exchange().symbol(app().parts().findOrRead(reference).chosen()),
          StandardCharsets.UTF_8);
    }
  }

  @Command(name = "library")
  static final class Library extends Writing {
    @Option(names = "--url", paramLabel = "URL")
    private String url = "http://127.0.0.1:7070";

    @Override
    String content() {
      return KicadLibrary.settings(url);
    }
  }
}
