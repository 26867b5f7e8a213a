package partproof.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.TableFile;
import partproof.input.table.TableRow;
import partproof.text.Text;

/** The IDs that one InvenTree gave its parts and parameter templates, from its own exports. */
public final class InvenTreeIds {
  /** In place of the ID of a name that several records have. */
  private static final String SEVERAL = "";

  private final Map<String, String> parts = new HashMap<>();
  private final Map<String, String> templates = new HashMap<>();
  private final boolean given;

  /** Takes no files, or the exports of both kinds in any order. */
  public InvenTreeIds(List<InputFile> exports) {
    given = !exports.isEmpty();
    exports.forEach(this::add);
    if (given && (parts.isEmpty() || templates.isEmpty())) {
      throw new BadInputException(Text.of("exchange:inven_tree_ids.ids_take_two_inventree"));
    }
  }

  private void add(InputFile file) {
    List<TableRow> rows =
        TableFile.read(file).stream().limit(1).flatMap(sheet -> sheet.rows().stream()).toList();
    List<String> headings =
        rows.stream().limit(1).flatMap(row -> row.texts().stream()).map(InvenTreeIds::key).toList();
    int id = Math.max(headings.indexOf("id"), headings.indexOf("pk"));
    int name = headings.indexOf("name");
    boolean ofParts = headings.contains("ipn");
    if (id < 0 || name < 0 || !(ofParts || headings.contains("checkbox"))) {
      throw new BadInputException(
          Text.of("exchange:inven_tree_ids.not_inventree_export_parts", file.name()));
    }
    for (TableRow row : rows.subList(1, rows.size())) {
      if (!row.text(id).matches("\\d+")) {
        throw new BadInputException(
            Text.of("exchange:inven_tree_ids.no_id", file.name(), row.place(), row.text(id)));
      }
      (ofParts ? parts : templates)
          .merge(
              key(row.text(name)), row.text(id), (one, other) -> one.equals(other) ? one : SEVERAL);
    }
  }

  boolean areGiven() {
    return given;
  }

  /** Empty unless exactly one part has the name. */
  Optional<String> part(String name) {
    return Optional.ofNullable(parts.get(key(name))).filter(id -> !id.equals(SEVERAL));
  }

  Optional<String> template(String name) {
    return Optional.ofNullable(templates.get(key(name))).filter(id -> !id.equals(SEVERAL));
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
