package partproof.board.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.Ohms;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Pin;

/** What holds a net at a steady voltage: a rail, or resistors to one. */
public final class Ties {
  /**
   * A resistor on a net.
   *
   * @param far the net at its other end
   */
  record Pull(Component resistor, String far) {}

  /**
   * A net's voltage above ground while nothing drives it.
   *
   * @param ohms that it is held through; 0 on a rail
   */
  record Level(String rail, Voltage volts, double ohms) {}

  private final Rails rails;
  private final Map<Component, Fitted> parts;
  private final Nets nets;
  private final Map<String, Boolean> areRails = new HashMap<>();
  private final Map<String, List<Pull>> pulls = new HashMap<>();
  private final Map<String, Optional<Level>> levels = new HashMap<>();

  public Ties(Nets nets, Rails rails, Map<Component, Fitted> parts) {
    this.nets = nets;
    this.rails = rails;
    this.parts = parts;
  }

  /** Surely a supply. A name such as 12V_MON is not enough, since a divider may feed it. */
  boolean isRail(String net) {
    Set<String> joined = rails.joined(net);
    return !net.isEmpty()
        && !NetNames.isGround(net)
        && areRails.computeIfAbsent(
            joined.stream().findFirst().orElse(net),
            key ->
                joined.stream()
                    .anyMatch(
                        each ->
                            NetNames.isBareRail(each)
                                || !rails.supplies(each).isEmpty()
                                || nets.on(each).stream().anyMatch(this::isSupplyPin)));
  }

  private boolean isSupplyPin(Terminal terminal) {
    return Optional.ofNullable(parts.get(terminal.component()))
            .flatMap(fitted -> fitted.pin(terminal.pad()))
            .filter(pin -> pin.type() == Pin.Type.POWER)
            .isPresent()
        && nets.isPower(terminal.pad().net());
  }

  /** Of a ground or a rail. */
  Optional<Voltage> volts(String net) {
    if (NetNames.isGround(net)) {
      return rails.of(net).or(() -> Optional.of(new Voltage(0, 0)));
    }
    return isRail(net) ? rails.of(net) : Optional.empty();
  }

  boolean isGround(String net) {
    return NetNames.isGround(net) && volts(net).orElseThrow().high() == 0;
  }

  /** A rail that is above ground, or whose name gives no reason to doubt it. */
  boolean isPositive(String net) {
    return isRail(net)
        && volts(net)
            .map(volts -> volts.low() > 0)
            .orElse(NetNames.isSupply(net) && !NetNames.plain(net).matches(".*(?:-|NEG).*"));
  }

  Optional<Voltage> across(String high, String low) {
    return volts(high).flatMap(above -> volts(low).map(below -> between(above, below)));
  }

  static Voltage between(Voltage above, Voltage below) {
    return new Voltage(above.low() - below.high(), above.high() - below.low());
  }

  boolean isOpen(Pad pad) {
    return pad.net().isEmpty()
        || (!nets.isPower(pad.net())
            && nets.on(pad.net()).stream()
                .allMatch(
                    each ->
                        each.pad().name().equals(pad.name())
                            && each.component().equals(nets.on(pad.net()).get(0).component())));
  }

  /** None on a rail or a ground. */
  List<Pull> pulls(String net) {
    return pulls.computeIfAbsent(
        net,
        key ->
            NetNames.isGround(net) || isRail(net)
                ? List.of()
                : nets.on(net).stream()
                    .map(Terminal::component)
                    .filter(each -> nets.kind(each) == Kind.RESISTOR)
                    .flatMap(
                        each ->
                            each.nets().stream()
                                .filter(far -> !far.equals(net))
                                .map(far -> new Pull(each, far)))
                    .toList());
  }

  /** Whether nothing but resistors and capacitors shares the pad's net. */
  boolean hasOnlyPassives(Component component, Pad pad) {
    return nets.on(pad.net()).stream()
        .map(Terminal::component)
        .allMatch(
            each ->
                each.equals(component)
                    || nets.kind(each) == Kind.RESISTOR
                    || nets.kind(each) == Kind.CAPACITOR);
  }

  /** On a rail, behind one pull-up or at the tap of a divider. A diode may clamp it to anything. */
  Optional<Level> level(String net) {
    return levels.computeIfAbsent(
        net, key -> volts(net).map(volts -> new Level(net, volts, 0)).or(() -> pulled(net)));
  }

  private Optional<Level> pulled(String net) {
    List<Pull> up = pulls(net).stream().filter(pull -> !isGround(pull.far)).toList();
    List<Pull> down = pulls(net).stream().filter(pull -> isGround(pull.far)).toList();
    if (up.size() != 1
        || down.size() > 1
        || nets.on(net).stream().anyMatch(each -> mayClamp(each.component()))) {
      return Optional.empty();
    }
    String rail = up.get(0).far;
    double top = Ohms.of(up.get(0).resistor).orElse(Double.NaN);
    double share =
        down.isEmpty()
            ? 1
            : Ohms.of(down.get(0).resistor)
                .map(bottom -> bottom / (top + bottom))
                .orElse(Double.NaN);
    return volts(rail)
        .filter(volts -> Double.isFinite(top * share))
        .map(
            volts ->
                new Level(
                    rail,
                    new Voltage(
                        Voltage.rounded(volts.low() * share),
                        Voltage.rounded(volts.high() * share)),
                    top * share));
  }

  private boolean mayClamp(Component component) {
    return switch (nets.kind(component)) {
      case DIODE, LINK -> true;
      case OTHER ->
          component.nets().size() <= 2 || component.reference().matches("(?i)(?:Z?D|TVS)\\W?\\d+");
      case CAPACITOR, RESISTOR, CONNECTOR, HOLE -> false;
    };
  }
}
