package partproof.board.level;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.model.Component;
import partproof.part.DataFile;

/**
 * What sets the high level of a chip's outputs, from {@code logic-families.tsv}.
 *
 * @param volts of a {@link Output#FIXED} one
 * @param module a board of its own, as a rule with a USB socket
 */
public record LogicFamily(Output output, double volts, boolean module) {
  public enum Output {
    FIXED,
    SUPPLY,
    TTL,
    CMOS,
    SIDES,
    PULL_UP
  }

  private static final List<Map.Entry<Pattern, LogicFamily>> ALL =
      DataFile.rows(LogicFamily.class, "logic-families.tsv").stream()
          .map(row -> Map.entry(Pattern.compile(row.get(0)), of(row)))
          .toList();

  /** By what is ordered, else by the value, else by the footprint. */
  public static Optional<LogicFamily> of(Component component) {
    return Stream.concat(
            component.codes().stream(), Stream.of(component.value(), component.footprint()))
        .map(name -> name.toUpperCase(Locale.ROOT).replaceAll("[\\s_]+", "-"))
        .flatMap(name -> ALL.stream().filter(family -> family.getKey().matcher(name).find()))
        .findFirst()
        .map(Map.Entry::getValue);
  }

  private static LogicFamily of(List<String> row) {
    boolean module = row.get(2).equals("module");
    return Character.isDigit(row.get(1).charAt(0))
        ? new LogicFamily(Output.FIXED, Double.parseDouble(row.get(1)), module)
        : new LogicFamily(
            Output.valueOf(row.get(1).toUpperCase(Locale.ROOT).replace('-', '_')), 0, module);
  }
}
