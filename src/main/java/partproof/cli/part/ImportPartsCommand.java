package partproof.cli.part;

import java.nio.file.Path;
import partproof.app.Partproof;
import partproof.app.imports.BulkImports;
import partproof.bulk.BulkImport;
import partproof.cli.EncodingOption;
import partproof.cli.Exit;
import partproof.cli.MapOption;
import partproof.cli.Progress;
import partproof.cli.Subcommand;
import partproof.input.InputFile;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import-parts")
public final class ImportPartsCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private Path file;

  @Option(names = "--preview")
  boolean preview;

  @Mixin MapOption columns = new MapOption();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    InputFile input = encoding.read(file);
    BulkImports.Watcher watcher = (what, total) -> Progress.of(terminal(), total, what)::advance;
    BulkImport result =
        preview
            ? app().bulkImports().preview(input, columns.map(), watcher)
            : app().bulkImports().add(input, columns.map(), Partproof.osUser(), watcher);
    if (json()) {
      terminal().json(result.json(!preview));
    } else {
      if (preview) {
        MapOption.print(result.columns(), terminal());
        terminal().line("");
      }
      Table table = new Table();
      result
          .lines()
          .forEach(
              line ->
                  table.add(
                      line.place(),
                      line.part().mpn(),
                      line.action().label(),
                      line.why().isEmpty() ? line.values() : line.why()));
      terminal().print(table);
      result
          .ignored()
          .forEach(
              what -> terminal().line(Text.of("cli.part:import_parts_command.not_read", what)));
      terminal()
          .line(
              preview
                  ? Text.of("cli.part:import_parts_command.preview", result.summary())
                  : Text.of("cli.part:import_parts_command.stored", result.added().size()));
    }
    result.requireGood();
    return Exit.OK;
  }
}
