package partproof.board.signal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.Ohms;
import partproof.board.model.Component;

/** The resistors and links on one signal: in series, pulling it up, and pulling it down. */
final class Resistors {
  /** Stands for a link, whose conductance would be infinite. */
  private static final double WIRE_OHMS = 1e-3;

  private final Set<String> signal;
  private final Nets nets;
  private final List<Component> all;

  Resistors(Set<String> signal, Nets nets) {
    this.signal = signal;
    this.nets = nets;
    all =
        signal.stream()
            .flatMap(net -> nets.on(net).stream())
            .map(Terminal::component)
            .filter(component -> nets.isInSeries(component) && component.nets().size() == 2)
            .distinct()
            .toList();
  }

  /** The rails that it is pulled up to. */
  List<String> rails() {
    return pullUps().stream()
        .flatMap(resistor -> resistor.nets().stream())
        .filter(this::isRail)
        .toList();
  }

  /** Of all the pull-ups together; 0 if one's value is not known. */
  double pullUpOhms() {
    double siemens =
        pullUps().stream().mapToDouble(resistor -> 1 / Ohms.of(resistor).orElse(0.0)).sum();
    return siemens == 0 ? 0 : 1 / siemens;
  }

  private List<Component> pullUps() {
    return all.stream()
        .filter(resistor -> nets.kind(resistor) == Kind.RESISTOR)
        .filter(resistor -> resistor.nets().stream().anyMatch(this::isRail))
        .toList();
  }

  private boolean isRail(String net) {
    return nets.isPower(net) && !NetNames.isGround(net);
  }

  /**
   * The share of the high level that the pull-downs leave at a net; empty if a value is missing.
   *
   * @param source the net that is driven; empty where the pull-ups lift the line
   */
  Optional<Double> share(String source, String at) {
    if (all.stream().flatMap(each -> each.nets().stream()).noneMatch(NetNames::isGround)
        || at.equals(source)) {
      return Optional.of(1.0);
    }
    // Each net's conductance to each other, with "" for the high level and GND for ground.
    Map<String, Map<String, Double>> mesh = new HashMap<>();
    for (Component resistor : all) {
      Optional<Double> ohms =
          nets.kind(resistor) == Kind.LINK ? Optional.of(0.0) : Ohms.of(resistor);
      if (ohms.isEmpty()) {
        return Optional.empty();
      }
      List<String> ends =
          resistor.nets().stream()
              .map(
                  net ->
                      NetNames.isGround(net) ? "GND" : net.equals(source) || isRail(net) ? "" : net)
              .toList();
      join(mesh, ends.get(0), ends.get(1), 1 / Math.max(ohms.get(), WIRE_OHMS));
    }
    signal.stream().filter(net -> !net.equals(at)).forEach(net -> eliminate(mesh, net));
    Map<String, Double> left = mesh.getOrDefault(at, Map.of());
    double up = left.getOrDefault("", 0.0);
    return up == 0 ? Optional.empty() : Optional.of(up / (up + left.getOrDefault("GND", 0.0)));
  }

  /** The star-mesh transform: a net's resistors become resistors between its neighbours. */
  private static void eliminate(Map<String, Map<String, Double>> mesh, String net) {
    Map<String, Double> star = Map.copyOf(mesh.getOrDefault(net, Map.of()));
    double total = star.values().stream().mapToDouble(Double::doubleValue).sum();
    star.forEach(
        (one, first) -> {
          mesh.computeIfAbsent(one, key -> new HashMap<>()).remove(net);
          star.forEach((other, second) -> join(mesh, one, other, first * second / total / 2));
        });
  }

  private static void join(
      Map<String, Map<String, Double>> mesh, String one, String other, double siemens) {
    if (!one.equals(other)) {
      mesh.computeIfAbsent(one, key -> new HashMap<>()).merge(other, siemens, Double::sum);
      mesh.computeIfAbsent(other, key -> new HashMap<>()).merge(one, siemens, Double::sum);
    }
  }
}
