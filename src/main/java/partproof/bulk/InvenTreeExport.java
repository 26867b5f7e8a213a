package partproof.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import partproof.bulk.ToolExport.Entry;
import partproof.input.BadInputException;
import partproof.input.table.Heading;
import partproof.input.table.TableRow;
import partproof.text.Text;

/** InvenTree's export of parts. Its Parameter Exporter adds a column for each template. */
final class InvenTreeExport {
  /**
   * Its own columns whose headings mean something else here: the category is an ID, the revision is
   * not a sheet's, and the units count the stock.
   */
  private static final Set<String> LOOKALIKES =
      Set.of("category", "revision", "units", "name", "categoryname");

  private InvenTreeExport() {}

  static Optional<ToolExport> of(String file, List<TableRow> rows) {
    TableRow header = rows.get(0);
    List<String> keys = header.texts().stream().map(Heading::key).toList();
    if (keys.containsAll(List.of("template", "data")) && !keys.contains("name")) {
      throw new BadInputException(
          Text.of("bulk:inven_tree_export.lists_inventree_parameters_id", file));
    }
    if (!keys.containsAll(List.of("name", "ipn", "purchaseable"))) {
      return Optional.empty();
    }
    ToolExport export = new ToolExport(file);
    int mpn = Math.max(keys.indexOf("mpn"), keys.indexOf("partnumber"));
    for (TableRow row : rows.subList(1, rows.size())) {
      if (row.cells().size() > keys.size()) {
        throw new BadInputException(
            Text.of(
                "bulk:part_table.in_column",
                row.place(),
                Text.of("input.table:header.more_cells_than_header")));
      }
      List<Entry> entries = new ArrayList<>();
      entries.add(
          Entry.of("Part number", row.text(row.text(mpn).isEmpty() ? keys.indexOf("name") : mpn)));
      entries.add(ToolExport.category(row.text(keys.indexOf("categoryname"))));
      for (int i = 0; i < keys.size(); i++) {
        // The parameters come last, so a second column of such a name is one of them.
        if (i != mpn && !(LOOKALIKES.contains(keys.get(i)) && keys.indexOf(keys.get(i)) == i)) {
          entries.add(new Entry(header.text(i), row.cell(i), ""));
        }
      }
      export.add(row.sheet(), row.number(), entries);
    }
    return Optional.of(export);
  }
}
