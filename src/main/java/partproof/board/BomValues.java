package partproof.board;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.BadInputException;
import partproof.part.passive.Passive;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomLine;
import partproof.text.Text;

/** Adds what a BOM says of each component to a board. */
public final class BomValues {
  private BomValues() {}

  /** What the BOM orders is what gets fitted, so its numbers and codes come before the board's. */
  public static Board added(Board board, Bom bom) {
    Map<String, List<BomLine>> lines = bom.byDesignator();
    if (board.components().stream()
        .noneMatch(
            component -> lines.containsKey(component.reference().toUpperCase(Locale.ROOT)))) {
      throw new BadInputException(
          Text.of("board:bom_values.none_references", bom.file(), board.file()));
    }
    List<Component> components =
        board.components().stream()
            .map(
                component ->
                    lines
                        .getOrDefault(component.reference().toUpperCase(Locale.ROOT), List.of())
                        .stream()
                        .max(Comparator.comparing(BomLine::fitted))
                        .map(line -> with(component, line))
                        .orElse(component))
            .toList();
    return new Board(board.file(), board.format(), components, board.outline());
  }

  /** A resistor or capacitor that was drawn with no value, as R or C, takes the BOM's. */
  private static String valueOf(Component component, BomLine line, String value) {
    if (!component.value().matches("[RCL]?(?:_Small)?")) {
      return component.value();
    }
    return value.isEmpty()
        ? line.passive().map(Passive::describe).orElse(component.value())
        : value;
  }

  private static Component with(Component component, BomLine line) {
    String value = line.values().stream().findFirst().orElse("");
    // A value that differs from the board's was put there on purpose.
    String changed =
        component.value().isEmpty() || value.equalsIgnoreCase(component.value()) ? "" : value;
    List<String> codes =
        Stream.of(List.of(line.number()), line.orderCodes(), List.of(changed), component.codes())
            .flatMap(List::stream)
            .filter(code -> !code.isEmpty())
            .distinct()
            .toList();
    return new Component(
        component.index(),
        component.reference(),
        component.copy(),
        valueOf(component, line, value),
        component.footprint().isEmpty() ? line.footprint() : component.footprint(),
        codes,
        component.pads(),
        component.side(),
        component.window(),
        component.fitted() && line.fitted(),
        component.line());
  }
}
