package partproof.board.level;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Switches;
import partproof.board.circuit.Terminal;
import partproof.board.model.Board;
import partproof.board.model.Component;

/** Follows a supply or a ground back to what could provide it. */
public final class Sources {
  /** A resistor of this many ohms is a pull-up, not a feed. */
  private static final double PULL_UP_OHMS = 1000;

  /** A shunt or a link, in a ground's way back. */
  private static final double RETURN_OHMS = 10;

  private static final int MOST_DISPLAY_PINS = 7;

  private static final Pattern DISPLAY = Pattern.compile("(?i)(?<![A-Z])OLED|SSD13\\d\\d|SH110\\d");
  private static final Pattern ZENER = Pattern.compile("(?i)ZENER|BZ[XTV]|\\dV");

  private final Nets nets;
  private final Set<Component> loads;
  private final boolean fedThroughScrews;

  /** The loads are known to take power and give none. */
  public Sources(Board board, Nets nets, Set<Component> loads) {
    this.nets = nets;
    this.loads = loads;
    fedThroughScrews =
        board.components().stream()
            .filter(component -> component.nets().size() == 1 && nets.kind(component) == Kind.HOLE)
            .anyMatch(hole -> NetNames.isSupply(hole.nets().get(0)));
  }

  /**
   * The nets from which current can get to that one, or for a ground back from it.
   *
   * @param anyResistor whether a large resistor will do
   */
  public Set<String> joined(String net, boolean ground, boolean anyResistor) {
    if (NetNames.isGround(net) || (ground && !NetNames.isSupply(net))) {
      return nets.reach(net, this::returns, other -> !NetNames.isSupply(other));
    }
    double ohms = anyResistor ? Double.MAX_VALUE : PULL_UP_OHMS;
    return nets.reach(
        net,
        terminal -> conducts(terminal.component(), ohms) && !blocks(terminal),
        other -> !NetNames.isGround(other));
  }

  /** A source on these nets; a connector rather than a chip. */
  public Optional<Terminal> on(Set<String> joined) {
    return joined.stream()
        .flatMap(net -> nets.on(net).stream())
        .filter(this::isASource)
        .min(Comparator.comparing(terminal -> nets.kind(terminal.component()) != Kind.CONNECTOR));
  }

  /** Whether it is the anode of a diode, from which no current comes out. */
  public boolean blocks(Terminal terminal) {
    return nets.kind(terminal.component()) == Kind.DIODE
        && terminal.pad().function().equals("A")
        && !ZENER.matcher(terminal.component().value()).find();
  }

  /** A power switch passes a supply on, but makes none. */
  private boolean isSwitch(Component component) {
    return nets.kind(component) == Kind.OTHER
        && mayBringPower(component)
        && Switches.hasASwitchsReference(component);
  }

  /** Whether a switch that is on the net leads to something other than a controller's input. */
  public boolean maySwitchPower(Terminal terminal) {
    return isSwitch(terminal.component())
        && terminal.component().nets().stream()
            .flatMap(net -> nets.on(net).stream())
            .anyMatch(far -> isASource(far) && !LogicFamily.isController(far.component()));
  }

  /** Anything may, except a known load, a key or a display. */
  public boolean mayBringPower(Component component) {
    return !loads.contains(component) && !Switches.isKey(component) && !isDisplay(component);
  }

  /** One with many pads may be a module that has a screen. */
  private static boolean isDisplay(Component component) {
    return component.nets().size() <= MOST_DISPLAY_PINS
        && DISPLAY.matcher(component.value() + " " + component.footprint()).find()
        && !LogicFamily.isController(component);
  }

  /** A switch or a diode from ground to a signal is no way back. */
  private boolean returns(Terminal terminal) {
    Component component = terminal.component();
    boolean toGround =
        component.nets().stream()
            .anyMatch(net -> !net.equals(terminal.pad().net()) && NetNames.isGround(net));
    return switch (nets.kind(component)) {
      case LINK -> true;
      case RESISTOR ->
          toGround
              ? conducts(component, PULL_UP_OHMS)
              : Ohms.of(component).filter(ohms -> ohms < RETURN_OHMS).isPresent();
      default -> toGround && conducts(component, 0);
    };
  }

  private boolean conducts(Component component, double underOhms) {
    return switch (nets.kind(component)) {
      case LINK, DIODE -> true;
      case RESISTOR -> Ohms.of(component).orElse(0.0) < underOhms;
      default -> isSwitch(component);
    };
  }

  /** On another net, a gate's output may be what feeds a load. */
  private static boolean isNamedARail(String net) {
    return NetNames.isSupply(net) || NetNames.isGround(net);
  }

  private boolean isASource(Terminal terminal) {
    Component component = terminal.component();
    return switch (nets.kind(component)) {
      case CONNECTOR -> mayBringPower(component);
      case HOLE ->
          fedThroughScrews
              || NetNames.isGround(component.value())
              || NetNames.isSupply(component.value());
      case OTHER ->
          mayBringPower(component)
              && !isSwitch(component)
              && !(isNamedARail(terminal.pad().net()) && LogicFamily.isGate(component));
      default -> false;
    };
  }
}
