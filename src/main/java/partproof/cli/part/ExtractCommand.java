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

@Command(name = "extract")
public final class ExtractCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*")
  private List<Path> files;

  @Option(names = "--draw", paramLabel = "DIR")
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
