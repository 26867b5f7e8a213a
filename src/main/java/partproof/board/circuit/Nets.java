package partproof.board.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;

/** Who is on which net. Components that are not fitted are on none. */
public final class Nets {
  private final Map<String, List<Terminal>> fitted = new HashMap<>();
  private final Map<String, List<Terminal>> unfitted = new HashMap<>();
  private final Map<Component, Kind> kinds = new HashMap<>();
  private final Map<String, Boolean> power = new HashMap<>();
  private final Map<String, Set<String>> signals = new HashMap<>();

  Nets(Board board) {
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

  /** Whether its name makes it a supply or a ground. */
  public boolean isPower(String net) {
    return power.computeIfAbsent(net, name -> NetNames.isGround(name) || NetNames.isSupply(name));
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
            : reach(
                net,
                component -> kind(component) == Kind.RESISTOR || kind(component) == Kind.LINK,
                other -> !isPower(other));
    joined.forEach(each -> signals.put(each, joined));
    return joined;
  }

  /**
   * The nets that can be reached from one, nearest first, through components and into nets that are
   * accepted.
   */
  public Set<String> reach(String from, Predicate<Component> through, Predicate<String> into) {
    Set<String> reached = new LinkedHashSet<>(List.of(from));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Terminal terminal : on(open.remove())) {
        if (through.test(terminal.component())) {
          terminal.component().nets().stream()
              .filter(net -> into.test(net) && reached.add(net))
              .forEach(open::add);
        }
      }
    }
    return reached;
  }
}
