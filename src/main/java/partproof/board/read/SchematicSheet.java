package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import partproof.input.InputFile;
import partproof.text.Text;

/** One {@code .kicad_sch} file, which a schematic may use several times. */
final class SchematicSheet {
  private static final Set<String> WANTED =
      Set.of(
          ("version uuid lib_symbols symbol power pin at name number hide jumper_pin_groups lib_id"
                  + " lib_name mirror unit convert body_style on_board dnp property instances project"
                  + " path reference value footprint wire bus pts xy junction no_connect label"
                  + " global_label hierarchical_label sheet bus_alias members symbol_instances")
              .split(" ", -1));

  /** The first versions of the format that differ from KiCad 6's. */
  private static final int KICAD_7 = 20220000;

  private static final int POWER_BY_VALUE = 20230221;

  /**
   * A symbol on the sheet.
   *
   * @param uses its reference and unit in each use of the sheet, by that use's path
   */
  record Symbol(Sexpr item, Map<String, String> fields, Map<String, Sexpr> uses) {}

  /** The box that stands for another sheet. */
  record Child(Sexpr item, String name, String file, Map<String, String> fields) {}

  final InputFile file;
  final List<Symbol> symbols = new ArrayList<>();
  final List<Child> children = new ArrayList<>();
  final Map<String, List<String>> busAliases = new HashMap<>();

  /** KiCad 6 keeps all references in the root sheet, by the path of each symbol. */
  final Map<String, Sexpr> symbolUses = new HashMap<>();

  private final Map<String, List<Sexpr>> items = new HashMap<>();
  private final Map<String, LibrarySymbol> library = new HashMap<>();
  private String uuid = "";
  private String project = "";
  private int version = Integer.MAX_VALUE;
  private int size;

  SchematicSheet(String path, InputFile file) {
    this.file = file;
    SexprParser.read(path, file.utf8(), WANTED, this::add);
  }

  private void add(Sexpr item) {
    item.place().requireFew(++size);
    switch (item.head()) {
      case "version" ->
          version = item.word(0).matches("\\d{8}") ? Integer.parseInt(item.word(0)) : version;
      case "uuid" -> uuid = item.word(0);
      case "lib_symbols" ->
          item.all("symbol").forEach(each -> library.put(each.word(0), new LibrarySymbol(each)));
      case "symbol" -> symbols.add(new Symbol(item, fields(item), uses(item)));
      case "sheet" -> children.add(child(item));
      case "bus_alias" -> busAliases.put(item.word(0), item.get("members").words());
      case "symbol_instances" -> item.all("path").forEach(use -> symbolUses.put(use.word(0), use));
      default -> items.computeIfAbsent(item.head(), unused -> new ArrayList<>()).add(item);
    }
  }

  private static Map<String, String> fields(Sexpr item) {
    Map<String, String> fields = new LinkedHashMap<>();
    item.all("property").forEach(field -> fields.putIfAbsent(field.word(0), field.word(1)));
    return fields;
  }

  /** Each is also kept without its root, which a copied project may have changed. */
  private Map<String, Sexpr> uses(Sexpr symbol) {
    Map<String, Sexpr> uses = new HashMap<>();
    for (Sexpr owner : symbol.get("instances").all("project")) {
      project = owner.word(0);
      for (Sexpr use : owner.all("path")) {
        uses.put(use.word(0), use);
        uses.putIfAbsent(belowRoot(use.word(0)), use);
      }
    }
    return uses;
  }

  private static String belowRoot(String path) {
    int slash = path.indexOf('/', 1);
    return slash < 0 || slash == path.length() - 1 ? "" : path.substring(slash);
  }

  /** KiCad 6 named the two fields in its user's language, but always wrote them first. */
  private static Child child(Sexpr item) {
    Map<String, String> fields = fields(item);
    List<String> values = new ArrayList<>(fields.values());
    values.addAll(List.of("", ""));
    return new Child(
        item,
        KicadNames.plain(fields.getOrDefault("Sheetname", values.get(0))),
        fields.getOrDefault("Sheetfile", values.get(1)),
        fields);
  }

  List<Sexpr> all(String head) {
    return items.getOrDefault(head, List.of());
  }

  LibrarySymbol drawing(Symbol symbol) {
    Sexpr item = symbol.item();
    String name = item.text(item.has("lib_name") ? "lib_name" : "lib_id");
    if (!library.containsKey(name)) {
      throw item.place()
          .bad(Text.of("board.read:schematic_sheet.symbol_not_file_so", Place.quoted(name)));
    }
    return Objects.requireNonNull(library.get(name));
  }

  /** Whether KiCad saved it as a part of a larger schematic, and never as a root. */
  boolean isSubSheet() {
    if (isKicad6()) {
      return symbolUses.isEmpty() && !all("hierarchical_label").isEmpty();
    }
    return symbols.stream().anyMatch(symbol -> !symbol.uses().isEmpty())
        && symbols.stream().noneMatch(symbol -> symbol.uses().containsKey(""));
  }

  boolean isKicad6() {
    return version < KICAD_7;
  }

  /** Before KiCad 8, a power symbol's pin named its net, whatever its value showed. */
  boolean namesPowerByValue() {
    return version >= POWER_BY_VALUE;
  }

  String uuid() {
    return uuid;
  }

  /** The name of a project that uses it; may be empty. */
  String project() {
    return project;
  }

  int size() {
    return size;
  }
}
