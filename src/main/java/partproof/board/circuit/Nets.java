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
import partproof.part.Pin.Role;

/** Who is on which net. Components that are not fitted are on none. */
public final class Nets {
  /** A driver, a pixel, a resistor and a test point. */
  private static final int MOST_ON_A_SIGNAL = 4;

  private final Map<String, List<Terminal>> fitted = new HashMap<>();
  private final Map<String, List<Terminal>> unfitted = new HashMap<>();
  private final Map<Component, Kind> kinds = new HashMap<>();
  private final Map<String, Boolean> power = new HashMap<>();
  private final Map<String, Set<String>> signals = new HashMap<>();

  private final Set<Component> lifted = new HashSet<>();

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
                        || PinNames.role(terminal.pad().function()).equals(Optional.of(Role.VDD)));
  }

  /** Whether data passes through it. */
  public boolean isInSeries(Component component) {
    return (kind(component) == Kind.RESISTOR || kind(component) == Kind.LINK)
        && !lifted.contains(component);
  }

  /** A net that supplies pixels is a rail, whatever its name. */
  public void takeAsRail(String net) {
    if (!net.isEmpty() && !isPower(net)) {
      power.put(net, true);
      signals.clear();
    }
  }

  /** From now on, signals end at these. */
  public void lift(List<Component> components) {
    if (lifted.addAll(components)) {
      signals.clear();
    }
  }

  /** A pad of a component marked do-not-populate, which could bring a net its signal. */
  public Optional<Terminal> unfittedOnSignal(String net) {
    return isPower(net)
        ? Optional.empty()
        : signal(net).stream().flatMap(each -> unfittedOn(each).stream()).findFirst();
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
