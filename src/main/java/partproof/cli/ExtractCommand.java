package partproof.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.app.Parts;
import partproof.datasheet.view.LayoutDrawing;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.DatasheetJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "extract",
    description = "Read datasheets and print what they say. Stores nothing.",
    footer = {
      "%nWith --json, prints one line for each file.",
      "%nExample:%n  partproof extract sheet.txt"
    })
final class ExtractCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A datasheet.")
  private List<Path> files;

  @Option(
      names = "--draw",
      paramLabel = "DIR",
      description = "Write a PNG of each PDF page, with what was detected drawn on it.")
  private @Nullable Path drawings;

  @Override
  public Integer call() {
    int status = Exit.OK;
    for (Path file : files) {
      try {
        print(file, Parts.read(InputFile.read(file)).sheet());
      } catch (BadInputException e) {
        refuse(file, e);
        status = Exit.UNUSABLE;
      }
    }
    return status;
  }

  private void print(Path file, Datasheet sheet) {
    if (drawings != null) {
      int pages = LayoutDrawing.write(InputFile.read(file), sheet, drawings);
      terminal().note(file + (pages == 0 ? ": only a PDF can be drawn" : ": drawn in " + drawings));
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
