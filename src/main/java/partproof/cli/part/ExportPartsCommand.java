package partproof.cli.part;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.cli.Exit;
import partproof.cli.NewFile;
import partproof.cli.Progress;
import partproof.cli.Subcommand;
import partproof.exchange.Exported;
import partproof.exchange.Tool;
import partproof.input.InputFile;
import partproof.json.Json;
import partproof.render.Table;
import partproof.search.Search;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export-parts")
public final class ExportPartsCommand extends Subcommand {
  @Parameters(paramLabel = "QUERY")
  private List<String> words = List.of();

  @Option(names = "--for", paramLabel = "TOOL", required = true)
  private String toolName = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE")
  private @Nullable Path output;

  @Option(names = "--ids", paramLabel = "FILE")
  private List<Path> ids = List.of();

  private record Written(String file, int parts, List<Exported.LeftOut> leftOut) {}

  @Override
  public Integer call() {
    Tool tool = Tool.named(toolName);
    Exported exported =
        app()
            .exchange()
            .export(
                tool,
                Search.parse(String.join(" ", words)),
                ids.stream().map(InputFile::read).toList(),
                total ->
                    Progress.of(
                            terminal(),
                            total,
                            Text.of("cli.part:export_parts_command.parts_exported"))
                        ::advance);
    Path file = output == null ? Path.of(tool.fileName()) : output;
    NewFile.write(file, out -> out.write(exported.content()));
    if (json()) {
      terminal()
          .json(Json.tree(new Written(file.toString(), exported.parts(), exported.leftOut())));
    } else {
      Table table = new Table();
      exported
          .leftOut()
          .forEach(
              part ->
                  table.add(
                      part.mpn(), Text.of("cli.part:export_parts_command.left_out", part.why())));
      terminal().print(table);
      terminal()
          .line(
              Text.of(
                  "cli.part:export_parts_command.wrote_left_out",
                  exported.parts(),
                  file,
                  exported.leftOut().size()));
    }
    return Exit.OK;
  }
}
