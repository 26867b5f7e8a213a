package partproof.board.read;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One use of a sheet in a schematic, with the nets that are named on it. */
final class SheetUse {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^{}]{1,80})}");

  /** No name is longer, and a longer text could swell a small file without end. */
  private static final int MAX_VARIABLE_CHARS = 200;

  final SchematicSheet sheet;
  final SchematicSheet root;
  final int depth;

  /** The identifiers of the sheets that lead here from the root, each after a slash. */
  final String ids;

  /** Their names, as a local net's name starts: {@code /Power/}. */
  final String path;

  final boolean fitted;
  final boolean onBoard;
  private final @Nullable SheetUse parent;
  private final String name;
  private final Map<String, String> variables;
  private final Map<String, SchematicNet> named = new HashMap<>();
  private final Map<String, SchematicNet> ports = new HashMap<>();

  /** A root, whose name is empty unless there are several. */
  SheetUse(SchematicSheet sheet, String name, Map<String, String> variables) {
    this.sheet = sheet;
    this.name = name;
    this.variables = variables;
    root = sheet;
    parent = null;
    depth = 0;
    ids = "";
    path = name.isEmpty() ? "/" : "/" + name + "/";
    fitted = true;
    onBoard = true;
  }

  SheetUse(SchematicSheet sheet, SheetUse parent, SchematicSheet.Child box) {
    this.sheet = sheet;
    this.parent = parent;
    name = box.name();
    variables = box.fields();
    root = parent.root;
    depth = parent.depth + 1;
    ids = parent.ids + "/" + box.item().text("uuid");
    path = parent.path + name + "/";
    fitted = parent.fitted && !box.item().text("dnp").equals("yes");
    onBoard = parent.onBoard && !box.item().text("on_board").equals("no");
  }

  /** On one sheet, labels of every kind and power symbols join if their texts are the same. */
  SchematicNet named(String text) {
    return named.computeIfAbsent(text, unused -> new SchematicNet());
  }

  /** Where a hierarchical label meets the pin of the sheet's box. */
  SchematicNet port(String text) {
    return ports.computeIfAbsent(text, unused -> new SchematicNet());
  }

  /** A text as KiCad shows it here. A symbol's own fields are variables too. */
  String shown(String text, Map<String, String> fields) {
    return KicadNames.plain(
        !text.contains("${")
            ? text
            : VARIABLE
                .matcher(text)
                .replaceAll(
                    found -> {
                      String value = fields.getOrDefault(found.group(1), variable(found.group(1)));
                      return Matcher.quoteReplacement(
                          value.isEmpty() || value.length() > MAX_VARIABLE_CHARS
                              ? found.group()
                              : value);
                    }));
  }

  private String variable(String key) {
    return switch (key) {
      case "SHEETNAME" -> name;
      case "SHEETPATH" -> path;
      default -> variables.getOrDefault(key, parent == null ? "" : parent.variable(key));
    };
  }
}
