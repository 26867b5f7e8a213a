package partproof.sourcing.bom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Heading;
import partproof.input.table.TableFile;
import partproof.text.Text;

/**
 * How a person wants a BOM read: which column holds what, which variant of the board, and which
 * part a doubtful text means.
 *
 * @param variant empty if none was chosen
 * @param matches the part that was accepted for each text
 */
public record BomChoices(ColumnMap map, String variant, Map<String, String> matches) {
  public static final BomChoices NONE = new BomChoices(ColumnMap.NONE, "", Map.of());
  public static final String MAP = "map";
  public static final String VARIANT = "variant";
  public static final String MATCH = "match";
  public static final List<String> NAMES = List.of(MAP, VARIANT, MATCH);

  /** From the options of a saved report or design. */
  public static BomChoices of(Map<String, String> options) {
    return new BomChoices(
        ColumnMap.parse(options.getOrDefault(MAP, "").lines().toList()),
        options.getOrDefault(VARIANT, "").strip(),
        matches(options.getOrDefault(MATCH, "")));
  }

  private static Map<String, String> matches(String typed) {
    Map<String, String> matches = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String entry : typed.lines().filter(line -> !line.isBlank()).toList()) {
      int sign = entry.lastIndexOf('=');
      if (sign < 0 || entry.substring(0, sign).isBlank() || entry.substring(sign + 1).isBlank()) {
        throw new BadInputException(
            Text.of("sourcing.bom:bom_choices.match_takes_text_bom", entry));
      }
      matches.put(entry.substring(0, sign).strip(), entry.substring(sign + 1).strip());
    }
    return matches;
  }

  /** The part that was accepted for a text, in any letter case. */
  public Optional<String> accepted(String text) {
    return Optional.ofNullable(matches.get(text));
  }

  /** As they are saved, without the blank ones. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    options.put(MAP, String.join("\n", map.typed()));
    options.put(VARIANT, variant);
    options.put(
        MATCH, matches.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n")));
    options.values().removeIf(String::isBlank);
    return options;
  }

  /** These, and the earlier ones where these say nothing. */
  public BomChoices over(BomChoices earlier) {
    Map<String, String> entries = new LinkedHashMap<>(map.entries());
    earlier.map.entries().forEach(entries::putIfAbsent);
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(earlier.matches);
    all.putAll(matches);
    return new BomChoices(
        new ColumnMap(entries), variant.isEmpty() ? earlier.variant : variant, all);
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
    return new BomChoices(mapOf(name -> !name.matches("#\\d+")), variant, matches);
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
        variant,
        matches);
  }

  public ColumnMap mapOf(Predicate<String> names) {
    Map<String, String> entries = new LinkedHashMap<>(map.entries());
    entries.keySet().removeIf(names.negate());
    return new ColumnMap(entries);
  }
}
