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
 */
public record LogicFamily(Output output, double volts, Form form) {
  public enum Form {
    /** A controller by itself. */
    CHIP,
    /** A controller on a board of its own, as a rule with a USB socket. */
    MODULE,
    /** A buffer or a translator. */
    GATE,
    TRANSISTOR
  }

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

  /** By the first of its {@link #names} that is known. */
  public static Optional<LogicFamily> of(Component component) {
    return names(component).flatMap(name -> named(name).stream()).findFirst();
  }

  /** What is ordered, then the value, then the footprint. */
  public static Stream<String> names(Component component) {
    return Stream.concat(
        component.codes().stream(), Stream.of(component.value(), component.footprint()));
  }

  public static Optional<LogicFamily> named(String name) {
    String plain = name.toUpperCase(Locale.ROOT).replaceAll("[\\s_]+", "-");
    return ALL.stream()
        .filter(family -> family.getKey().matcher(plain).find())
        .findFirst()
        .map(Map.Entry::getValue);
  }

  public static boolean isGate(Component component) {
    return is(component, Form.GATE);
  }

  public static boolean isModule(Component component) {
    return is(component, Form.MODULE);
  }

  public static boolean isController(Component component) {
    return of(component)
        .filter(family -> family.form == Form.CHIP || family.form == Form.MODULE)
        .isPresent();
  }

  private static boolean is(Component component, Form form) {
    return of(component).filter(family -> family.form == form).isPresent();
  }

  private static LogicFamily of(List<String> row) {
    Form form = Form.valueOf(row.get(2).toUpperCase(Locale.ROOT));
    return Character.isDigit(row.get(1).charAt(0))
        ? new LogicFamily(Output.FIXED, Double.parseDouble(row.get(1)), form)
        : new LogicFamily(
            Output.valueOf(row.get(1).toUpperCase(Locale.ROOT).replace('-', '_')), 0, form);
  }
}
