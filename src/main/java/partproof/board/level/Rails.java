package partproof.board.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.OptionValue;
import partproof.board.level.Supply.Form;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.BadInputException;
import partproof.text.Message;
import partproof.text.Text;

/**
 * The voltages of a board's nets. What a person gave comes first, then what a supply gives, then
 * what another rail feeds, and lastly a name. A net that is in doubt has none.
 */
public final class Rails {
  private static final int MOST_OFFERED = 8;

  /** Feeds are followed this far, in a row or side by side. */
  private static final int MOST_FEEDS = 16;

  /** A rail keeps its name behind a diode or two. */
  private static final double MOST_DROP_VOLTS = 1;

  private final Nets nets;
  private final PowerNets power;
  private final boolean negotiates;
  private final Map<String, Voltage> given = new LinkedHashMap<>();
  private final Map<String, List<Supply>> supplies;
  private final Map<String, List<Feed>> feeds;
  private final Map<String, List<String>> names = new HashMap<>();
  private final Map<String, Optional<Shared>> shared = new HashMap<>();

  /** The voltage of all the nets that wires join, and the one of them that it is found on. */
  private record Shared(String net, Rail rail) {}

  /**
   * Refuses a name that is no net of the board.
   *
   * @param likely the nets that such a refusal offers first
   */
  public Rails(
      Board board,
      Nets nets,
      Map<Component, Fitted> parts,
      Map<String, Double> typed,
      List<String> likely) {
    this.nets = nets;
    power = new PowerNets(nets, parts);
    typed.forEach((name, volts) -> given.put(find(name, board.file(), likely), Voltage.of(volts)));
    List<Component> fitted = board.components().stream().filter(Component::fitted).toList();
    negotiates =
        fitted.stream()
            .anyMatch(
                each ->
                    nets.kind(each) == Kind.OTHER
                        && PowerFamily.does(each, PowerFamily.Job.NEGOTIATOR));
    Inlets inlets = new Inlets(power, negotiates);
    List<Supply> all =
        fitted.stream()
            .flatMap(
                each -> Regulator.of(each, power).map(Stream::of).orElseGet(() -> inlets.of(each)))
            .sorted(Comparator.comparing(Supply::form))
            .toList();
    supplies = byConductor(all, Supply::net);
    List<String> supplied =
        Stream.concat(given.keySet().stream(), all.stream().map(Supply::net)).toList();
    feeds =
        byConductor(
            Feeds.among(fitted, supplied, power).stream()
                .filter(feed -> !isOutputOf(feed.to(), feed.from()))
                .toList(),
            Feed::to);
  }

  /** The net, and those that fuses, ferrites, shunts and closed jumpers join to it. */
  public Set<String> joined(String net) {
    return power.joined(net);
  }

  public boolean isWire(Component component) {
    return !power.wired(component).isEmpty();
  }

  /** Whether it carries power, and is no signal or ground. */
  public boolean isRail(String net) {
    return power.isRail(net) || !supplies(net).isEmpty();
  }

  /** Those of every rail. */
  public List<Supply> supplies() {
    return supplies.values().stream().flatMap(List::stream).toList();
  }

  /** Those on the net and on the nets that are {@link #joined} to it. */
  public List<Supply> supplies(String net) {
    return supplies.getOrDefault(power.conductor(net), List.of());
  }

  /** What leads into the net, or into one that is {@link #joined} to it. */
  public List<Feed> feeds(String net) {
    return feeds.getOrDefault(power.conductor(net), List.of());
  }

  public Optional<Voltage> of(String net) {
    return rail(net).map(Rail::volts);
  }

  /** The voltage with its tolerance and its reason. */
  public Optional<Rail> rail(String net) {
    return rail(net, 0);
  }

  /** The net whose name states this one's voltage: itself, or the only such one joined to it. */
  public Optional<String> namedBy(String net) {
    return named(net).isPresent()
        ? Optional.of(net)
        : names(net).stream().findFirst().filter(first -> names(net).size() == 1);
  }

  private Optional<Rail> rail(String net, int depth) {
    return typed(net)
        .or(() -> shared(net, depth).map(found -> seenFrom(net, found)))
        .or(() -> alone(net));
  }

  private static Rail seenFrom(String net, Shared found) {
    Rail rail = found.rail;
    return found.net.equals(net)
        ? rail
        : rail.because(Message.of("board.level:rails.joined", found.net).then(rail.why()));
  }

  private Optional<Shared> shared(String net, int depth) {
    String key = power.conductor(net);
    Optional<Shared> known = shared.get(key);
    if (known == null) {
      // Where feeds run in a ring, it is unknown to itself.
      shared.put(key, Optional.empty());
      known = workOut(key, depth);
      shared.put(key, known);
    }
    return known;
  }

  private Optional<Shared> workOut(String net, int depth) {
    List<Shared> typed = joined(net).stream().flatMap(each -> on(each, typed(each))).toList();
    if (!typed.isEmpty()) {
      return agreed(typed);
    }
    if (names(net).size() > 1) {
      return Optional.empty();
    }
    Optional<Shared> named = names(net).stream().flatMap(each -> on(each, named(each))).findFirst();
    Optional<Voltage> name = named.map(found -> found.rail.volts());
    List<Supply> own = supplies(net).stream().filter(each -> each.form() != Form.LABELLED).toList();
    if (!own.isEmpty()) {
      List<Shared> credible = credible(own, name);
      return credible.isEmpty() ? named : agreed(credible);
    }
    List<Shared> labelled = credible(supplies(net), name);
    // Anything may be plugged in, and a battery is often wired to a module's 5 V pin.
    boolean open = joined(net).stream().anyMatch(power::hasInlet);
    Optional<Shared> fed = open && !isSwitched(net) ? Optional.empty() : fed(net, depth);
    if (name.isPresent()) {
      return fed.filter(found -> isNamedFor(found.rail, name.get()))
          .or(() -> agreed(labelled))
          .or(() -> named);
    }
    boolean plugged =
        open
            && supplies(net).stream()
                .noneMatch(each -> nets.kind(each.component()) == Kind.CONNECTOR);
    return feeds(net).isEmpty()
        ? agreed(labelled).filter(found -> found.rail.typ() < 5 || !plugged)
        : fed;
  }

  /** Behind a load switch, where a connector takes power and brings none. */
  private boolean isSwitched(String net) {
    return feeds(net).stream().allMatch(feed -> feed.component().nets().size() > 3);
  }

  /** Where joined nets disagree, one of the links is as a rule an option that is not fitted. */
  private Optional<Rail> alone(String net) {
    Optional<Rail> named = named(net);
    List<Supply> own = supplies(net).stream().filter(each -> each.net().equals(net)).toList();
    return agreed(credible(own, named.map(Rail::volts)))
        .filter(found -> own.get(0).form() != Form.LABELLED)
        .map(Shared::rail)
        .or(() -> named);
  }

  private static List<Shared> credible(List<Supply> some, Optional<Voltage> name) {
    return some.stream()
        .flatMap(
            supply ->
                on(
                    supply.net(),
                    Optional.ofNullable(supply.gives())
                        .filter(rail -> supply.sure() || name.map(rail::isAbout).orElse(true))))
        .toList();
  }

  /** Empty unless every feed's voltage is known. */
  private Optional<Shared> fed(String net, int depth) {
    if (feeds(net).size() > MOST_FEEDS) {
      return Optional.empty();
    }
    List<Rail> each = new ArrayList<>();
    for (Feed feed : feeds(net)) {
      Voltage drop = feed.drop();
      Rail from = depth < MOST_FEEDS ? rail(feed.from(), depth + 1).orElse(null) : null;
      if (drop == null || from == null || from.min() <= drop.high()) {
        return Optional.empty();
      }
      String through = feed.component().reference();
      each.add(
          from.less(drop)
              .because(
                  drop.high() == 0
                      ? Message.of("board.level:rails.passes_from", through, feed.from())
                      : Message.of(
                          "board.level:rails.diode_feeds_from_drops",
                          through,
                          feed.from(),
                          drop.label())));
    }
    return each.stream().reduce(Rail::or).map(rail -> new Shared(feeds(net).get(0).to(), rail));
  }

  /** A diode from a regulator's output back to its input only protects it. */
  private boolean isOutputOf(String input, String net) {
    return supplies(net).stream()
        .flatMap(supply -> supply.inputs().stream())
        .anyMatch(joined(input)::contains);
  }

  private static boolean isNamedFor(Rail fed, Voltage name) {
    return fed.volts().isRange()
        ? fed.volts().high() <= name.high() && name.high() - fed.typ() <= MOST_DROP_VOLTS
        : fed.isAbout(name);
  }

  /** Of the nets that are joined to this one, the first that is named for each voltage. */
  private List<String> names(String net) {
    return names.computeIfAbsent(
        power.conductor(net),
        first -> {
          Set<Voltage> seen = new HashSet<>();
          return joined(first).stream()
              .filter(each -> named(each).map(Rail::volts).filter(seen::add).isPresent())
              .toList();
        });
  }

  private Optional<Rail> typed(String net) {
    return given(net).map(volts -> Rail.of(volts, Message.of("board.level:rails.given")));
  }

  /** VBUS is 5 V only until a chip asks for more. */
  public Optional<Rail> named(String net) {
    return Voltage.named(net)
        .filter(volts -> !(negotiates && Voltage.isUsb(net)) && !power.isTap(net))
        .map(volts -> Rail.of(volts, Message.of("board.level:rails.name_says_so")));
  }

  private static Stream<Shared> on(String net, Optional<Rail> rail) {
    return rail.map(found -> new Shared(net, found)).stream();
  }

  private static Optional<Shared> agreed(List<Shared> all) {
    return all.stream()
        .findFirst()
        .filter(first -> all.stream().allMatch(each -> each.rail.isAbout(first.rail.volts())));
  }

  private <T> Map<String, List<T>> byConductor(List<T> all, Function<T, String> net) {
    return all.stream()
        .collect(
            Collectors.groupingBy(
                net.andThen(power::conductor), LinkedHashMap::new, Collectors.toList()));
  }

  /** Between a part's supply and its ground, which may be a negative rail. */
  public Optional<Voltage> across(String supply, String ground) {
    Optional<Voltage> below = of(ground);
    Optional<Voltage> above =
        NetNames.isGround(supply) && below.isPresent() ? Optional.of(Voltage.of(0)) : of(supply);
    return above.map(volts -> volts.above(below.orElse(Voltage.of(0))));
  }

  /** What a person gave for this very net. */
  public Optional<Voltage> given(String net) {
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
    for (Supply supply : supplies(net)) {
      if (supply.gives() == null) {
        return Message.of(
            "board.level:rails.comes_from_whose_voltage", net, supply.component().reference());
      }
    }
    if (names(net).size() > 1) {
      return Message.of("board.level:rails.joined_nets_different_voltages", net, names(net));
    }
    for (Feed feed : feeds(net)) {
      String through = feed.component().reference();
      if (of(feed.from()).isEmpty()) {
        return Message.of("board.level:rails.fed_through_from_net", net, through);
      }
      if (feed.drop() == null) {
        return Message.of("board.level:rails.fed_from_through_whose", net, feed.from(), through);
      }
    }
    return !feeds(net).isEmpty() && power.hasConnector(net)
        ? Message.of("board.level:rails.may_fed_from_through", net, feeds(net).get(0).from())
        : Message.of("board.level:rails.unnamed", net);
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
    List<String> offered =
        Stream.concat(likely.stream(), nets.names().stream().filter(NetNames::isSupply).sorted())
            .filter(net -> !net.isEmpty())
            .distinct()
            .limit(MOST_OFFERED)
            .toList();
    throw new BadInputException(
        offered.isEmpty()
            ? Text.of("board.level:rails.no_such_net", file, name)
            : Text.of("board.level:rails.no_such_net_but", file, name, offered));
  }
}
