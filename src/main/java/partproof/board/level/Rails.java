package partproof.board.level;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.OptionValue;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.input.BadInputException;
import partproof.text.Message;
import partproof.text.Text;

/** The voltages of a board's nets, from what a person gave and from their names. */
public final class Rails {
  private static final int MOST_OFFERED = 8;

  private final Nets nets;
  private final Map<String, Voltage> given = new HashMap<>();
  private final Map<String, Set<String>> rails = new HashMap<>();
  private final Map<String, Optional<Voltage>> voltages = new HashMap<>();

  /**
   * Refuses a name that is no net of the board.
   *
   * @param likely the nets that such a refusal offers first
   */
  public Rails(String file, Nets nets, Map<String, Double> typed, List<String> likely) {
    this.nets = nets;
    typed.forEach((name, volts) -> given.put(find(name, file, likely), Voltage.of(volts)));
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

  /** Between a part's supply and its ground, which may be a negative rail. */
  public Optional<Voltage> across(String supply, String ground) {
    Optional<Voltage> below = of(ground);
    Optional<Voltage> above =
        NetNames.isGround(supply) && below.isPresent() ? Optional.of(Voltage.of(0)) : of(supply);
    return above.map(volts -> volts.above(below.orElse(Voltage.of(0))));
  }

  Optional<Voltage> given(String net) {
    return Optional.ofNullable(given.get(net));
  }

  /** The fix for a net whose voltage is not known. */
  public static Message giveIt(String net) {
    return Message.of("board.level:rails.give_it", OptionValue.of(net, "VOLTS"));
  }

  /** Why a net has no voltage, as a sentence. */
  public Message whyUnknown(String net) {
    if (net.isEmpty()) {
      return Message.of("board.level:rails.no_net");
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
                            Message.of(
                                "board.level:rails.behind_diode", net, other, diode.reference())))
        .findFirst()
        .orElse(Message.of("board.level:rails.unnamed", net));
  }

  private Optional<Voltage> agreed(String net, Function<String, Optional<Voltage>> source) {
    List<Voltage> all =
        joined(net).stream().flatMap(each -> source.apply(each).stream()).distinct().toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  private String find(String name, String file, List<String> likely) {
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
          Text.of("board.level:rails.rail_could_give_whole", name, Message.either(alike)));
    }
    List<String> supplies =
        Stream.concat(likely.stream(), nets.names().stream().filter(NetNames::isSupply).sorted())
            .filter(net -> !net.isEmpty())
            .distinct()
            .limit(MOST_OFFERED)
            .toList();
    throw new BadInputException(
        supplies.isEmpty()
            ? Text.of("board.level:rails.no_such_net", file, name)
            : Text.of("board.level:rails.no_such_net_but", file, name, supplies));
  }
}
