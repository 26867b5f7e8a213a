package partproof.board.level;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.PinNames;
import partproof.board.circuit.Switches;
import partproof.board.circuit.Terminal;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Category;
import partproof.part.Pin;

/** Follows a supply or a ground back to what could provide it. */
public final class Sources {
  /** A resistor of this many ohms is a pull-up, not a feed. */
  private static final double PULL_UP_OHMS = 1000;

  /** A shunt or a link, in a ground's way back. */
  private static final double RETURN_OHMS = 10;

  private static final int MOST_DISPLAY_PINS = 7;

  private static final Pattern DISPLAY = Pattern.compile("(?i)(?<![A-Z])OLED|SSD13\\d\\d|SH110\\d");
  private static final Pattern ZENER = Pattern.compile("(?i)ZENER|BZ[XTV]|\\dV");

  private static final Pattern BARE_CHIP =
      Pattern.compile("(?i)SOT-?\\d|SOIC|SOP|[QD]FN|QFP|SC-?70|DIP-?\\d");

  /** The parts that have a supply and a ground of their own. */
  public static final Set<Category> CHIPS =
      Set.of(
          Category.REGULATOR,
          Category.CONVERTER,
          Category.LOGIC,
          Category.MCU,
          Category.MEMORY,
          Category.INTERFACE,
          Category.SENSOR,
          Category.AMPLIFIER,
          Category.LED_DRIVER);

  private final Nets nets;
  private final Set<Component> loads;
  private final Map<Component, Fitted> parts;
  private final Rails rails;
  private final boolean fedThroughScrews;
  private final Map<String, Optional<Terminal>> nearby = new HashMap<>();
  private final Map<Component, Supply> supplies = new HashMap<>();
  private final Map<Component, Set<String>> intakes = new HashMap<>();

  /** The loads are known to take power and give none. */
  public Sources(
      Board board, Nets nets, Rails rails, Map<Component, Fitted> parts, Set<Component> loads) {
    this.rails = rails;
    this.parts = parts;
    rails.supplies().forEach(supply -> supplies.put(supply.component(), supply));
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

  /** A source on one of the nets that are {@link #joined} to this one. */
  public Optional<Terminal> of(String net, boolean ground, boolean anyResistor) {
    // Thousands of filtered nets may hang from one rail, so its own source is tried first.
    Stream<String> next =
        ground || NetNames.isGround(net)
            ? Stream.empty()
            : nets.on(net).stream()
                .filter(
                    terminal ->
                        conducts(
                                terminal.component(), anyResistor ? Double.MAX_VALUE : PULL_UP_OHMS)
                            && !blocks(terminal))
                .flatMap(terminal -> terminal.component().nets().stream())
                .filter(other -> !NetNames.isGround(other));
    return Stream.concat(Stream.of(net), next)
        .map(each -> rails.joined(each).iterator().next())
        .flatMap(first -> nearby.computeIfAbsent(first, key -> on(rails.joined(first))).stream())
        .findFirst()
        .or(() -> on(joined(net, ground, anyResistor)));
  }

  /** A connector rather than a chip. */
  private Optional<Terminal> on(Set<String> joined) {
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
      default -> rails.isWire(component) || (toGround && conducts(component, 0));
    };
  }

  private boolean conducts(Component component, double underOhms) {
    return switch (nets.kind(component)) {
      case LINK, DIODE -> true;
      case RESISTOR -> Ohms.of(component).orElse(0.0) < underOhms;
      default -> isSwitch(component) || rails.isWire(component);
    };
  }

  /** On another net, a gate's output may be what feeds a load. */
  private static boolean isNamedARail(String net) {
    return NetNames.isSupply(net) || NetNames.isGround(net);
  }

  /** Whether the pin of a bare chip is known to give no power. A module's supply pin may. */
  private boolean onlyTakes(Terminal terminal) {
    Component chip = terminal.component();
    Pad pad = terminal.pad();
    if (!isBare(chip)) {
      return false;
    }
    // A regulator gives on some pin, so one whose output was not found may give on any.
    Supply supply = supplies.get(chip);
    if ((supply != null || isRegulator(chip)) && !NetNames.isGround(pad.net())) {
      return supply != null
          && supply.isRegulator()
          && supply.inputs().contains(pad.net())
          && (type(chip, pad) == Pin.Type.POWER
              || isAbove(pad.net(), supply)
              || RegulatorPins.INPUT.matcher(PinNames.plain(pad.function())).matches());
    }
    return switch (type(chip, pad)) {
      case GROUND, INPUT, ENABLE_HIGH, ENABLE_LOW, UNCONNECTED -> true;
      // With another supply, it may make this one for itself and for others.
      case POWER -> rails.joined(pad.net()).containsAll(intakes(chip));
      default -> false;
    };
  }

  /** A linear regulator cannot give more than its output, whatever its pins are called. */
  private boolean isAbove(String net, Supply supply) {
    Rail output = supply.gives();
    return supply.form() == Supply.Form.LINEAR
        && output != null
        && rails.named(net).filter(name -> name.min() > output.max()).isPresent();
  }

  private boolean isRegulator(Component chip) {
    Fitted fitted = parts.get(chip);
    return fitted != null
        && Set.of(Category.REGULATOR, Category.CONVERTER).contains(fitted.part().category());
  }

  private boolean isBare(Component chip) {
    Fitted fitted = parts.get(chip);
    return !LogicFamily.isModule(chip)
        && (fitted == null
            ? BARE_CHIP.matcher(chip.footprint()).find()
            : CHIPS.contains(fitted.part().category()));
  }

  /** By its sheet, unless the symbol calls it an output; else by the symbol. */
  private Pin.Type type(Component chip, Pad pad) {
    String name = PinNames.plain(pad.function());
    Optional<Pin> pin = Optional.ofNullable(parts.get(chip)).flatMap(fitted -> fitted.pin(pad));
    if (name.contains("OUT") || pin.filter(known -> known.name().contains("OUT")).isPresent()) {
      return Pin.Type.UNKNOWN;
    }
    return pin.map(Pin::type)
        .orElseGet(
            () ->
                NetNames.isGround(name)
                    ? Pin.Type.GROUND
                    : PinNames.isSupply(name) ? Pin.Type.POWER : Pin.Type.UNKNOWN);
  }

  /** The nets through which a chip may take power. One with only capacitors on it is its own. */
  private Set<String> intakes(Component chip) {
    return intakes.computeIfAbsent(
        chip,
        key ->
            chip.pads().stream()
                .filter(
                    pad ->
                        type(chip, pad) == Pin.Type.POWER
                            || (type(chip, pad) != Pin.Type.GROUND
                                && rails.isRail(pad.net())
                                && nets.isPower(pad.net())))
                .map(Pad::net)
                .filter(
                    net ->
                        nets.on(net).stream()
                            .map(Terminal::component)
                            .anyMatch(
                                other -> !other.equals(chip) && nets.kind(other) != Kind.CAPACITOR))
                .collect(Collectors.toSet()));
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
              && !rails.isWire(component)
              && !onlyTakes(terminal)
              && !(isNamedARail(terminal.pad().net()) && LogicFamily.isGate(component));
      default -> false;
    };
  }
}
