package partproof.board.power;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.Feed;
import partproof.board.level.Rail;
import partproof.board.level.Rails;
import partproof.board.level.Supply;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.rules.Circuit;
import partproof.json.Json;
import partproof.report.Report;
import partproof.text.Message;
import partproof.text.Text;

/** A board's rails, each under the one that it is made from. */
public final class PowerTree {
  private static final String BRANCHES = "power";

  /** The fields of a report's {@code read} that the tree shows. */
  public static final Set<String> FIELDS = Set.of(BRANCHES, "rails");

  private static final int MOST_PRINTED = 12;

  private final Nets nets;
  private final Rails rails;

  /**
   * A rail, with all the nets that fuses, ferrites and jumpers join to it.
   *
   * @param nets the best known first
   * @param depth how many rails lie above it. It hangs from the last branch that has one fewer
   * @param volts for a person; empty if they are not known
   * @param sources the designators of what supplies or feeds it
   * @param loads those of the other chips, pixels and modules on it
   */
  public record Branch(
      List<String> nets,
      int depth,
      String volts,
      String why,
      List<String> sources,
      List<String> loads) {
    public String net() {
      return nets.get(0);
    }

    public String voltsOrUnknown() {
      return volts.isEmpty() ? Text.of("board.power:power_tree.voltage_unknown") : volts;
    }
  }

  private record Place(String net, int depth) {}

  private PowerTree(Circuit circuit) {
    nets = circuit.nets();
    rails = circuit.rails();
  }

  /** From the top down. */
  public static List<Branch> of(Circuit circuit) {
    return new PowerTree(circuit).branches();
  }

  /** None for a report that has no tree. */
  public static List<Branch> of(Report report) {
    return report
        .read()
        .path(BRANCHES)
        .valueStream()
        .map(each -> Json.bind(each, Branch.class))
        .toList();
  }

  /** For the terminal: a line for each rail. */
  public static List<String> lines(Report report) {
    List<Branch> tree = of(report);
    List<String> lines = new ArrayList<>();
    for (Branch branch : tree.stream().limit(MOST_PRINTED).toList()) {
      lines.add(
          "  ".repeat(branch.depth() + 1)
              + Text.of(
                  "board.power:power_tree.format",
                  branch.net(),
                  branch.voltsOrUnknown(),
                  branch.why()));
    }
    if (tree.size() > MOST_PRINTED) {
      lines.add("  " + Text.of("board.power:power_tree.json_lists_all", tree.size()));
    }
    if (!lines.isEmpty()) {
      lines.add(0, Text.of("board.power:power_tree.rails"));
    }
    return lines;
  }

  private List<Branch> branches() {
    List<String> shown =
        Stream.concat(
                nets.names().stream().filter(this::isShown),
                rails.supplies().stream().flatMap(supply -> supply.inputs().stream()))
            .map(this::conductor)
            .distinct()
            .sorted(
                Comparator.comparing((String net) -> rails.supplies(net).isEmpty())
                    .thenComparing(net -> net))
            .toList();
    Set<String> all = new HashSet<>(shown);
    Map<Optional<String>, List<String>> below =
        shown.stream().collect(Collectors.groupingBy(net -> parent(net).filter(all::contains)));
    // Rails that feed each other in a ring have no top, so each is tried as one afterwards.
    Deque<Place> open = new ArrayDeque<>();
    Stream.concat(below.getOrDefault(Optional.empty(), List.of()).stream(), shown.stream())
        .forEach(net -> open.add(new Place(net, 0)));
    List<Branch> branches = new ArrayList<>();
    while (!open.isEmpty()) {
      Place place = open.remove();
      if (all.remove(place.net)) {
        List<String> children = below.getOrDefault(Optional.of(place.net), List.of());
        branches.add(branch(place, children));
        for (int i = children.size() - 1; i >= 0; i--) {
          open.push(new Place(children.get(i), place.depth + 1));
        }
      }
    }
    return branches;
  }

  /** A decoupled net that says nothing more is as likely a filtered signal. */
  private boolean isShown(String net) {
    return rails.isRail(net)
        && (nets.isPower(net) || rails.of(net).isPresent() || !rails.supplies(net).isEmpty());
  }

  private String conductor(String net) {
    return rails.joined(net).iterator().next();
  }

  private Optional<String> parent(String net) {
    return Stream.concat(
            rails.supplies(net).stream().flatMap(supply -> supply.inputs().stream()),
            feeds(net).map(Feed::from))
        .map(this::conductor)
        .findFirst();
  }

  /** What leads into a rail that has its own supply as a rule only protects it. */
  private Stream<Feed> feeds(String net) {
    return rails.supplies(net).stream().anyMatch(supply -> supply.form() != Supply.Form.LABELLED)
        ? Stream.empty()
        : rails.feeds(net).stream().filter(feed -> rails.isRail(feed.from()));
  }

  private Stream<Component> sources(String net) {
    return Stream.concat(
            rails.supplies(net).stream().map(Supply::component), feeds(net).map(Feed::component))
        .distinct();
  }

  private Branch branch(Place place, List<String> children) {
    List<String> joined =
        rails.joined(place.net).stream()
            .sorted(
                Comparator.comparing((String net) -> !NetNames.isSupply(net))
                    .thenComparing(net -> -nets.on(net).size())
                    .thenComparing(net -> net))
            .toList();
    Set<Component> drawn =
        Stream.concat(Stream.of(place.net), children.stream())
            .flatMap(this::sources)
            .collect(Collectors.toSet());
    Optional<Rail> rail = rails.rail(joined.get(0));
    return new Branch(
        joined,
        place.depth,
        rail.map(Rail::volts).map(Voltage::label).orElse(Message.NONE).text(),
        rail.map(Rail::why).orElseGet(() -> rails.whyUnknown(joined.get(0))).text(),
        sources(place.net).map(Component::designator).toList(),
        joined.stream()
            .flatMap(net -> nets.on(net).stream())
            .map(Terminal::component)
            .distinct()
            .filter(each -> nets.kind(each) == Kind.OTHER && each.nets().size() > 1)
            .filter(each -> !drawn.contains(each) && !rails.isWire(each))
            .sorted(Comparator.comparing(Component::index))
            .map(Component::designator)
            .toList());
  }
}
