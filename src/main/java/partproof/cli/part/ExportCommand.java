package partproof.cli.part;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import partproof.cli.Exit;
import partproof.cli.NewFile;
import partproof.cli.Subcommand;
import partproof.part.Part;
import partproof.part.json.PartJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export")
public final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String reference;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE")
  private @Nullable Path output;

  @Override
  public Integer call() {
    Part part = app().parts().findOrRead(reference).chosen();
    if (output != null) {
      NewFile.write(
          output, out -> out.write(app().parts().export(part).getBytes(StandardCharsets.UTF_8)));
    }
    if (json()) {
      terminal().json(PartJson.whole(part));
    } else if (output == null) {
      app().parts().export(part).lines().forEach(terminal()::line);
    }
    return Exit.OK;
  }
}
