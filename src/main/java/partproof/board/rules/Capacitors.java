package partproof.board.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Kind;
import partproof.board.circuit.Terminal;
import partproof.board.level.Supply;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.part.Category;
import partproof.part.Pin;
import partproof.part.passive.Passive;

/** The capacitors from each rail to ground, and where they are. */
public final class Capacitors {
  /**
   * In mm, from a supply pad to the capacitor's. Sheets give no figure; this is common practice.
   */
  public static final double REACH = 10;

  private final Circuit circuit;
  private final Map<String, Bank> banks = new HashMap<>();
  private final Map<List<String>, Passive> described = new HashMap<>();

  /** A square of the board, so that only neighbours are measured. */
  private record Cell(long x, long y) {
    static Cell of(Point point) {
      return new Cell((long) Math.floor(point.x() / REACH), (long) Math.floor(point.y() / REACH));
    }
  }

  /** Where some capacitors' pads are. */
  public static final class Places {
    private final Map<Cell, List<Point>> cells;

    public Places(List<Terminal> pads) {
      cells =
          pads.stream()
              .map(each -> each.pad().at())
              .filter(Objects::nonNull)
              .collect(Collectors.groupingBy(Cell::of));
    }

    /** As in a netlist. */
    public boolean isEmpty() {
      return cells.isEmpty();
    }

    public boolean areNear(Pad pad) {
      Point at = pad.at();
      if (at == null) {
        return false;
      }
      Cell cell = Cell.of(at);
      return IntStream.range(0, 9)
          .mapToObj(i -> new Cell(cell.x() + i % 3 - 1, cell.y() + i / 3 - 1))
          .flatMap(near -> cells.getOrDefault(near, List.of()).stream())
          .anyMatch(capacitor -> capacitor.distance(at) <= REACH + 1e-6);
    }
  }

  /**
   * Those on one rail.
   *
   * @param microfarads their sum; infinite if a value is not known
   */
  record Bank(int count, double microfarads, Places places) {}

  Capacitors(Circuit circuit) {
    this.circuit = circuit;
  }

  /** A regulator's output pin, else the net that it is found to feed. */
  static Optional<String> outputOf(Fitted fitted, Circuit circuit) {
    return RatingRule.only(fitted.pads(Pin.Type.POWER_OUT).toList())
        .or(
            () ->
                fitted.pads("SW").stream()
                    .flatMap(pad -> circuit.nets().on(pad.net()).stream())
                    .flatMap(each -> each.component().nets().stream())
                    .flatMap(net -> circuit.rails().supplies(net).stream())
                    .filter(supply -> supply.component().equals(fitted.component()))
                    .map(Supply::net)
                    .findFirst());
  }

  /** Whatever their other end is on, since a ground may have any name. */
  Bank on(String net) {
    Set<String> rail = circuit.rails().joined(net);
    return banks.computeIfAbsent(
        rail.stream().findFirst().orElse(net),
        key -> {
          List<Terminal> pads =
              rail.stream()
                  .flatMap(each -> circuit.nets().on(each).stream())
                  .filter(each -> isOne(each.component()))
                  .toList();
          List<Component> all = pads.stream().map(Terminal::component).distinct().toList();
          return new Bank(
              all.size(),
              all.stream()
                  .mapToDouble(each -> describe(each).value().orElse(Double.POSITIVE_INFINITY))
                  .sum(),
              new Places(pads));
        });
  }

  /** Arrays, and footprints for two sizes, have more than two pads. */
  private boolean isOne(Component component) {
    return circuit.nets().kind(component) == Kind.CAPACITOR
        || component.reference().matches("(?i)[ET]?C[PE]?_?\\d+");
  }

  Passive describe(Component capacitor) {
    List<String> texts =
        Stream.concat(capacitor.codes().stream(), Stream.of(capacitor.value())).toList();
    return described.computeIfAbsent(texts, key -> Passive.of(Category.CAPACITOR, texts));
  }
}
