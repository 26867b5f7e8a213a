package partproof.board.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;

/** Who is on which net. Components that are not fitted are on none. */
public final class Nets {
  /** A driver, an input, a resistor and a test point. */
  private static final int MOST_ON_A_SIGNAL = 4;

  private final Map<String, List<Terminal>> fitted = new HashMap<>();
  private final Map<String, List<Terminal>> unfitted = new HashMap<>();
  private final Map<Component, Kind> kinds = new HashMap<>();
  private final Map<String, Boolean> power = new HashMap<>();
  private final Map<String, Set<String>> signals = new HashMap<>();

  private final Set<Component> cut = new HashSet<>();

  public Nets(Board board) {
    for (Component component : board.components()) {
      for (Pad pad : component.pads()) {
        if (!pad.net().isEmpty()) {
          (component.fitted() ? fitted : unfitted)
              .computeIfAbsent(pad.net(), net -> new ArrayList<>())
              .add(new Terminal(component, pad));
        }
      }
    }
  }

  public List<Terminal> on(String net) {
    return fitted.getOrDefault(net, List.of());
  }

  /** The pads on it of components marked do-not-populate. */
  public List<Terminal> unfittedOn(String net) {
    return unfitted.getOrDefault(net, List.of());
  }

  public Set<String> names() {
    return fitted.keySet();
  }

  public Kind kind(Component component) {
    return kinds.computeIfAbsent(component, Kind::of);
  }

  /** Whether its name makes it a supply or a ground, and what is on it does not deny that. */
  public boolean isPower(String net) {
    return power.computeIfAbsent(
        net, name -> NetNames.isGround(name) || (NetNames.isSupply(name) && !mayBeASignal(name)));
  }

  /** A shifted data line is often named LED_5V. It has few pads, no capacitor and no supply pin. */
  public boolean mayBeASignal(String net) {
    return !NetNames.isBareRail(net)
        && on(net).stream().map(Terminal::component).distinct().limit(MOST_ON_A_SIGNAL + 1).count()
            <= MOST_ON_A_SIGNAL
        && on(net).stream()
            .noneMatch(
                terminal ->
                    kind(terminal.component()) == Kind.CAPACITOR
                        || PinNames.isSupply(terminal.pad().function()));
  }

  /** Whether data passes through it. */
  public boolean isInSeries(Component component) {
    return (kind(component) == Kind.RESISTOR || kind(component) == Kind.LINK)
        && !cut.contains(component);
  }

  /** A net that is known to supply a part is a rail, whatever its name. */
  public void takeAsRail(String net) {
    if (!net.isEmpty() && !isPower(net)) {
      power.put(net, true);
      signals.clear();
    }
  }

  /** From now on, a signal is not followed through these components. */
  public void cutAt(List<Component> components) {
    if (cut.addAll(components)) {
      signals.clear();
    }
  }

  /** A pad of a component marked do-not-populate, which could bring a net its signal. */
  public Optional<Terminal> unfittedOnSignal(String net) {
    return isPower(net)
        ? Optional.empty()
        : signal(net).stream().flatMap(each -> unfittedOn(each).stream()).findFirst();
  }

  /** The pads on a net's signal that could drive it, leaving out those of the loads. */
  public List<Terminal> feeders(String input, Set<Component> loads) {
    return isPower(input)
        ? List.of()
        : onSignal(input)
            .filter(
                terminal -> !loads.contains(terminal.component()) && canFeed(terminal.component()))
            .toList();
  }

  /** A diode to a rail only clamps; one in series passes data on. A plated hole takes a wire. */
  private boolean canFeed(Component component) {
    return switch (kind(component)) {
      case CONNECTOR, HOLE, OTHER -> true;
      case DIODE -> component.nets().stream().noneMatch(this::isPower);
      case CAPACITOR, RESISTOR, LINK -> false;
    };
  }

  /** Every pad on the {@link #signal} of a net. */
  public Stream<Terminal> onSignal(String net) {
    return signal(net).stream().flatMap(each -> on(each).stream());
  }

  /** The net and those that series resistors and ferrites join to it. Pull-ups lead nowhere. */
  public Set<String> signal(String net) {
    Set<String> known = signals.get(net);
    if (known != null) {
      return known;
    }
    Set<String> joined =
        isPower(net)
            ? Set.of(net)
            : reach(net, terminal -> isInSeries(terminal.component()), other -> !isPower(other));
    joined.forEach(each -> signals.put(each, joined));
    return joined;
  }

  /**
   * The nets that can be reached from one, nearest first, through components and into nets that are
   * accepted.
   */
  public Set<String> reach(String from, Predicate<Terminal> through, Predicate<String> into) {
    Set<String> reached = new LinkedHashSet<>(List.of(from));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Terminal terminal : on(open.remove())) {
        if (through.test(terminal)) {
          terminal.component().nets().stream()
              .filter(net -> into.test(net) && reached.add(net))
              .forEach(open::add);
        }
      }
    }
    return reached;
  }
}
