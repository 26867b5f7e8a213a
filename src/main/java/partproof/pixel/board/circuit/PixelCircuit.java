package partproof.pixel.board.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.board.circuit.Identities;
import partproof.board.circuit.Identity;
import partproof.board.circuit.Kind;
import partproof.board.circuit.Nets;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.PackageFamily;
import partproof.part.Pin.Role;
import partproof.part.Revisions;

/**
 * A board with its pixels and chains worked out.
 *
 * @param others the catalogue's parts among the components that are no pixels
 * @param bypasses resistors and links across pixels, which the chains leave out
 */
public record PixelCircuit(
    Board board,
    Nets nets,
    List<Pixel> pixels,
    List<Chain> chains,
    Map<Component, Identity> others,
    List<Component> bypasses) {
  public static PixelCircuit of(Board board, Identities identities) {
    identities.requireChoicesOn(board);
    Nets nets = new Nets(board);
    List<List<Component>> groups = Pixels.in(board, nets, identities);
    Map<Component, Map<String, Role>> known = new HashMap<>();
    Map<Component, Roles> roles = new HashMap<>();
    // Stated roles first, since they tell their neighbours which way the data runs.
    for (List<Component> group : groups) {
      Roles.stated(group, nets, numbered(group.get(0), identities))
          .ifPresent(stated -> assign(group, stated, roles, known));
    }
    for (List<Component> group : groups) {
      if (!roles.containsKey(group.get(0))) {
        assign(
            group,
            Roles.wired(group, nets, numbered(group.get(0), identities), known),
            roles,
            known);
      }
    }
    Map<Component, Component> asLed = new HashMap<>();
    groups.forEach(group -> group.forEach(led -> asLed.put(led, led)));
    List<Pixel> pixels = new ArrayList<>();
    Map<Component, Identity> others = new LinkedHashMap<>();
    for (Component component : board.components()) {
      Roles own = roles.get(component);
      if (own != null) {
        pixels.add(
            new Pixel(
                Pixels.ownPads(asLed.getOrDefault(component, component), own),
                identities.fitted(component, true).orElse(null),
                own,
                supply(component, own, nets)));
      } else if (component.fitted() && nets.kind(component) == Kind.OTHER) {
        identities.fitted(component, false).ifPresent(identity -> others.put(component, identity));
      }
    }
    pixels.stream()
        .filter(pixel -> pixel.roles().from() != Roles.From.GUESS)
        .forEach(pixel -> nets.takeAsRail(pixel.supply()));
    List<Component> bypasses = Bypasses.in(pixels, nets);
    nets.lift(bypasses);
    return new PixelCircuit(board, nets, pixels, Chain.all(pixels, nets), others, bypasses);
  }

  /** Every catalogue part on the board, once. */
  public List<Revisions> parts() {
    Map<String, Revisions> parts = new LinkedHashMap<>();
    Stream.concat(
            pixels.stream().map(Pixel::identity).filter(Objects::nonNull), others.values().stream())
        .forEach(
            identity -> parts.putIfAbsent(identity.part().chosen().reference(), identity.part()));
    return List.copyOf(parts.values());
  }

  private static void assign(
      List<Component> group,
      Roles own,
      Map<Component, Roles> roles,
      Map<Component, Map<String, Role>> known) {
    for (Component component : group) {
      roles.put(component, own);
      known.put(component, own.from() == Roles.From.GUESS ? Map.of() : own.byPad());
    }
  }

  /** By the part that the board was drawn for, which a chosen one does not rewire. */
  private static Map<String, Role> numbered(Component component, Identities identities) {
    Stream<List<Role>> ofFamilies =
        Stream.of(component.value(), component.footprint())
            .flatMap(name -> PackageFamily.named(name).stream())
            .map(PackageFamily::pins);
    return Stream.of(
            pins(identities.designed(component)),
            ofFamilies,
            pins(identities.fitted(component, true)))
        .flatMap(tables -> tables)
        .map(pins -> Roles.numbered(component, pins))
        .filter(roles -> !roles.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  private static Stream<List<Role>> pins(Optional<Identity> identity) {
    return identity.stream().map(Identity::pins);
  }

  /** Of two supply pins, the logic's is filtered on a small net of its own. */
  private static String supply(Component component, Roles roles, Nets nets) {
    return component.pads().stream()
        .filter(pad -> roles.byPad().get(pad.name()) == Role.VDD)
        .map(Pad::net)
        .max(Comparator.comparing(nets::isPower).thenComparingInt(net -> nets.on(net).size()))
        .orElse("");
  }
}
