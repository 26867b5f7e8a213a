package partproof.pixel.board.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Pin.Role;

/**
 * What the nets say about components that are all alike.
 *
 * @param data the two pads that carry the data
 * @param links how many nets join one's data pad to the other data pad of the next
 */
record Wiring(String supply, String ground, List<String> data, int links) {
  private static final Pattern CLOCK = Pattern.compile("(?i).*(?:CLK|SCK|CLOCK|\\bCK?[IO]\\b).*");

  /**
   * Empty unless most have one pad on a ground and one on a supply. Of more than two other pads,
   * the data's are the pair that links the most.
   */
  static Optional<Wiring> of(List<Component> group, Nets nets) {
    List<String> pads = new ArrayList<>(group.get(0).padNames());
    Optional<String> ground =
        pads.stream().filter(pad -> mostly(group, pad, NetNames::suggestsGround)).findFirst();
    ground.ifPresent(pads::remove);
    // An unnamed supply is the net that joins the most.
    Optional<String> supply =
        pads.stream()
            .filter(pad -> mostly(group, pad, NetNames::isSupply))
            .max(Comparator.comparing(pad -> mostly(group, pad, net -> !nets.mayBeASignal(net))))
            .or(
                () ->
                    pads.stream()
                        .filter(
                            pad ->
                                mostly(
                                    group,
                                    pad,
                                    net -> nets.on(net).size() >= 3 && !NetNames.isGround(net)))
                        .max(
                            Comparator.comparingInt(
                                pad -> nets.on(net(group.get(0), pad)).size())));
    supply.ifPresent(pads::remove);
    if (ground.isEmpty() || supply.isEmpty()) {
      return Optional.empty();
    }
    List<Wiring> pairs = new ArrayList<>();
    for (int i = 0; i < pads.size(); i++) {
      for (String second : pads.subList(i + 1, pads.size())) {
        List<String> pair = List.of(pads.get(i), second);
        pairs.add(new Wiring(supply.get(), ground.get(), pair, countLinks(group, pair, nets)));
      }
    }
    return pairs.stream()
        .filter(wiring -> pairs.size() == 1 || wiring.links > 0)
        .max(
            Comparator.comparing((Wiring wiring) -> !wiring.isClock(group))
                .thenComparingInt(Wiring::links));
  }

  private static int countLinks(List<Component> group, List<String> pads, Nets nets) {
    Set<String> firsts =
        group.stream()
            .map(one -> net(one, pads.get(0)))
            .filter(net -> !net.isEmpty() && !nets.isPower(net))
            .collect(Collectors.toSet());
    return (int)
        group.stream()
            .filter(one -> !net(one, pads.get(0)).equals(net(one, pads.get(1))))
            .map(one -> net(one, pads.get(1)))
            .distinct()
            .filter(net -> nets.signal(net).stream().anyMatch(firsts::contains))
            .count();
  }

  private boolean isClock(List<Component> group) {
    return group.stream()
        .anyMatch(one -> data.stream().anyMatch(pad -> CLOCK.matcher(net(one, pad)).matches()));
  }

  /** The data pad that is the input, as the ends of the chains show; empty if they do not. */
  Optional<String> input(
      List<Component> group, Nets nets, Map<Component, Map<String, Role>> known) {
    Set<Component> own = new HashSet<>(group);
    int lead = 0;
    for (Component component : group) {
      lead +=
          likeAnInput(component, data.get(0), own, nets, known)
              - likeAnInput(component, data.get(1), own, nets, known);
    }
    return lead == 0 ? Optional.empty() : Optional.of(data.get(lead > 0 ? 0 : 1));
  }

  Map<String, Role> roles(String input) {
    return Map.of(
        supply,
        Role.VDD,
        ground,
        Role.GND,
        input,
        Role.DIN,
        data.get(1 - data.indexOf(input)),
        Role.DOUT);
  }

  /** Whether the tool named a net after its DIN or DOUT. */
  boolean namesADataPin(Component component) {
    return data.stream()
        .flatMap(pad -> namedRole(component, pad).stream())
        .anyMatch(role -> role == Role.DIN || role == Role.DOUT);
  }

  /** The tool's own name for a net, such as Net-(D1-DOUT), gives away a pin's function. */
  private static Optional<Role> namedRole(Component component, String pad) {
    return NetNames.sourcePin(net(component, pad))
        .filter(pin -> pin.reference().equalsIgnoreCase(component.reference()))
        .flatMap(pin -> PinRoles.role(pin.function()));
  }

  private static int likeAnInput(
      Component component,
      String pad,
      Set<Component> own,
      Nets nets,
      Map<Component, Map<String, Role>> known) {
    String net = net(component, pad);
    Optional<Role> named = namedRole(component, pad);
    if (named.isPresent()) {
      return named.get() == Role.DIN ? 4 : -4;
    }
    if (nets.isPower(net)) {
      return 0;
    }
    List<Terminal> others =
        nets.onSignal(net).filter(other -> !other.component().equals(component)).toList();
    if (others.stream().anyMatch(other -> own.contains(other.component()))) {
      return 0;
    }
    for (Terminal other : others) {
      Role role = known.getOrDefault(other.component(), Map.of()).get(other.pad().name());
      if (role == Role.DOUT || role == Role.DIN) {
        return role == Role.DOUT ? 4 : -4;
      }
    }
    if (others.stream()
        .anyMatch(
            other ->
                nets.kind(other.component()) == Kind.OTHER
                    && other.component().padNames().size() > 4)) {
      return 3;
    }
    int byName = NetNames.isOutput(net) ? -2 : NetNames.isInput(net) ? 2 : 0;
    return byName + (others.isEmpty() ? -1 : nets.signal(net).size() > 1 ? 1 : 0);
  }

  static boolean mostly(List<Component> group, String pad, Predicate<String> test) {
    return 2 * group.stream().map(component -> net(component, pad)).filter(test).count()
        > group.size();
  }

  private static String net(Component component, String pad) {
    return component.pads().stream()
        .filter(each -> each.name().equals(pad) && !each.net().isEmpty())
        .map(Pad::net)
        .findFirst()
        .orElse("");
  }
}
