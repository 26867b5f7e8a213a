package partproof.input.office;

import java.util.List;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.text.Text;

/** Opens a user's XLSX or XLS, or says why it cannot be opened. */
public final class Workbooks {
  /** Empty cells count where they lie before a filled one. */
  public static final int MAX_CELLS = 1_000_000;

  /** Excel's own limit. */
  private static final int MAX_CELL_LENGTH = 32_767;

  private Workbooks() {}

  public static void requireCellFits(String file, String text) {
    if (text.length() > MAX_CELL_LENGTH) {
      throw BadInputException.overLimit(
          file, MAX_CELL_LENGTH, Text.of("input.office:workbooks.characters_one_cell"));
    }
  }

  /** Every worksheet in order, hidden ones too. */
  public static List<Worksheet> read(InputFile file) {
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case XLSX -> OfficeErrors.explained(file, () -> XlsxReader.read(file));
      case XLS -> OfficeErrors.explained(file, () -> XlsReader.read(file));
      default ->
          throw new BadInputException(
              Text.of(
                  "input.office:workbooks.not_excel_workbook", file.name(), kind.description()));
    };
  }
}
