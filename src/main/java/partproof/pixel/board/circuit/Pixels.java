package partproof.pixel.board.circuit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Switches;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.PackageFamily;
import partproof.part.Pin.Role;

/**
 * Finds the addressable LEDs and their driver ICs: by part, by name, by pin names, or by wiring.
 */
final class Pixels {
  private static final Pattern NUMBERS =
      Pattern.compile(
          "(?i)WS28[01]\\d|(?:(?<![\\dA-Z])|TX|XL|SK|RGBC?|LED)281[2-6](?!\\d)|SK[69]8\\d\\d|APA-?10\\d|HD10[78]|GS8208|PL9823|SM167\\d\\d|UCS(?:1[69]|29|56|76|[89][89])\\d\\d|TM18\\d\\d|IN-PI\\d|NEO_?PIXEL|DOTSTAR");
  private static final Pattern LIGHT = Pattern.compile("(?i)LED|RGB|PIXEL");
  private static final Pattern LED_REFERENCE = Pattern.compile("(?i)(?:D|LED)\\d+");
  private static final Pattern FOR_WIRES = Pattern.compile("(?i)STRIP|HEADER|CONN|JST");
  private static final int MOST_PADS = 8;

  private Pixels() {}

  static boolean isPixelName(String name) {
    return NUMBERS.matcher(name).find() || PackageFamily.named(name).isPresent();
  }

  /** In groups of one value, footprint and naming of pads, which therefore share their roles. */
  static List<List<Component>> in(Board board, Nets nets, PixelParts parts) {
    Map<List<Object>, List<Component>> alike = new LinkedHashMap<>();
    for (Component placed : board.components()) {
      Component component = firstLands(placed);
      Set<String> pads = component.padNames();
      if (component.fitted()
          && pads.size() >= 4
          && pads.size() <= MOST_PADS
          && !component.nets().isEmpty()) {
        // A test netlist has neither value nor footprint, so which pad is grounded tells kinds
        // apart.
        Object bare =
            component.footprint().isEmpty()
                ? component.pads().stream()
                    .filter(pad -> NetNames.suggestsGround(pad.net()))
                    .map(Pad::name)
                    .sorted()
                    .toList()
                : "";
        Set<String> functions =
            component.pads().stream()
                .map(pad -> pad.name() + " " + pad.function())
                .collect(Collectors.toSet());
        alike
            .computeIfAbsent(
                List.of(
                    component.value(), component.footprint(), component.codes(), functions, bare),
                key -> new ArrayList<>())
            .add(component);
      }
    }
    return alike.values().stream().filter(group -> arePixels(group, nets, parts)).toList();
  }

  /** The LED alone, without a mounting pad or the pads of a key that shares its footprint. */
  static Component ownPads(Component component, Roles roles) {
    if (component.padNames().size() == 4) {
      return component;
    }
    boolean key = roles.from() != Roles.From.GUESS && Switches.isIn(component.footprint());
    return component.withPads(
        component.pads().stream()
            .filter(pad -> key ? roles.byPad().containsKey(pad.name()) : !pad.name().equals("MP"))
            .toList());
  }

  /** Pads 1 to 4, if the others are a second set of lands on the same nets, for another size. */
  private static Component firstLands(Component component) {
    if (component.pads().size() != 8 || !isPixelName(component.footprint())) {
      return component;
    }
    Component first =
        component.withPads(
            component.pads().stream().filter(pad -> pad.name().matches("[1-4]")).toList());
    Component second =
        component.withPads(
            component.pads().stream().filter(pad -> !first.pads().contains(pad)).toList());
    return first.pads().size() == 4 && Set.copyOf(first.nets()).equals(Set.copyOf(second.nets()))
        ? first
        : component;
  }

  /** A plain RGB LED on a pixel's pads, or a key whose LED is left out, has no data line. */
  private static boolean borrowsItsFootprint(List<Component> group) {
    Component first = group.get(0);
    if (first.pads().stream().anyMatch(pad -> pad.function().matches("[RGB]?[AK]"))) {
      return true;
    }
    return !PinRoles.of(first).containsValue(Role.DIN)
        && group.stream()
            .allMatch(
                one ->
                    one.value().matches("(?i)(?:LED|SW).*")
                        ? one.nets().size() < 3 || one.nets().stream().noneMatch(NetNames::isGround)
                        : one.nets().size() < 3 && one.padNames().size() > 4);
  }

  private static boolean arePixels(List<Component> group, Nets nets, PixelParts parts) {
    Component first = group.get(0);
    String names =
        String.join(" ", first.value(), first.footprint(), String.join(" ", first.codes()));
    // A header is often named after the strip that it feeds.
    if (nets.kind(first) == Kind.CONNECTOR
        && (!isPixelName(first.footprint())
            || Kind.hasAConnectorsReference(first)
            || FOR_WIRES.matcher(first.footprint()).find())) {
      return false;
    }
    if (!isPixelName(first.value())
        && isPixelName(first.footprint())
        && borrowsItsFootprint(group)) {
      return false;
    }
    boolean inCatalogue =
        parts
            .designed(first)
            .filter(
                known ->
                    known.part().chosen().sheet().pins().stream()
                        .anyMatch(pin -> pin.role() == Role.DOUT))
            .isPresent();
    if (inCatalogue || NUMBERS.matcher(names).find()) {
      return true;
    }
    boolean light = LIGHT.matcher(names + " " + first.reference()).find();
    boolean four = first.padNames().size() == 4;
    if (PinRoles.areComplete(PinRoles.of(first))
        && (light
            || (four
                && first.pads().stream()
                    .anyMatch(pad -> pad.function().matches("(?i)DO(?:UT)?"))))) {
      return true;
    }
    return four
        && (isPixelName(first.value())
            || Wiring.of(group, nets)
                .filter(
                    wiring ->
                        wiring.links() >= (light || names.isBlank() ? 1 : 2)
                            || (LED_REFERENCE.matcher(first.reference()).matches()
                                && wiring.namesADataPin(first)))
                .isPresent());
  }
}
