package partproof.pixel.board.circuit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Pin.Role;

/**
 * What the design means each pad of a pixel to be.
 *
 * @param byPad by the pad's name
 * @param swapped the supply pads are wired against the part's numbers while the data pads are not
 *     known to be: a reversed supply, unless the footprint is numbered its own way
 */
public record Roles(Map<String, Role> byPad, From from, boolean swapped) {

  /** Where the roles were read. */
  public enum From {
    PIN_NAMES,
    NUMBERS,
    WIRING,
    /** The wiring shows the supply, but not which way the data runs. */
    GUESS
  }

  /**
   * The roles that can be told without following the chain: from the pins' names, or from the
   * part's pin numbers where the supply is wired as those say.
   */
  static Optional<Roles> stated(List<Component> group, Nets nets, Map<String, Role> numbered) {
    Map<String, Role> named = PinRoles.of(group.get(0));
    if (PinRoles.areComplete(named)) {
      return Optional.of(
          new Roles(named, From.PIN_NAMES, exchanged(named, Role.VDD, Role.GND).equals(numbered)));
    }
    return !numbered.isEmpty() && matchTheWiring(numbered, group, nets)
        ? Optional.of(new Roles(numbered, From.NUMBERS, false))
        : Optional.empty();
  }

  /**
   * With four pads, the supply must be where the numbers say. With more, it is enough that no data
   * pin is on a supply.
   */
  private static boolean matchTheWiring(
      Map<String, Role> numbered, List<Component> group, Nets nets) {
    BiPredicate<Role, Predicate<String>> isOn =
        (role, test) ->
            numbered.entrySet().stream()
                .anyMatch(
                    pad -> pad.getValue() == role && Wiring.mostly(group, pad.getKey(), test));
    if (isOn.test(Role.VDD, NetNames::isSupply) && isOn.test(Role.GND, NetNames::isGround)) {
      return true;
    }
    Optional<Wiring> wiring = numbered.size() == 4 ? Wiring.of(group, nets) : Optional.empty();
    return wiring
        .map(
            wired ->
                numbered.get(wired.supply()) == Role.VDD
                    && numbered.get(wired.ground()) == Role.GND)
        .orElseGet(
            () ->
                Stream.of(Role.DIN, Role.DOUT, Role.CIN, Role.COUT)
                    .noneMatch(
                        role ->
                            isOn.test(role, net -> nets.isPower(net) && !NetNames.isGround(net))));
  }

  static Roles wired(
      List<Component> group,
      Nets nets,
      Map<String, Role> numbered,
      Map<Component, Map<String, Role>> known) {
    Wiring wiring = Wiring.of(group, nets).orElse(null);
    if (wiring == null) {
      Map<String, Role> supplies = new HashMap<>();
      group.get(0).pads().stream()
          .filter(pad -> nets.isPower(pad.net()))
          .forEach(
              pad -> supplies.put(pad.name(), NetNames.isGround(pad.net()) ? Role.GND : Role.VDD));
      return new Roles(supplies, From.GUESS, false);
    }
    Optional<String> input = wiring.input(group, nets, known);
    boolean swapped =
        numbered.get(wiring.supply()) == Role.GND
            && numbered.get(wiring.ground()) == Role.VDD
            && input.filter(pad -> numbered.get(pad) != Role.DIN).isEmpty();
    return new Roles(
        wiring.roles(input.orElse(wiring.data().get(0))),
        input.isPresent() ? From.WIRING : From.GUESS,
        swapped);
  }

  static Map<String, Role> exchanged(Map<String, Role> byPad, Role one, Role other) {
    Map<String, Role> roles = new LinkedHashMap<>(byPad);
    roles.replaceAll((pad, role) -> role == one ? other : role == other ? one : role);
    return roles;
  }

  /** A part's pins by pad name; empty unless the pads are exactly those. */
  public static Map<String, Role> numbered(Component component, List<Role> pins) {
    Map<String, Role> roles = new LinkedHashMap<>();
    for (String pad : component.padNames()) {
      int number = Pad.number(pad);
      if (number >= 1 && number <= pins.size()) {
        roles.put(pad, pins.get(number - 1));
      }
    }
    return roles.size() == pins.size()
            && roles.size() == component.padNames().size()
            && PinRoles.areComplete(roles)
        ? roles
        : Map.of();
  }

  /** From pin 1 on; empty if the sheet leaves one out or disputes one. */
  public static List<Role> of(Part part) {
    List<Pin> pins = part.sheet().pins();
    boolean whole =
        IntStream.range(0, pins.size())
            .allMatch(
                i ->
                    pins.get(i).number() == i + 1
                        && part.parameter("pin." + (i + 1))
                            .filter(pin -> pin.readings().size() == 1)
                            .isPresent());
    return whole ? pins.stream().map(Pin::role).toList() : List.of();
  }
}
