package partproof.cli.part;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import partproof.app.imports.SheetList;
import partproof.app.part.Parts;
import partproof.cli.Subcommand;
import partproof.datasheet.view.LayoutDrawing;
import partproof.input.ListedFile;
import partproof.part.Datasheet;
import partproof.part.json.DatasheetJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "extract")
public final class ExtractCommand extends Subcommand {
  @Mixin private final SheetArguments arguments = new SheetArguments();

  @Option(names = "--draw", paramLabel = "DIR")
  private @Nullable Path drawings;

  @Override
  public Integer call() {
    SheetList sheets = arguments.sheets();
    return this.<Datasheet>each(
        sheets.files(),
        receiver -> sheets.run(Parts::sheet, Datasheet::shownFor, receiver),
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
