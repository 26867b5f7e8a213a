package partproof.input.table;

import java.util.ArrayList;
import java.util.List;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.input.office.Workbooks;
import partproof.input.office.Worksheet;
import partproof.text.Text;

/** Reads a user's table, whether it was saved as separated text or as a workbook. */
public final class TableFile {
  private TableFile() {}

  /** Every sheet of a workbook, hidden ones too; a text file is one sheet. */
  public static List<TableSheet> read(InputFile file) {
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case TEXT -> List.of(new TableSheet("", false, SeparatedText.rows(file)));
      case XLSX, XLS -> Workbooks.read(file).stream().map(TableFile::sheet).toList();
      default ->
          throw new BadInputException(
              Text.of("input.table:table_file.save_csv_tsv_xlsx", file.name(), kind.description()));
    };
  }

  private static TableSheet sheet(Worksheet sheet) {
    List<TableRow> rows = new ArrayList<>();
    for (int r = 0; r < sheet.rows().size(); r++) {
      List<SheetCell> cells = sheet.rows().get(r);
      if (!cells.isEmpty()) {
        rows.add(new TableRow(sheet.name(), r + 1, cells, sheet.hiddenRows().contains(r)));
      }
    }
    return new TableSheet(sheet.name(), sheet.hidden(), List.copyOf(rows));
  }
}
