package partproof.datasheet;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import partproof.datasheet.extract.Extractor;
import partproof.datasheet.extract.PartFamily;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.TextLayout;
import partproof.datasheet.layout.office.WordLayout;
import partproof.datasheet.layout.office.WorkbookLayout;
import partproof.datasheet.layout.pdf.PdfLayout;
import partproof.datasheet.layout.pdf.SpacedText;
import partproof.datasheet.lint.SheetLint;
import partproof.datasheet.picture.PictureUse;
import partproof.datasheet.picture.Pictures;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.input.pdf.PdfFile;
import partproof.input.text.TextSource;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.PackagePins;
import partproof.part.Parameter;
import partproof.text.Text;

/** From a file to all that it says. */
public final class SheetReader {
  private final List<PartFamily> families;
  private final SheetLint lint;
  private final PictureUse use;

  /** Reads what any sheet says, and what only the sheets of these families say. */
  public SheetReader(List<PartFamily> families) {
    this(families, PictureUse.ON);
  }

  private SheetReader(List<PartFamily> families, PictureUse use) {
    this.use = use;
    this.families = families;
    this.lint = new SheetLint(families);
  }

  public SheetReader with(PictureUse pictures) {
    return new SheetReader(families, pictures);
  }

  /** A sheet of values that come with no document, as those in a table of parts do. */
  public Datasheet typed(List<Parameter> parameters) {
    return lint.checkTyped(parameters);
  }

  /** Throws {@link BadInputException} if the file is unreadable or is no datasheet. */
  public Datasheet read(InputFile file) {
    return readWithPinouts(file, pinout -> {});
  }

  /** Also hands over every pinout, since a sheet keeps only those of its variants. */
  public Datasheet readWithPinouts(InputFile file, Consumer<PackagePins> printed) {
    return TextSource.namingEncodings(List.of(file), () -> read(file, layout(file), printed));
  }

  /** For a caller that needs the file's {@link #layout} too. */
  public Datasheet read(InputFile file, Document document) {
    return read(file, document, pinout -> {});
  }

  private Datasheet read(InputFile file, Document document, Consumer<PackagePins> printed) {
    try (Pictures pictures = new Pictures(file, document, use)) {
      Datasheet sheet = Extractor.extract(pictures.document(), pictures, families, printed);
      // A PDF may show in pictures what its text lacks, and a person can type that in.
      if (!PdfFile.isPdf(file)
          && (!PdfFile.hasPages(file) || (use.read() && pictures.faults().isEmpty()))) {
        requireValues(file, sheet);
      }
      return lint.check(sheet, pictures.document(), pictures.faults());
    }
  }

  private static void requireValues(InputFile file, Datasheet sheet) {
    if (sheet.parameters().stream().allMatch(SheetReader::anyDocumentHas)) {
      if (file.name().matches("(?i).*\\.pdf")) {
        throw refused(
            file, FileKind.of(file), Text.of("datasheet:sheet_reader.no_parameters_were_found"));
      }
      throw new BadInputException(
          Text.of("datasheet:sheet_reader.not_datasheet_no_ratings", file.name()));
    }
  }

  /** The paragraphs and tables of a file, whose kind is told from its content. */
  public static Document layout(InputFile file) {
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case PDF, PICTURE -> PdfLayout.read(file);
      case XLSX, XLS -> WorkbookLayout.read(file);
      case DOCX, DOC -> WordLayout.read(file);
      case TEXT -> TextLayout.read(SpacedText.withTabs(TextLayout.lines(file.text())));
      case ZIP, OTHER_ARCHIVE ->
          throw refused(file, kind, Text.of("datasheet:sheet_reader.unpack_first"));
      case WEB_PAGE ->
          throw refused(file, kind, Text.of("datasheet:sheet_reader.if_download_failed_fetch"));
      case OTHER_OFFICE -> throw refused(file, kind, Text.of("datasheet:sheet_reader.save_pdf"));
    };
  }

  private static BadInputException refused(InputFile file, FileKind kind, String advice) {
    return new BadInputException(
        file.name().matches("(?i).*\\.pdf")
            ? Text.of("datasheet:sheet_reader.not_pdf", file.name(), kind.description(), advice)
            : Text.of(
                "datasheet:sheet_reader.not_readable", file.name(), kind.description(), advice));
  }

  private static boolean anyDocumentHas(Parameter parameter) {
    return Set.of(Key.VENDOR, Key.REVISION, Key.DATE, Key.KIND, Key.CATEGORY)
        .contains(new Key(parameter.key()));
  }
}
