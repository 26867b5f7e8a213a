package partproof.pixel.board.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.board.BoardOptions;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Fittings;
import partproof.board.circuit.Identities;
import partproof.board.circuit.Nets;
import partproof.board.level.Rails;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.rules.Circuit;
import partproof.board.rules.Findings;
import partproof.board.rules.Ties;
import partproof.part.PackageFamily;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.part.Revisions;
import partproof.report.Finding;

/**
 * A board with its pixels and chains worked out.
 *
 * @param others the catalogue's parts among the components that are no pixels
 * @param bypasses resistors and links across pixels, which the chains leave out
 */
public record PixelCircuit(
    Board board,
    Nets nets,
    Rails rails,
    Ties ties,
    List<Pixel> pixels,
    List<Chain> chains,
    Map<Component, Fitted> others,
    List<Component> bypasses)
    implements Circuit {
  public static PixelCircuit of(Board board, Identities identities, BoardOptions options) {
    identities.requireChoicesOn(board);
    Nets nets = new Nets(board);
    PixelParts parts = new PixelParts(identities);
    List<List<Component>> groups = Pixels.in(board, nets, parts);
    Map<Component, Map<String, Role>> known = new HashMap<>();
    Map<Component, Roles> roles = new HashMap<>();
    // Stated roles first, since they tell their neighbours which way the data runs.
    for (List<Component> group : groups) {
      Roles.stated(group, nets, numbered(group.get(0), parts))
          .ifPresent(stated -> assign(group, stated, roles, known));
    }
    for (List<Component> group : groups) {
      if (!roles.containsKey(group.get(0))) {
        assign(group, Roles.wired(group, nets, numbered(group.get(0), parts), known), roles, known);
      }
    }
    Map<Component, Component> asLed = new HashMap<>();
    groups.forEach(group -> group.forEach(led -> asLed.put(led, led)));
    List<Pixel> pixels = new ArrayList<>();
    Map<Component, Fitted> others = new LinkedHashMap<>();
    Fittings fittings = new Fittings();
    for (Component component : board.components()) {
      Roles own = roles.get(component);
      if (own != null) {
        pixels.add(
            new Pixel(
                Pixels.ownPads(asLed.getOrDefault(component, component), own),
                parts.fitted(component).orElse(null),
                own,
                supply(component, own, nets)));
      } else if (component.fitted()) {
        identities
            .fitted(component, nets.kind(component), Pixels::isPixelName)
            .ifPresent(identity -> others.put(component, fittings.of(component, identity)));
      }
    }
    pixels.stream()
        .filter(pixel -> pixel.roles().from() != Roles.From.GUESS)
        .forEach(pixel -> nets.takeAsRail(pixel.supply()));
    List<Component> bypasses = Bypasses.in(pixels, nets);
    nets.cutAt(bypasses);
    Rails rails =
        new Rails(
            board, nets, others, options.rails(), pixels.stream().map(Pixel::supply).toList());
    return new PixelCircuit(
        board,
        nets,
        rails,
        new Ties(nets, rails, others),
        pixels,
        Chain.all(pixels, nets),
        others,
        bypasses);
  }

  /** Every catalogue part on the board, once. */
  public List<Revisions> parts() {
    Map<String, Revisions> parts = new LinkedHashMap<>();
    Stream.concat(
            pixels.stream().map(Pixel::identity).filter(Objects::nonNull).map(PixelPart::part),
            others.values().stream().map(other -> other.identity().part()))
        .forEach(part -> parts.putIfAbsent(part.chosen().reference(), part));
    return List.copyOf(parts.values());
  }

  /** The designators that a part is fitted at. */
  public List<String> refsOf(Part part) {
    return Stream.concat(
            pixels.stream()
                .filter(
                    pixel -> pixel.part().filter(own -> own.mpn().equals(part.mpn())).isPresent())
                .map(Pixel::component),
            others.entrySet().stream()
                .filter(other -> other.getValue().part().mpn().equals(part.mpn()))
                .map(Map.Entry::getKey))
        .map(Component::reference)
        .distinct()
        .toList();
  }

  /** What a rule says of each pixel, as one finding for all of which it says the same. */
  public List<Finding> judgeEach(Function<Pixel, Finding> rule) {
    Map<Component, Finding> findings = new LinkedHashMap<>();
    pixels.forEach(pixel -> findings.put(pixel.component(), rule.apply(pixel)));
    return Findings.grouped(findings, board);
  }

  private static void assign(
      List<Component> group,
      Roles own,
      Map<Component, Roles> roles,
      Map<Component, Map<String, Role>> known) {
    for (Component component : group) {
      roles.put(component, own);
      known.put(component, own.from() == Roles.From.GUESS ? Map.of() : own.byPad());
    }
  }

  /**
   * Roles by pad number, from the part that the board was drawn for. Choosing another part does not
   * rewire the board.
   */
  private static Map<String, Role> numbered(Component component, PixelParts parts) {
    Stream<List<Role>> ofFamilies =
        Stream.of(component.value(), component.footprint())
            .flatMap(name -> PackageFamily.named(name).stream())
            .map(PackageFamily::pins);
    return Stream.of(pins(parts.designed(component)), ofFamilies, pins(parts.fitted(component)))
        .flatMap(tables -> tables)
        .map(pins -> Roles.numbered(component, pins))
        .filter(roles -> !roles.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  private static Stream<List<Role>> pins(Optional<PixelPart> identity) {
    return identity.stream().map(PixelPart::pins);
  }

  /**
   * The net of the main supply. Where there are two supply pins, the logic's is filtered on a small
   * net of its own.
   */
  private static String supply(Component component, Roles roles, Nets nets) {
    return component.pads().stream()
        .filter(pad -> roles.byPad().get(pad.name()) == Role.VDD)
        .map(Pad::net)
        .max(Comparator.comparing(nets::isPower).thenComparingInt(net -> nets.on(net).size()))
        .orElse("");
  }
}
