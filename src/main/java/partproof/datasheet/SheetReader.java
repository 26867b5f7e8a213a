package partproof.datasheet;

import java.util.Set;
import partproof.datasheet.extract.Extractor;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.TextLayout;
import partproof.datasheet.lint.SheetLint;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Parameter;

/** From a file to all that it says. */
public final class SheetReader {
  private SheetReader() {}

  /** Throws {@link BadInputException} if the file is unreadable or is no datasheet. */
  public static Datasheet read(InputFile file) {
    Document document = TextLayout.read(file.text());
    Datasheet sheet = Extractor.extract(document);
    if (sheet.parameters().stream().allMatch(SheetReader::anyDocumentHas)) {
      throw new BadInputException(
          file.name() + " is not a datasheet: no ratings, pins or other parameters were found");
    }
    return SheetLint.check(sheet);
  }

  private static boolean anyDocumentHas(Parameter parameter) {
    return Set.of("vendor", "revision", "date", "kind").contains(parameter.key());
  }
}
