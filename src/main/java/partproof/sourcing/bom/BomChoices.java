package partproof.sourcing.bom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Heading;
import partproof.input.table.TableFile;
import partproof.text.Text;

/**
 * How a person wants a BOM read: which column holds what, and which variant of the board.
 *
 * @param variant empty if none was chosen
 */
public record BomChoices(ColumnMap map, String variant) {
  public static final BomChoices NONE = new BomChoices(ColumnMap.NONE, "");
  public static final String MAP = "map";
  public static final String VARIANT = "variant";
  public static final List<String> NAMES = List.of(MAP, VARIANT);

  /** From the options of a saved report or design. */
  public static BomChoices of(Map<String, String> options) {
    return new BomChoices(
        ColumnMap.parse(options.getOrDefault(MAP, "").lines().toList()),
        options.getOrDefault(VARIANT, "").strip());
  }

  /** As they are saved, without the blank ones. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    options.put(MAP, String.join("\n", map.typed()));
    options.put(VARIANT, variant);
    options.values().removeIf(String::isBlank);
    return options;
  }

  /** These, and the earlier ones where these say nothing. */
  public BomChoices over(BomChoices earlier) {
    Map<String, String> entries = new LinkedHashMap<>(map.entries());
    earlier.map.entries().forEach(entries::putIfAbsent);
    return new BomChoices(new ColumnMap(entries), variant.isEmpty() ? earlier.variant : variant);
  }

  /** For a check that was given no BOM, where they would seem to have been followed. */
  public void requireNone() {
    if (!equals(NONE)) {
      throw new BadInputException(Text.of("sourcing.bom:bom_choices.variant_column_chosen_but"));
    }
  }

  /**
   * Without the columns that were mapped by number, since another file may order them otherwise.
   */
  public BomChoices forAnotherFile() {
    return new BomChoices(mapOf(name -> !name.matches("#\\d+")), variant);
  }

  /**
   * Of a mapping that another file shares, the entries that name a column of a BOM, and those that
   * ignore one of this file's headings.
   */
  public BomChoices meantFor(InputFile bom) {
    if (map.entries().isEmpty()) {
      return this;
    }
    Set<String> cells = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    TableFile.read(bom).stream()
        .flatMap(sheet -> sheet.rows().stream())
        .forEach(row -> row.texts().forEach(text -> cells.add(Heading.plain(text))));
    return new BomChoices(
        mapOf(
            name -> {
              String column = map.entries().getOrDefault(name, "");
              return BomFormat.headed(column).isPresent()
                  || (column.equalsIgnoreCase(ColumnMap.IGNORE) && cells.contains(name));
            }),
        variant);
  }

  public ColumnMap mapOf(Predicate<String> names) {
    Map<String, String> entries = new LinkedHashMap<>(map.entries());
    entries.keySet().removeIf(names.negate());
    return new ColumnMap(entries);
  }
}
