package partproof.cli.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.app.imports.SheetList;
import partproof.app.part.Extraction;
import partproof.app.part.Parts;
import partproof.cli.Subcommand;
import partproof.datasheet.view.LayoutDrawing;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.json.Json;
import partproof.part.Datasheet;
import partproof.part.PackagePins;
import partproof.part.json.DatasheetJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "extract")
public final class ExtractCommand extends Subcommand {
  @Mixin private final SheetArguments arguments = new SheetArguments();
  @Mixin private final PicturesOption pictures = new PicturesOption();

  @Option(names = "--draw", paramLabel = "DIR")
  private @Nullable Path drawings;

  @Override
  public Integer call() {
    SheetList sheets = arguments.sheets();
    return this.<Shown>each(
        sheets.files(),
        (progress, receiver) ->
            sheets.run(
                file -> Shown.read(file, pictures.extraction(progress::at)),
                Shown::forNumber,
                receiver),
        (position, file, shown) -> print(file, shown));
  }

  /** Every pinout is printed, whichever number is asked for. */
  private record Shown(Datasheet sheet, List<PackagePins> pinouts) {
    static Shown read(InputFile file, Extraction extraction) {
      List<PackagePins> printed = new ArrayList<>();
      Datasheet whole = Parts.sheet(file, extraction, printed::add);
      return new Shown(whole, PackagePins.withSpare(whole, printed));
    }

    Shown forNumber(String number) {
      return new Shown(sheet.shownFor(number), pinouts);
    }
  }

  private void print(ListedFile listed, Shown shown) {
    Datasheet sheet = shown.sheet();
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
      ObjectNode json = about(file).setAll(DatasheetJson.write(sheet));
      json.putArray("pinouts").addAll(shown.pinouts().stream().map(Json::tree).toList());
      terminal().json(json);
    } else {
      terminal().line("== " + file);
      SheetPrinter.print(sheet, terminal());
      terminal().line("");
    }
  }
}
