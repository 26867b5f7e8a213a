package partproof.datasheet;

import java.util.List;
import java.util.Set;
import partproof.datasheet.extract.Extractor;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.TextLayout;
import partproof.datasheet.layout.office.WordLayout;
import partproof.datasheet.layout.office.WorkbookLayout;
import partproof.datasheet.layout.pdf.PdfLayout;
import partproof.datasheet.layout.pdf.SpacedText;
import partproof.datasheet.lint.SheetLint;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.input.pdf.PdfFile;
import partproof.input.text.TextSource;
import partproof.part.Datasheet;
import partproof.part.Parameter;

/** From a file to all that it says. */
public final class SheetReader {
  private SheetReader() {}

  /** Throws {@link BadInputException} if the file is unreadable or is no datasheet. */
  public static Datasheet read(InputFile file) {
    return TextSource.namingEncodings(List.of(file), () -> extract(file));
  }

  private static Datasheet extract(InputFile file) {
    Document document = layout(file);
    Datasheet sheet = Extractor.extract(document);
    // A PDF may show in pictures what its text lacks, and a person can type that in.
    if (!PdfFile.isPdf(file) && sheet.parameters().stream().allMatch(SheetReader::anyDocumentHas)) {
      if (file.name().matches("(?i).*\\.pdf")) {
        throw refused(file, FileKind.of(file), "no parameters were found in it");
      }
      throw new BadInputException(
          file.name() + " is not a datasheet: no ratings, pins or other parameters were found");
    }
    return SheetLint.check(sheet, document);
  }

  /** The paragraphs and tables of a file, whose kind is told from its content. */
  public static Document layout(InputFile file) {
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case PDF -> PdfLayout.read(file);
      case XLSX, XLS -> WorkbookLayout.read(file);
      case DOCX, DOC -> WordLayout.read(file);
      case TEXT -> TextLayout.read(SpacedText.withTabs(TextLayout.lines(file.text())));
      case ZIP, OTHER_ARCHIVE -> throw refused(file, kind, "unpack it first");
      case WEB_PAGE ->
          throw refused(file, kind, "if a download failed, fetch the sheet again in a browser");
      case PICTURE, OTHER_OFFICE -> throw refused(file, kind, "save it as a PDF");
    };
  }

  private static BadInputException refused(InputFile file, FileKind kind, String advice) {
    String wanted = file.name().matches("(?i).*\\.pdf") ? "a PDF" : "a datasheet that can be read";
    return new BadInputException(
        file.name() + " is " + kind.description() + ", not " + wanted + "; " + advice);
  }

  private static boolean anyDocumentHas(Parameter parameter) {
    return Set.of("vendor", "revision", "date", "kind").contains(parameter.key());
  }
}
