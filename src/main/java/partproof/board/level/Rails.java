package partproof.board.level;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.input.BadInputException;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;

/** The voltages of a board's nets, from what a person gave and from their names. */
public final class Rails {
  private static final int MOST_OFFERED = 8;

  private final Nets nets;
  private final Map<String, Voltage> given = new HashMap<>();
  private final Map<String, Set<String>> rails = new HashMap<>();
  private final Map<String, Optional<Voltage>> voltages = new HashMap<>();

  /** Refuses a name that is no net of the board. */
  public Rails(PixelCircuit circuit, Map<String, Double> typed) {
    nets = circuit.nets();
    typed.forEach((name, volts) -> given.put(find(name, circuit), Voltage.of(volts)));
  }

  /** The net, and those that fuses, ferrites and 0 Ω resistors join to it. */
  public Set<String> joined(String net) {
    Set<String> known = rails.get(net);
    if (known != null) {
      return known;
    }
    Set<String> rail =
        nets.reach(
            net,
            terminal -> isWire(terminal.component()),
            other -> NetNames.isGround(other) == NetNames.isGround(net));
    rail.forEach(each -> rails.put(each, rail));
    return rail;
  }

  public boolean isWire(Component component) {
    Kind kind = nets.kind(component);
    return kind == Kind.LINK
        || (kind == Kind.RESISTOR && Ohms.of(component).filter(ohms -> ohms == 0).isPresent());
  }

  public Optional<Voltage> of(String net) {
    return voltages.computeIfAbsent(
        net,
        key ->
            given(net)
                .or(() -> agreed(net, this::given))
                .or(() -> Voltage.named(net))
                .or(() -> agreed(net, Voltage::named)));
  }

  /** Between a pixel's supply and its ground, which may be a negative rail. */
  public Optional<Voltage> across(Pixel pixel) {
    Optional<Voltage> below = of(pixel.net(Role.GND));
    Optional<Voltage> supply =
        NetNames.isGround(pixel.supply()) && below.isPresent()
            ? Optional.of(Voltage.of(0))
            : of(pixel.supply());
    return supply.map(volts -> volts.above(below.orElse(Voltage.of(0))));
  }

  Optional<Voltage> given(String net) {
    return Optional.ofNullable(given.get(net));
  }

  /** For a finding's fix. */
  public static String option(String net) {
    return net.matches("[\\w+/.-]+") ? "--rail " + net + "=VOLTS" : "--rail '" + net + "=VOLTS'";
  }

  /** Why a net has no voltage, as a sentence. */
  public String whyUnknown(String net) {
    if (net.isEmpty()) {
      return "The supply pad is on no net, or is not known.";
    }
    return joined(net).stream()
        .flatMap(each -> nets.on(each).stream())
        .map(Terminal::component)
        .filter(component -> nets.kind(component) == Kind.DIODE)
        .flatMap(
            diode ->
                diode.nets().stream()
                    .filter(other -> of(other).isPresent())
                    .map(
                        other ->
                            net
                                + " is joined to "
                                + other
                                + " by the diode "
                                + diode.reference()
                                + ", whose drop is not known."))
        .findFirst()
        .orElse("The name " + net + " gives no voltage.");
  }

  private Optional<Voltage> agreed(String net, Function<String, Optional<Voltage>> source) {
    List<Voltage> all =
        joined(net).stream().flatMap(each -> source.apply(each).stream()).distinct().toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  private String find(String name, PixelCircuit circuit) {
    if (nets.names().contains(name)) {
      return name;
    }
    List<String> alike =
        nets.names().stream()
            .filter(net -> net.equalsIgnoreCase(name) || NetNames.plain(net).equalsIgnoreCase(name))
            .sorted()
            .toList();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    if (alike.size() > 1) {
      throw new BadInputException(
          "the rail " + name + " could be " + String.join(" or ", alike) + "; give its whole name");
    }
    String supplies =
        Stream.concat(
                circuit.pixels().stream().map(Pixel::supply),
                nets.names().stream().filter(NetNames::isSupply).sorted())
            .filter(net -> !net.isEmpty())
            .distinct()
            .limit(MOST_OFFERED)
            .collect(Collectors.joining(", "));
    throw new BadInputException(
        circuit.board().file()
            + " has no net named "
            + name
            + (supplies.isEmpty() ? "" : "; its supplies are " + supplies));
  }
}
