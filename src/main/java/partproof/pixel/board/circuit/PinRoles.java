package partproof.pixel.board.circuit;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import partproof.board.circuit.PinNames;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Pin.Role;

/** The roles that symbols and footprints give pads by name. */
final class PinRoles {
  private static final Map<Role, Pattern> NAMES = new EnumMap<>(Role.class);

  static {
    Map.of(
            Role.GND, "GND|VSS|G|-",
            Role.DIN, "S?DIN?1?|D_IN?|(?:DATA_?)?IN|I",
            Role.DOUT, "S?DO(?:UT?)?|D_O(?:UT)?|(?:DATA_?)?OUT|O",
            Role.CIN, "C(?:L?K)?_?IN?",
            Role.COUT, "C(?:L?K)?_?O(?:UT)?",
            Role.BIN, "BIN?|DIN2|FDIN",
            Role.BOUT, "BO(?:UT)?",
            Role.NC, "N/?C")
        .forEach((role, names) -> NAMES.put(role, Pattern.compile(names)));
  }

  private PinRoles() {}

  /** By pad name, for those pads whose function or own name is a role. */
  static Map<String, Role> of(Component component) {
    Map<String, Role> roles = new LinkedHashMap<>();
    for (Pad pad : component.pads()) {
      role(pad.function())
          .or(() -> role(pad.name()))
          .ifPresent(role -> roles.put(pad.name(), role));
    }
    // KiCad drops the function of an open pad, such as the last output.
    Set<String> open = new HashSet<>(component.padNames());
    open.removeAll(roles.keySet());
    if (open.size() == 1
        && Set.copyOf(roles.values()).equals(Set.of(Role.VDD, Role.GND, Role.DIN))
        && component.pads().stream()
            .allMatch(
                pad -> !open.contains(pad.name()) || (pad.net() + pad.function()).isEmpty())) {
      roles.put(open.iterator().next(), Role.DOUT);
    }
    return roles;
  }

  static boolean areComplete(Map<String, Role> roles) {
    return roles.values().containsAll(List.of(Role.VDD, Role.GND, Role.DIN, Role.DOUT));
  }

  static Optional<Role> role(String name) {
    if (PinNames.isSupply(name)) {
      return Optional.of(Role.VDD);
    }
    String plain = PinNames.plain(name);
    return NAMES.entrySet().stream()
        .filter(names -> names.getValue().matcher(plain).matches())
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
