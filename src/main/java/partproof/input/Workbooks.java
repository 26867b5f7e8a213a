package partproof.input;

import java.util.List;

/** Opens a user's XLSX or XLS, or says why it cannot be opened. */
public final class Workbooks {
  /** Empty cells count where they lie before a filled one. */
  public static final int MAX_CELLS = 1_000_000;

  private Workbooks() {}

  /** Every worksheet in order, hidden ones too. */
  public static List<Worksheet> read(InputFile file) {
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case XLSX -> OfficeErrors.explained(file, () -> XlsxReader.read(file));
      case XLS -> OfficeErrors.explained(file, () -> XlsReader.read(file));
      default ->
          throw new BadInputException(
              file.name() + " is " + kind.description() + ", not an Excel workbook");
    };
  }
}
