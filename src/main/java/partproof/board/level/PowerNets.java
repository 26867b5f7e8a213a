package partproof.board.level;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.PinNames;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Part;
import partproof.part.Pin;

/** A board's nets as direct current sees them: which carry power, and which are one conductor. */
final class PowerNets {
  /** A current shunt, which drops next to nothing. */
  private static final double SHUNT_OHMS = 1;

  private static final int MOST_ON_AN_INLET = 3;
  private static final int MOST_ON_A_TAP = 6;

  private static final Pattern INLET = Pattern.compile("IN(?![A-Z])|RAW|EXT|BAT");
  private static final Pattern BEAD = Pattern.compile("FB\\d+");
  private static final Pattern COIL = Pattern.compile("^L\\d|INDUCTOR|\\d ?[NUΜ]H");
  private static final Pattern CLOSED_JUMPER =
      Pattern.compile("NET-?TIE|JUMPER.*(?:BRIDGED(?!12(?!3))|CLOSED|_2[-_]NC)|SJ.*CLOSED");
  private static final Pattern FIRST_TWO_BRIDGED = Pattern.compile("JUMPER.*BRIDGED12(?!3)");
  private static final Pattern SWITCH_PIN = Pattern.compile("(?:SW|LX|PH|L)\\d?");
  private static final Pattern TEST_POINT = Pattern.compile("^TP|TEST-?_?(?:POINT|PAD)");

  final Nets nets;
  private final Map<Component, Fitted> parts;
  private final Map<String, Set<String>> conductors = new HashMap<>();
  private final Map<String, Boolean> rails = new HashMap<>();
  private final Map<String, Integer> connectors = new HashMap<>();
  private final Map<String, Boolean> usb = new HashMap<>();
  private final Map<String, Boolean> switchNodes = new HashMap<>();

  PowerNets(Nets nets, Map<Component, Fitted> parts) {
    this.nets = nets;
    this.parts = parts;
  }

  /** Its reference, value and footprint, in capitals. */
  static String text(Component component) {
    return String.join(" ", component.reference(), component.value(), component.footprint())
        .toUpperCase(Locale.ROOT);
  }

  /** The net of the pad with this number. */
  static Optional<String> pad(Component component, int number) {
    return component.pads().stream()
        .filter(pad -> Pad.number(pad.name()) == number && !pad.net().isEmpty())
        .map(Pad::net)
        .findFirst();
  }

  static Stream<String> others(Component component, String net) {
    return component.nets().stream().filter(other -> !other.equals(net));
  }

  Optional<Part> part(Component component) {
    return Optional.ofNullable(parts.get(component)).map(Fitted::part);
  }

  boolean isGround(String net) {
    return NetNames.suggestsGround(net);
  }

  /**
   * The nets of the pins so named. The symbol comes first, since it shows what the designer meant.
   * The sheet counts only if its ground pins are grounded.
   */
  List<String> pins(Component component, Pattern names) {
    List<String> drawn = named(component, names, PowerNets::drawnName);
    Fitted fitted = parts.get(component);
    return !drawn.isEmpty()
            || fitted == null
            || !fitted.pads(Pin.Type.GROUND).map(Pad::net).allMatch(n -> n.isEmpty() || isGround(n))
        ? drawn
        : named(component, names, pad -> fitted.pin(pad).map(Pin::name).orElse(""));
  }

  /** Eagle's boards have no pin names, but their pads often go by them. */
  static String drawnName(Pad pad) {
    return pad.function().isEmpty() ? pad.name() : pad.function();
  }

  static List<String> named(Component component, Pattern names, Function<Pad, String> name) {
    return component.pads().stream()
        .filter(pad -> !pad.net().isEmpty())
        .filter(pad -> names.matcher(PinNames.plain(name.apply(pad)).replace("_", "")).matches())
        .map(Pad::net)
        .distinct()
        .toList();
  }

  /** The net, and those that wires join to it. All of them share one set. */
  Set<String> joined(String net) {
    Set<String> known = conductors.get(net);
    if (known != null) {
      return known;
    }
    Set<String> joined = new LinkedHashSet<>(List.of(net));
    Deque<String> open = new ArrayDeque<>(joined);
    while (!open.isEmpty()) {
      String from = open.remove();
      for (Terminal terminal : nets.on(from)) {
        List<String> ends = wired(terminal.component());
        if (ends.contains(from)) {
          ends.stream()
              .filter(end -> NetNames.isGround(end) == NetNames.isGround(net) && joined.add(end))
              .forEach(open::add);
        }
      }
    }
    joined.forEach(each -> conductors.put(each, joined));
    return joined;
  }

  /** One name for all the nets that are {@link #joined}. */
  String conductor(String net) {
    return joined(net).iterator().next();
  }

  /** The nets that a fuse, ferrite, shunt, net tie or closed jumper joins; else none. */
  List<String> wired(Component component) {
    Kind kind = nets.kind(component);
    if (kind == Kind.CAPACITOR || component.pads().size() > 8) {
      return List.of();
    }
    String text = text(component);
    if (FIRST_TWO_BRIDGED.matcher(text).find()) {
      return Stream.of(1, 2).flatMap(number -> pad(component, number).stream()).toList();
    }
    boolean wire =
        CLOSED_JUMPER.matcher(text).find()
            || (component.nets().size() == 2 && BEAD.matcher(component.reference()).matches())
            || (kind == Kind.RESISTOR && Ohms.of(component).filter(o -> o < SHUNT_OHMS).isPresent())
            || (kind == Kind.LINK
                && !(isCoil(component) && component.nets().stream().anyMatch(this::isSwitchNode)));
    return wire ? component.nets() : List.of();
  }

  boolean isCoil(Component component) {
    return nets.kind(component) == Kind.LINK && COIL.matcher(text(component)).find();
  }

  /** Between a converter and its inductor. It has no steady voltage. */
  boolean isSwitchNode(String net) {
    return switchNodes.computeIfAbsent(
        net,
        key ->
            !isGround(net)
                && on(net).anyMatch(this::isCoil)
                && (nets.on(net).stream()
                        .anyMatch(t -> SWITCH_PIN.matcher(t.pad().function()).matches())
                    || (!nets.isPower(net)
                        && !isDecoupled(net)
                        && on(net).anyMatch(each -> nets.kind(each) == Kind.OTHER)
                        && on(net).noneMatch(each -> Inlets.isUsb(each, nets)))));
  }

  /** Whether it or a net joined to it is named as a supply, has a supply pin or is decoupled. */
  boolean isRail(String net) {
    return rails.computeIfAbsent(
        conductor(net),
        first ->
            !isGround(first)
                && !isSwitchNode(first)
                && !isTap(first)
                && joined(first).stream()
                    .anyMatch(each -> nets.isPower(each) || isDecoupled(each) || feedsAPin(each)));
  }

  boolean hasUsb(String net) {
    return usb.computeIfAbsent(
        conductor(net),
        first ->
            joined(first).stream().flatMap(this::on).anyMatch(each -> Inlets.isUsb(each, nets)));
  }

  boolean hasConnector(String net) {
    return fewestPins(net) < Integer.MAX_VALUE;
  }

  /** Whether it looks meant to be fed from outside. A long header as a rule only offers a rail. */
  boolean hasInlet(String net) {
    return fewestPins(net) <= MOST_ON_AN_INLET
        || (hasConnector(net) && INLET.matcher(NetNames.plain(net)).find());
  }

  /** How many nets the smallest connector on it has. */
  private int fewestPins(String net) {
    return connectors.computeIfAbsent(
        conductor(net),
        first ->
            joined(first).stream()
                .flatMap(this::on)
                .filter(each -> isConnector(each) && wired(each).isEmpty())
                .mapToInt(each -> each.nets().size())
                .min()
                .orElse(Integer.MAX_VALUE));
  }

  /** A divided copy of a rail, such as 5V_ADC, which goes by the rail's name. */
  boolean isTap(String net) {
    if (nets.on(net).size() > MOST_ON_A_TAP || feedsAPin(net)) {
      return false;
    }
    List<Component> resistors =
        on(net).filter(each -> nets.kind(each) == Kind.RESISTOR && wired(each).isEmpty()).toList();
    return on(net).filter(each -> nets.kind(each) == Kind.OTHER).count() <= 1
        && on(net).noneMatch(each -> isConnector(each) || !wired(each).isEmpty())
        && resistors.stream().flatMap(each -> others(each, net)).anyMatch(this::isGround)
        && resistors.stream()
            .flatMap(each -> others(each, net))
            .anyMatch(far -> nets.isPower(far) && !isGround(far));
  }

  /** Also a row of pads that are all on one net, but no test point. */
  private boolean isConnector(Component component) {
    Kind kind = nets.kind(component);
    return (kind == Kind.CONNECTOR || (kind == Kind.OTHER && component.nets().size() == 1))
        && !isTestPoint(component);
  }

  static boolean isTestPoint(Component component) {
    return component.nets().size() == 1 && TEST_POINT.matcher(text(component)).find();
  }

  Stream<Component> on(String net) {
    return nets.on(net).stream().map(Terminal::component).distinct();
  }

  private boolean isDecoupled(String net) {
    return on(net)
        .filter(each -> nets.kind(each) == Kind.CAPACITOR)
        .anyMatch(capacitor -> others(capacitor, net).anyMatch(this::isGround));
  }

  private boolean feedsAPin(String net) {
    return nets.on(net).stream()
        .filter(terminal -> nets.kind(terminal.component()) == Kind.OTHER)
        .anyMatch(terminal -> PinNames.isSupply(terminal.pad().function()));
  }
}
