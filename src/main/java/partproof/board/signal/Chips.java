package partproof.board.signal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.level.LogicFamily.Form;
import partproof.board.level.Rails;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.rules.Circuit;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.Pin;

/** What each chip's pads do, and which supply they follow: by its sheet, else by its family. */
final class Chips {
  private static final Pattern SUPPLY_PIN =
      Pattern.compile("(?:IO|[DE])?V(?:CC|DD)(?:_?IO)?\\d?(?:@\\d+)?|\\+?5V");
  private static final Pattern IO_SUPPLY_PIN =
      Pattern.compile("(?:V(?:CC|DD)?_?IO|IO_?V(?:CC|DD)|VL(?:OGIC)?)[\\w@]{0,3}");
  private static final Pattern TRANSISTOR_REFERENCE = Pattern.compile("(?:Q|TR?)\\d+");
  private static final Pattern REGULATOR_INPUT = Pattern.compile("RAW|VIN");
  private static final Pattern BARE_CHIP =
      Pattern.compile("(?i)SOT|SOIC|SOP|SO-?\\d|QF[NP]|DFN|SON|SC-?70|BGA");

  /** Pins of a digital chip that do not keep to its logic levels. */
  private static final Pattern NOT_LOGIC =
      Pattern.compile(
          ".*(?:USB|OSC|XTAL|VBUS|REF|SENS|ANODE|CATHODE|CAN[HL]).*|U?D[-+PMN]|X(?:IN?|O|OUT)|[RT]\\d?(?:IN|OUT)\\d?|[RD](?:IN|OUT)\\d");

  /** On a register, a decoder or the like, whose other pins are not known. */
  private static final Pattern LOGIC_INPUT =
      Pattern.compile("[~/]?\\{?\\d?(?:SER|DS|(?:SR|R)?CLK|(?:S[HT]_?)?CP|OE)\\d?");

  /** The modules with a 5V pin whose outputs follow it. Their later namesakes run on 3.3 V. */
  private static final Pattern FIVE_VOLT_MODULE =
      Pattern.compile(
          "(?:ARDUINO|NANO|UNO|MICRO|LEONARDO|MEGA|PRO|MINI|EVERY|ELITE.?C|SOCKET|SHIELD|MODULE|REV|[VRX\\d\\W_])*");

  private static final Set<Category> DIGITAL =
      EnumSet.of(
          Category.LOGIC, Category.MCU, Category.MODULE, Category.MEMORY, Category.INTERFACE);

  /** No regulator stands between a supply this low and the outputs. */
  private static final double LOW_SUPPLY_VOLTS = 3.6;

  private final Circuit circuit;
  private final Nets nets;
  private final Rails rails;
  private final Map<Component, Optional<Gate>> gates = new HashMap<>();
  private final Map<Component, Optional<LogicFamily>> families = new HashMap<>();
  private final Map<Component, Optional<String>> supplies = new HashMap<>();

  Chips(Circuit circuit) {
    this.circuit = circuit;
    nets = circuit.nets();
    rails = circuit.rails();
  }

  /** Empty too for a part that does not work with logic levels. */
  Optional<Fitted> sheet(Component chip) {
    return Optional.ofNullable(circuit.others().get(chip))
        .filter(
            fitted ->
                DIGITAL.contains(fitted.part().category())
                    || (fitted.part().parameter(Key.ELECTRICAL_VIH).isPresent()
                        && EnumSet.of(Category.SENSOR, Category.LED_DRIVER, Category.OTHER)
                            .contains(fitted.part().category())));
  }

  Optional<LogicFamily> family(Component chip) {
    return families.computeIfAbsent(
        chip,
        key ->
            nets.kind(chip) == Kind.OTHER
                ? names(chip).flatMap(name -> LogicFamily.named(name).stream()).findFirst()
                : Optional.empty());
  }

  /** A part that a person chose outranks the board's names. */
  private Stream<String> names(Component chip) {
    return Stream.concat(
        Stream.ofNullable(circuit.others().get(chip)).map(fitted -> fitted.part().number()),
        LogicFamily.names(chip));
  }

  boolean is(Component chip, Form form) {
    return family(chip).filter(family -> family.form() == form).isPresent();
  }

  private boolean is(Component chip, Category category) {
    return sheet(chip).filter(fitted -> fitted.part().category() == category).isPresent();
  }

  boolean isController(Component chip) {
    return is(chip, Form.CHIP) || is(chip, Form.MODULE) || is(chip, Category.MCU);
  }

  boolean isTransistor(Component chip) {
    return chip.padNames().size() == 3
        && (is(chip, Form.TRANSISTOR)
            || TRANSISTOR_REFERENCE.matcher(chip.reference()).matches()
            || Optional.ofNullable(circuit.others().get(chip))
                .map(fitted -> fitted.part().category())
                .filter(category -> category == Category.MOSFET || category == Category.BJT)
                .isPresent());
  }

  Optional<Gate> gate(Component chip) {
    return gates.computeIfAbsent(
        chip,
        key ->
            is(chip, Form.GATE) || is(chip, Category.LOGIC)
                ? Gate.of(chip, type(chip).orElse(null), sheet(chip), nets)
                : Optional.empty());
  }

  private Optional<GateType> type(Component chip) {
    return names(chip)
        .filter(name -> LogicFamily.named(name).isPresent())
        .findFirst()
        .flatMap(GateType::named);
  }

  Flow flow(Terminal terminal) {
    Component chip = terminal.component();
    Pin.Type type = pin(terminal).map(Pin::type).orElse(Pin.Type.UNKNOWN);
    Optional<Gate> gate = gate(chip);
    if (gate.isPresent()) {
      Flow flow = gate.get().flow(terminal.pad());
      return (flow.isPushPull() || flow == Flow.EITHER)
              && (type == Pin.Type.OPEN_DRAIN || onlyPullsDown(chip))
          ? Flow.OPEN_DRAIN
          : flow;
    }
    String name = name(terminal);
    if (NOT_LOGIC.matcher(name).matches() || SUPPLY_PIN.matcher(name).matches()) {
      return Flow.UNKNOWN;
    }
    return switch (type) {
      case INPUT, ENABLE_HIGH, ENABLE_LOW -> Flow.INPUT;
      // Sheets call three-state and open-drain pins outputs too.
      case OUTPUT -> hasLogicOutputs(chip) ? Flow.THREE_STATE : Flow.UNKNOWN;
      case OPEN_DRAIN -> is(chip, Category.LED_DRIVER) ? Flow.UNKNOWN : Flow.OPEN_DRAIN;
      case BIDIRECTIONAL -> Flow.EITHER;
      case UNKNOWN ->
          is(chip, Form.GATE) && LOGIC_INPUT.matcher(name).matches()
              ? Flow.INPUT
              : isController(chip) && !NetNames.isSupply(name) ? Flow.EITHER : Flow.UNKNOWN;
      default -> Flow.UNKNOWN;
    };
  }

  boolean onlyPullsDown(Component chip) {
    return isTransistor(chip)
        || family(chip).filter(own -> own.output() == LogicFamily.Output.PULL_UP).isPresent();
  }

  /** A sensor's or a driver's may be analogue. */
  private boolean hasLogicOutputs(Component chip) {
    return sheet(chip).filter(fitted -> DIGITAL.contains(fitted.part().category())).isPresent();
  }

  /** Whether it takes power there, which makes its net no signal. */
  boolean isSupplyPin(Terminal terminal) {
    return SUPPLY_PIN.matcher(name(terminal)).matches()
        || Optional.ofNullable(circuit.others().get(terminal.component()))
            .flatMap(fitted -> fitted.pin(terminal.pad()))
            .filter(pin -> pin.type() == Pin.Type.POWER || pin.type() == Pin.Type.POWER_OUT)
            .isPresent();
  }

  Optional<Pin> pin(Terminal terminal) {
    return sheet(terminal.component()).flatMap(fitted -> fitted.pin(terminal.pad()));
  }

  /** The rail that a pad's levels follow. */
  Optional<String> supply(Terminal terminal) {
    Component chip = terminal.component();
    Optional<Gate> gate = gate(chip);
    if (gate.isPresent()) {
      return only(gate.get().supplies(terminal.pad()).stream().map(Pad::net).toList());
    }
    if (family(chip).filter(own -> own.output() == LogicFamily.Output.SIDES).isPresent()) {
      String side = name(terminal).replaceAll("[\\dY_]", "");
      return side.matches("[AB]")
          ? only(pins(chip, Pattern.compile("VCC[_(]?" + side + "\\)?")))
          : Optional.empty();
    }
    boolean named =
        sheet(chip).filter(fitted -> !fitted.pins().isEmpty()).isPresent()
            || chip.pads().stream().anyMatch(pad -> !pad.function().isEmpty())
            || !pins(chip, SUPPLY_PIN).isEmpty();
    return named
        ? supplies.computeIfAbsent(chip, this::namedSupply)
        : family(chip).flatMap(any -> soleRail(terminal));
  }

  private Optional<String> namedSupply(Component chip) {
    List<String> forPins = pins(chip, IO_SUPPLY_PIN);
    if (!forPins.isEmpty()) {
      return only(forPins);
    }
    Stream<String> bySheet =
        sheet(chip).stream().flatMap(fitted -> fitted.pads(Pin.Type.POWER)).map(Pad::net);
    List<String> byName = pins(chip, SUPPLY_PIN);
    return only(isController(chip) && !byName.isEmpty()
            ? byName
            : Stream.concat(byName.stream(), bySheet).toList())
        .filter(rail -> isLow(rail) || !mayRegulate(chip));
  }

  private boolean mayRegulate(Component chip) {
    if (is(chip, Form.MODULE)) {
      return !pins(chip, Pattern.compile("\\+?5V")).isEmpty()
          && !FIVE_VOLT_MODULE.matcher(chip.value().toUpperCase(Locale.ROOT)).matches();
    }
    return sheet(chip).isPresent()
        ? is(chip, Category.MODULE)
        : family(chip).isEmpty() && !isBare(chip);
  }

  boolean isLow(String rail) {
    return rails.of(rail).filter(volts -> volts.high() <= LOW_SUPPLY_VOLTS).isPresent();
  }

  /** Where the file names no pins: the one rail that the chip is on. */
  private Optional<String> soleRail(Terminal terminal) {
    Set<String> own = nets.signal(terminal.pad().net());
    return only(
        terminal.component().nets().stream()
            .filter(
                net ->
                    (NetNames.isSupply(net) || rails.of(net).isPresent())
                        && !NetNames.isGround(net)
                        && !own.contains(net)
                        && !REGULATOR_INPUT.matcher(NetNames.plain(net)).find())
            .toList());
  }

  /** The first of these rails, if they are all one or all have one voltage. */
  Optional<String> only(List<String> all) {
    List<String> wired = all.stream().filter(net -> !net.isEmpty()).toList();
    return wired.stream()
        .findFirst()
        .filter(
            first ->
                rails.joined(first).containsAll(wired)
                    || (rails.of(first).isPresent()
                        && wired.stream().map(rails::of).distinct().count() == 1));
  }

  private List<String> pins(Component chip, Pattern names) {
    return chip.pads().stream()
        .filter(pad -> !pad.net().isEmpty())
        .filter(pad -> names.matcher(name(new Terminal(chip, pad))).matches())
        .map(Pad::net)
        .toList();
  }

  /** The symbol's name for a pad, else the sheet's, else its own; in capitals. */
  String name(Terminal terminal) {
    Pad pad = terminal.pad();
    return (pad.function().isEmpty()
            ? pin(terminal).map(Pin::name).orElse(pad.name())
            : pad.function())
        .toUpperCase(Locale.ROOT)
        .replace("_{", "")
        .replace("}", "");
  }

  private static boolean isBare(Component chip) {
    return BARE_CHIP.matcher(chip.footprint()).find();
  }

  /** Such as "U2 (74AHCT125)". */
  static String named(Component chip) {
    return chip.reference() + (chip.value().isEmpty() ? "" : " (" + chip.value() + ")");
  }
}
