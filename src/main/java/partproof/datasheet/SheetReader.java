package partproof.datasheet;

import java.util.Set;
import partproof.datasheet.extract.Extractor;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.TextLayout;
import partproof.datasheet.layout.pdf.PdfLayout;
import partproof.datasheet.lint.SheetLint;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.PdfFile;
import partproof.part.Datasheet;
import partproof.part.Parameter;

/** From a file to all that it says. */
public final class SheetReader {
  private SheetReader() {}

  /** Throws {@link BadInputException} if the file is unreadable or is no datasheet. */
  public static Datasheet read(InputFile file) {
    Document document = layout(file);
    Datasheet sheet = Extractor.extract(document);
    // A PDF may show in pictures what its text lacks, and a person can type that in.
    if (!PdfFile.isPdf(file) && sheet.parameters().stream().allMatch(SheetReader::anyDocumentHas)) {
      throw new BadInputException(
          file.name() + " is not a datasheet: no ratings, pins or other parameters were found");
    }
    return SheetLint.check(sheet, document);
  }

  /** The paragraphs and tables of a file, whose kind is told from its content. */
  public static Document layout(InputFile file) {
    if (PdfFile.isPdf(file)) {
      return PdfLayout.read(file);
    }
    return TextLayout.read(file.text());
  }

  private static boolean anyDocumentHas(Parameter parameter) {
    return Set.of("vendor", "revision", "date", "kind").contains(parameter.key());
  }
}
