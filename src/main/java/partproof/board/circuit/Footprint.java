package partproof.board.circuit;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.part.PackageName;

/** What a component's lands show: the package that they are named for, their numbers and places. */
public final class Footprint {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:P\\$?|PIN|PAD)?(\\d{1,4})(?:[-_@*].*)?");
  private static final Pattern TAB =
      Pattern.compile("(?i)(?:P\\$)?(?:E\\.?P|[ET]?PAD|TAB|EXP|TH(?:ERM\\w*)?|DAP)(?:[-_@]?\\d+)?");

  /** As in SOP65P490X110-8N, whose figures are the pitch, the span and the height. */
  private static final Pattern IPC_7351 = Pattern.compile("(?i)[A-Z]+\\d{2,3}P\\d+X.*");

  private static final Pattern ADAPTER =
      Pattern.compile("(?i)socket|adapt|breakout|module|dual|combo|universal");

  /** How far the lone pad of three may lie off the middle, as a share of the others' distance. */
  private static final double OFF_CENTRE = 0.1;

  private final Component component;
  private final Optional<PackageName> named;

  /** The largest pad of each name, since thermal vias share a name with their pad. */
  private final Map<String, Pad> lands = new LinkedHashMap<>();

  Footprint(Component component, Optional<PackageName> named) {
    this.component = component;
    this.named = named;
    component.pads().stream()
        .filter(pad -> !pad.name().isEmpty())
        .forEach(
            pad ->
                lands.merge(
                    pad.name(), pad, (one, other) -> area(other) > area(one) ? other : one));
  }

  /** The one package that a footprint's name gives. */
  static Optional<PackageName> packageIn(String name) {
    if (IPC_7351.matcher(name).matches() || ADAPTER.matcher(name).find()) {
      return Optional.empty();
    }
    List<PackageName> all = PackageName.allIn(name);
    return all.stream()
        .max(Comparator.comparingInt(PackageName::pins))
        .filter(one -> all.stream().allMatch(one::mayBe));
  }

  /** The number in a pad's name, such as 2, P$2 or PIN2; 0 if it has none. */
  static int number(String pad) {
    Matcher number = NUMBER.matcher(pad);
    return number.matches() ? Integer.parseInt(number.group(1)) : 0;
  }

  static boolean isTab(String pad) {
    return TAB.matcher(pad).matches();
  }

  /** The symbol's name for a pad's pin. Eagle's libraries often give it to the pad itself. */
  public static String label(Pad pad) {
    if (!pad.function().isEmpty()) {
      return pad.function();
    }
    String name =
        pad.name().toUpperCase(Locale.ROOT).replaceFirst("^P\\$", "").replaceFirst("[@*].*", "");
    return number(pad.name()) > 0 || isTab(name) || name.matches("[A-Z]{1,2}\\d+") ? "" : name;
  }

  public Optional<PackageName> named() {
    return named;
  }

  /** One pad of each name. */
  public List<Pad> lands() {
    return List.copyOf(lands.values());
  }

  public int highestNumber() {
    return lands.keySet().stream().mapToInt(Footprint::number).max().orElse(0);
  }

  /** In mm, between pins 1 and 2. Empty in a netlist, or if one of them may be a tab. */
  public Optional<Double> pitch() {
    List<Point> first =
        threeLeads()
            .map(pads -> pads.stream().limit(2))
            .orElseGet(
                () ->
                    component.pads().stream()
                        .filter(pad -> List.of(1, 2).contains(number(pad.name()))))
            .map(Pad::at)
            .filter(Objects::nonNull)
            .toList();
    return first.size() == 2 ? Optional.of(first.get(0).distance(first.get(1))) : Optional.empty();
  }

  /**
   * Pads 1, 2 and 3 of a SOT-23, by their places alone: from above, with the lone pad at the top,
   * pin 1 is on the left.
   */
  Optional<List<Pad>> threeLeads() {
    List<Pad> pads = lands();
    if (pads.size() != 3 || component.pads().size() != 3 || !isOnOneFace()) {
      return Optional.empty();
    }
    List<List<Pad>> orders =
        IntStream.range(0, 3)
            .mapToObj(
                lone -> List.of(pads.get((lone + 1) % 3), pads.get((lone + 2) % 3), pads.get(lone)))
            .filter(Footprint::isIsosceles)
            .toList();
    // All three sides of a SOT-23's triangle are nearly equal, so only one order may fit.
    return orders.stream()
        .min(Comparator.comparingDouble(Footprint::skew))
        .filter(
            best ->
                orders.stream()
                    .allMatch(other -> other.equals(best) || skew(other) > 2 * skew(best) + 0.01))
        .map(
            order ->
                runsAnticlockwise(order)
                    ? order
                    : List.of(order.get(1), order.get(0), order.get(2)));
  }

  /** Whether the pads of a chip with this many pins are numbered clockwise, as none is. */
  public boolean isMirrored(int pins) {
    List<Pad> round =
        lands().stream()
            .filter(pad -> number(pad.name()) > 0 && number(pad.name()) <= pins)
            .sorted(Comparator.comparingInt(pad -> number(pad.name())))
            .toList();
    // Pads that are numbered in a zigzag enclose next to nothing.
    return pins > 4
        && round.size() == pins
        && isOnOneFace()
        && !runsAnticlockwise(round)
        && Math.abs(enclosed(round))
            > at(round.get(0)).distance(at(round.get(1)))
                * at(round.get(0)).distance(at(round.get(pins - 1)));
  }

  private boolean isOnOneFace() {
    Side face = face();
    return (face == Side.FRONT || face == Side.BACK)
        && lands.values().stream().allMatch(pad -> pad.at() != null && pad.side() == face);
  }

  private Side face() {
    return lands.values().stream().map(Pad::side).findFirst().orElse(Side.UNKNOWN);
  }

  private boolean runsAnticlockwise(List<Pad> pads) {
    return (enclosed(pads) < 0) == (face() == Side.FRONT);
  }

  /** The area within them, which is positive if they run clockwise as seen from the front. */
  private static double enclosed(List<Pad> pads) {
    return IntStream.range(0, pads.size())
            .mapToDouble(
                i -> {
                  Point from = at(pads.get(i));
                  Point to = at(pads.get((i + 1) % pads.size()));
                  return from.x() * to.y() - to.x() * from.y();
                })
            .sum()
        / 2;
  }

  private static boolean isIsosceles(List<Pad> pads) {
    double base = at(pads.get(0)).distance(at(pads.get(1)));
    return skew(pads) < OFF_CENTRE && Math.abs(enclosed(pads)) > base * base / 4;
  }

  private static double skew(List<Pad> pads) {
    Point lone = at(pads.get(2));
    return Math.abs(lone.distance(at(pads.get(0))) - lone.distance(at(pads.get(1))))
        / at(pads.get(0)).distance(at(pads.get(1)));
  }

  private static Point at(Pad pad) {
    return Objects.requireNonNull(pad.at());
  }

  private static double area(Pad pad) {
    return pad.width() * pad.height();
  }
}
