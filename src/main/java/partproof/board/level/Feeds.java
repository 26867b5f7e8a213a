package partproof.board.level;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Kind;
import partproof.board.level.PowerFamily.Job;
import partproof.board.model.Component;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.Part;

/** Finds what passes power from one rail to another, and which way. */
final class Feeds {
  private static final Voltage NO_DROP = Voltage.of(0);

  /** From a few milliamperes to the rated current, as the 1N5819 and the 1N4148 have it. */
  private static final Voltage SCHOTTKY_DROP = new Voltage(0.2, 0.45);

  private static final Voltage SILICON_DROP = new Voltage(0.6, 0.9);

  /** The resistor of a supply's filter. */
  private static final double FILTER_OHMS = 22;

  private static final Pattern SCHOTTKY =
      Pattern.compile(
          "SCHOTTKY|1N58[12]\\d|(?<![A-Z\\d])(?:(?:SS|SK|DSK|BAT)\\d\\d|B(?:58|05|[1-3])\\d\\d|MBR|PMEG|SD103|RB\\d{3}|STPS|NSR\\d)");
  private static final Pattern SILICON =
      Pattern.compile(
          "4148|1N400\\d|1N914|1N540\\d|(?<![A-Z\\d])(?:M7|[EU]?S1[A-M]|BAS[13]1?6)(?![A-Z\\d])");
  private static final Pattern NO_RECTIFIER =
      Pattern.compile("LED|ZENER|BZ[XTV]|TVS|ESD|SM[ABF]J?\\d");
  private static final Pattern ANODE = Pattern.compile("A\\d?|ANODE");
  private static final Pattern CATHODE = Pattern.compile("[KC]\\d?|CATHODE");
  private static final Pattern GATE = Pattern.compile("G|GATE");
  private static final Pattern CHANNEL = Pattern.compile("[SD]|SOURCE|DRAIN");
  private static final Pattern TRANSISTOR = Pattern.compile("(?:Q|T|M|FET)\\d+ .*");
  private static final Pattern ENABLE = Pattern.compile("[/!]?(?:EN|ON|CE)#?");
  private static final Pattern SLIDE = Pattern.compile("SLIDE|[SD]PDT|MSK-?12|PCM12|SW.*POWER");

  private final PowerNets power;
  private final Map<String, Boolean> shunted = new HashMap<>();
  private final List<Feed> found = new ArrayList<>();
  private final Map<String, List<Feed>> oneWay = new HashMap<>();
  private final Map<String, List<Feed>> eitherWay = new HashMap<>();

  private Feeds(PowerNets power) {
    this.power = power;
  }

  /**
   * @param supplied the nets that have a supply of their own
   */
  static List<Feed> among(List<Component> components, List<String> supplied, PowerNets power) {
    Feeds feeds = new Feeds(power);
    components.forEach(feeds::add);
    feeds.orient(supplied);
    return feeds.found;
  }

  private void add(Component component) {
    Kind kind = power.nets.kind(component);
    List<String> ends = component.nets();
    String text = PowerNets.text(component);
    if (kind == Kind.DIODE
        || (kind == Kind.OTHER && ends.size() == 3 && text.matches("D\\d+ .*"))) {
      addDiode(component, text);
    } else if (kind == Kind.RESISTOR) {
      if (Ohms.of(component).filter(ohms -> ohms <= FILTER_OHMS).isPresent()) {
        addEitherWay(component, ends, ends.stream().anyMatch(this::isShunted) ? null : NO_DROP);
      }
    } else if (kind == Kind.OTHER && SLIDE.matcher(text).find()) {
      addEitherWay(component, ends, NO_DROP);
    } else if (kind == Kind.OTHER && isLoadSwitch(component)) {
      List<String> inputs = power.pins(component, RegulatorPins.INPUT);
      List<String> outputs = power.pins(component, RegulatorPins.OUTPUT);
      inputs.forEach(
          in -> outputs.forEach(out -> addOneWay(new Feed(component, in, out, NO_DROP))));
      if (inputs.isEmpty() || outputs.isEmpty()) {
        addEitherWay(component, ends.stream().filter(power::isRail).toList(), NO_DROP);
      }
    } else if (kind == Kind.OTHER && ends.size() == 3 && TRANSISTOR.matcher(text).matches()) {
      addTransistor(component);
    }
  }

  private void addDiode(Component diode, String text) {
    if (NO_RECTIFIER.matcher(text).find()) {
      return;
    }
    List<String> anodes = power.pins(diode, ANODE);
    List<String> cathodes = power.pins(diode, CATHODE);
    // KiCad's own footprints have the cathode on pad 1.
    if (anodes.isEmpty() && diode.footprint().startsWith("D_")) {
      anodes = PowerNets.pad(diode, 2).stream().toList();
      cathodes = PowerNets.pad(diode, 1).stream().toList();
    }
    if (anodes.isEmpty() || cathodes.size() != 1) {
      addEitherWay(diode, diode.nets(), null);
      return;
    }
    String cathode = cathodes.get(0);
    anodes.forEach(anode -> addOneWay(new Feed(diode, anode, cathode, drop(diode, text))));
  }

  private @Nullable Voltage drop(Component diode, String text) {
    String names = text + " " + String.join(" ", PowerFamily.numbers(diode).toList());
    boolean low =
        power
            .part(diode)
            .flatMap(part -> part.parameter(Key.DIODE_FORWARD_VOLTAGE))
            .flatMap(forward -> forward.reading().bounds().centre())
            .filter(volts -> volts < SILICON_DROP.low())
            .isPresent();
    return low || SCHOTTKY.matcher(names).find()
        ? SCHOTTKY_DROP
        : SILICON.matcher(names).find() ? SILICON_DROP : null;
  }

  /** By its family, or by a sheet that gives an enable pin and no voltage of its own. */
  private boolean isLoadSwitch(Component chip) {
    return PowerFamily.does(chip, Job.SWITCH)
        || (power.part(chip).filter(Feeds::setsNoVoltage).isPresent()
            && Stream.of(ENABLE, RegulatorPins.INPUT, RegulatorPins.OUTPUT)
                .noneMatch(pin -> power.pins(chip, pin).isEmpty())
            && chip.nets().stream().noneMatch(net -> power.isSwitchNode(net) || isPumped(net)));
  }

  private static boolean setsNoVoltage(Part part) {
    return List.of(Category.OTHER, Category.SWITCH, Category.PROTECTION).contains(part.category())
        && part.parameter(Key.OUTPUT_VOLTAGE).isEmpty()
        && part.parameter(Key.OUTPUT_REFERENCE).isEmpty();
  }

  /** On a charge pump's flying capacitor. */
  private boolean isPumped(String net) {
    return !power.isGround(net) && !power.isRail(net) && has(net, Kind.CAPACITOR);
  }

  /** In SOT-23 the gate or base is pin 1. A follower, which drops volts, has a Zener there. */
  private void addTransistor(Component transistor) {
    Optional<String> gate = power.pins(transistor, GATE).stream().findFirst();
    if (power.pins(transistor, CHANNEL).isEmpty()
        && transistor.footprint().matches("(?i).*SOT-?[23]+.*")) {
      gate = PowerNets.pad(transistor, 1);
    }
    boolean bipolar =
        power.part(transistor).filter(part -> part.category() == Category.BJT).isPresent();
    gate.ifPresent(
        net ->
            addEitherWay(
                transistor,
                PowerNets.others(transistor, net).toList(),
                bipolar || isShunted(net) ? null : NO_DROP));
  }

  /** A Zener regulates it, for all that is known. */
  private boolean isShunted(String net) {
    return shunted.computeIfAbsent(
        net,
        key ->
            Voltage.named(net).isEmpty()
                && !power.isGround(net)
                && !power.hasConnector(net)
                && power
                    .on(net)
                    .anyMatch(
                        each ->
                            power.nets.kind(each) == Kind.DIODE
                                && each.nets().stream().anyMatch(power::isGround)));
  }

  /** A diode from a signal only clamps it. */
  private void addOneWay(Feed feed) {
    if (isApart(feed) && power.isRail(feed.to()) && mayBeLive(feed.from())) {
      found.add(feed);
      index(oneWay, feed);
    }
  }

  private void addEitherWay(Component component, List<String> ends, @Nullable Voltage drop) {
    if (ends.size() != 2) {
      return;
    }
    Feed feed = new Feed(component, ends.get(0), ends.get(1), drop);
    if (isApart(feed)) {
      Stream.of(feed, feed.reversed())
          .filter(
              way ->
                  power.isRail(way.to())
                      && mayBeLive(way.from())
                      && !power.isSwitchNode(way.from()))
          .forEach(way -> index(eitherWay, way));
    }
  }

  private boolean isApart(Feed feed) {
    return !power.isGround(feed.from()) && !power.joined(feed.from()).contains(feed.to());
  }

  private boolean mayBeLive(String net) {
    return power.isRail(net) || power.isSwitchNode(net) || power.hasConnector(net) || isPumped(net);
  }

  private boolean has(String net, Kind kind) {
    return power.on(net).anyMatch(each -> power.nets.kind(each) == kind);
  }

  private void index(Map<String, List<Feed>> byStart, Feed feed) {
    byStart.computeIfAbsent(power.conductor(feed.from()), key -> new ArrayList<>()).add(feed);
  }

  /** Power flows away from the supplies and inlets, else from headers and named rails. */
  private void orient(List<String> supplied) {
    Set<String> reached = new HashSet<>();
    Set<Component> turned = new HashSet<>();
    spread(Stream.concat(supplied.stream(), starts(power::hasInlet)), reached, turned);
    spread(
        starts(
            net ->
                power.hasConnector(net)
                    || power.joined(net).stream()
                        .anyMatch(each -> Voltage.named(each).isPresent())),
        reached,
        turned);
  }

  private Stream<String> starts(Predicate<String> where) {
    return Stream.concat(oneWay.keySet().stream(), eitherWay.keySet().stream())
        .sorted()
        .filter(where);
  }

  private void spread(Stream<String> starts, Set<String> reached, Set<Component> turned) {
    Deque<String> open = new ArrayDeque<>();
    starts.map(power::conductor).filter(reached::add).forEach(open::add);
    while (!open.isEmpty()) {
      String from = open.remove();
      List<Feed> outward =
          eitherWay.getOrDefault(from, List.of()).stream()
              .filter(feed -> turned.add(feed.component()))
              .toList();
      found.addAll(outward);
      Stream.concat(outward.stream(), oneWay.getOrDefault(from, List.of()).stream())
          .map(feed -> power.conductor(feed.to()))
          .filter(reached::add)
          .forEach(open::add);
    }
  }
}
