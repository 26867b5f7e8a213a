package partproof.cli.part;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.app.imports.Batch;
import partproof.app.part.Parts;
import partproof.cli.EncodingOption;
import partproof.cli.Subcommand;
import partproof.datasheet.view.LayoutDrawing;
import partproof.input.ListedFile;
import partproof.part.Datasheet;
import partproof.part.json.DatasheetJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "extract",
    description = "Read datasheets and print what they say. Stores nothing.",
    footer = {
      "%nWith --json, prints one line for each file, in the order given.",
      "%nExample:%n  partproof extract sheet.txt"
    })
public final class ExtractCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A datasheet, or a folder or ZIP of them.")
  private List<Path> files;

  @Option(
      names = "--draw",
      paramLabel = "DIR",
      description = "Write a PNG of each PDF page, with what was detected drawn on it.")
  private @Nullable Path drawings;

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    List<ListedFile> listed = encoding.list(files);
    return this.<Datasheet>each(
        listed,
        receiver -> Batch.run(listed, Parts::sheet, receiver),
        (position, file, sheet) -> print(file, sheet));
  }

  private void print(ListedFile listed, Datasheet sheet) {
    String file = listed.path();
    if (drawings != null) {
      int pages = LayoutDrawing.write(listed.read(), sheet, drawings);
      terminal()
          .note(
              pages == 0
                  ? Text.of("cli.part:extract_command.only_pdf_can_drawn", file)
                  : Text.of("cli.part:extract_command.drawn", file, drawings));
    }
    if (json()) {
      terminal().json(about(file).setAll(DatasheetJson.write(sheet)));
    } else {
      terminal().line("== " + file);
      SheetPrinter.print(sheet, terminal());
      terminal().line("");
    }
  }
}
