package partproof.board.signal;

import java.util.List;
import java.util.Set;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;

/** How the board holds a gate's input. */
enum Strap {
  HIGH,
  LOW,
  /** It is driven, open, or left to an option. */
  FREE;

  /** Of the rails, only the gate's own and those named for a voltage count: VBUS comes and goes. */
  static Strap of(String net, Component gate, Set<String> supplies, Nets nets) {
    if (NetNames.isGround(net)) {
      return LOW;
    }
    if (supplies.contains(net)
        || (nets.isPower(net) && NetNames.plain(net).matches("\\+?\\d[\\d.]*V\\d*"))) {
      return HIGH;
    }
    if (nets.isPower(net) || !nets.unfittedOn(net).isEmpty()) {
      return FREE;
    }
    List<Component> others =
        nets.on(net).stream()
            .map(Terminal::component)
            .filter(other -> !other.equals(gate) && nets.kind(other) != Kind.CAPACITOR)
            .limit(2)
            .toList();
    return others.size() == 1 && nets.isInSeries(others.get(0))
        ? others.get(0).nets().stream()
            .filter(far -> !far.equals(net) && (nets.isPower(far) || supplies.contains(far)))
            .map(far -> of(far, gate, supplies, nets))
            .findFirst()
            .orElse(FREE)
        : FREE;
  }
}
