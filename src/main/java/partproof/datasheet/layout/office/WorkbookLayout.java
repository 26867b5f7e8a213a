package partproof.datasheet.layout.office;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import partproof.datasheet.layout.Document;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.office.Emphasis;
import partproof.input.office.Workbooks;
import partproof.input.office.Worksheet;
import partproof.input.table.SheetCell;
import partproof.text.Text;

/** A workbook as a {@link Document}: what its visible sheets and rows show. */
public final class WorkbookLayout {
  /** Far beyond any datasheet; a larger workbook is a log or a stock list. */
  private static final int MAX_SLOTS = 200_000;

  private static final int MAX_COLUMNS = 256;

  private final String file;
  private int slots;

  private WorkbookLayout(String file) {
    this.file = file;
  }

  public static Document read(InputFile file) {
    WorkbookLayout layout = new WorkbookLayout(file.name());
    Flow flow = new Flow();
    for (Worksheet sheet : Workbooks.read(file)) {
      if (isExportedEvidence(sheet)) {
        throw new BadInputException(
            Text.of("layout.office:workbook_layout.export_partproof_not_datasheet", file.name()));
      }
      if (!sheet.hidden()) {
        String edge = sheet.name() + ", header or footer";
        sheet.running().forEach(text -> flow.running(new PlacedText(text, Emphasis.PLAIN, edge)));
        flow.grid(SideBySide.stacked(layout.rows(sheet)));
      }
    }
    return flow.document();
  }

  /** It quotes the sheets of several parts, which would be read as those of one. */
  private static boolean isExportedEvidence(Worksheet sheet) {
    return sheet.name().equals("Evidence")
        && sheet.rows().stream()
            .limit(1)
            .flatMap(List::stream)
            .limit(1)
            .anyMatch(cell -> cell.text().equals("Part"));
  }

  private List<GridRow> rows(Worksheet sheet) {
    int width = sheet.rows().stream().mapToInt(List::size).max().orElse(0);
    if (width > MAX_COLUMNS) {
      throw new BadInputException(
          Text.of("layout.office:workbook_layout.columns", file, MAX_COLUMNS));
    }
    List<List<PlacedText>> rows = new ArrayList<>();
    for (int r = 0; r < sheet.rows().size(); r++) {
      rows.add(new ArrayList<>());
      for (int c = 0; c < sheet.rows().get(r).size(); c++) {
        put(rows.get(r), c, entry(sheet, r, c));
      }
    }
    for (Worksheet.Region region : sheet.merged()) {
      PlacedText entry = entry(sheet, region.firstRow(), region.firstColumn());
      for (int r = region.firstRow(); r <= Math.min(region.lastRow(), rows.size() - 1); r++) {
        for (int c = region.firstColumn(); c <= Math.min(region.lastColumn(), width - 1); c++) {
          put(rows.get(r), c, entry);
        }
      }
    }
    return IntStream.range(0, rows.size())
        .filter(r -> !sheet.hiddenRows().contains(r))
        .mapToObj(r -> new GridRow(rows.get(r)))
        .toList();
  }

  private static PlacedText entry(Worksheet sheet, int row, int column) {
    SheetCell cell = sheet.cell(row, column);
    return new PlacedText(
        cell.struckOut() ? "" : cell.text(), cell.emphasis(), sheet.reference(row, column));
  }

  private void put(List<PlacedText> row, int column, PlacedText entry) {
    if (++slots > MAX_SLOTS) {
      throw new BadInputException(Text.of("layout.office:workbook_layout.cells", file, MAX_SLOTS));
    }
    while (row.size() <= column) {
      row.add(PlacedText.NONE);
    }
    row.set(column, entry);
  }
}
