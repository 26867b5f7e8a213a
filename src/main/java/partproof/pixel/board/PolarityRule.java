package partproof.pixel.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.Roles;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether each pixel's supply is the right way round. */
final class PolarityRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<PixelCircuit>(
              "board.polarity",
              circuit -> Mounting.eitherWay(circuit, new PolarityRule(circuit)::judge))
          .breaking();

  private final Nets nets;
  private final Set<Component> leds;
  private final Set<Pixel> backwards;
  private final Map<String, Role> carried = new HashMap<>();

  private PolarityRule(PixelCircuit circuit) {
    nets = circuit.nets();
    leds = circuit.pixels().stream().map(Pixel::component).collect(Collectors.toSet());
    backwards =
        circuit.chains().stream()
            .filter(chain -> ChainRule.runsBackwards(chain, circuit.nets()))
            .flatMap(chain -> chain.pixels().stream())
            .collect(Collectors.toSet());
  }

  private Finding judge(Pixel pixel) {
    String supply = pixel.net(Role.VDD);
    String ground = pixel.net(Role.GND);
    Function<String, Message> wiring =
        key ->
            Message.of(
                key, pad(pixel, Role.VDD), shown(supply), pad(pixel, Role.GND), shown(ground));
    boolean reversed =
        NetNames.isGround(supply)
            ? !NetNames.isGround(ground)
            : carries(supply) == Role.GND && carries(ground) == Role.VDD;
    if (reversed
        || NetNames.isGround(supply)
        || NetNames.isSupply(ground)
        || (supply.equals(ground) && !supply.isEmpty())) {
      String key =
          !reversed
              ? "pixel.board:polarity_rule.miswired"
              : NetNames.isGround(supply)
                  ? "pixel.board:polarity_rule.reversed"
                  : "pixel.board:polarity_rule.reversed_by_other_pins";
      return RULE.finding(
          Verdict.FAIL,
          wiring.apply(key),
          Message.of("pixel.board:polarity_rule.put_vdd_supply_gnd"));
    }
    Optional<Finding> ofThePart = againstThePart(pixel);
    if (ofThePart.isPresent()) {
      return ofThePart.get();
    }
    if (backwards.contains(pixel)
        && pixel.roles().from() == Roles.From.NUMBERS
        && !Lands.isRow(pixel)) {
      return doubt(Message.of("pixel.board:polarity_rule.like_backward_chain"));
    }
    return carries(ground) == Role.GND || carries(supply) == Role.VDD
        ? RULE.finding(Verdict.PASS, wiring.apply("pixel.board:polarity_rule.right"))
        : RULE.finding(
                Verdict.UNKNOWN,
                wiring.apply("pixel.board:polarity_rule.unnamed_nets"),
                Message.of("pixel.board:polarity_rule.name_ground_net_gnd"))
            .lacking(Missing.Kind.INPUT, "net names");
  }

  /** VDD, GND or OTHER: by the net's name, or else by the pins of what is on it besides pixels. */
  private Role carries(String net) {
    return carried.computeIfAbsent(
        net, key -> named(net) == Role.OTHER ? ofItsPins(net) : named(net));
  }

  private Role ofItsPins(String net) {
    List<Role> roles =
        nets.on(net).stream()
            .filter(terminal -> !leds.contains(terminal.component()))
            .map(terminal -> named(terminal.pad().function()))
            .filter(role -> role != Role.OTHER)
            .distinct()
            .toList();
    return roles.size() == 1 ? roles.get(0) : Role.OTHER;
  }

  private static Role named(String name) {
    return NetNames.isGround(name) ? Role.GND : NetNames.isSupply(name) ? Role.VDD : Role.OTHER;
  }

  /**
   * A symbol may name the supply pins wrongly, so the part's numbers and geometry are asked too.
   */
  private static Optional<Finding> againstThePart(Pixel pixel) {
    Roles roles = pixel.roles();
    boolean row = Lands.isRow(pixel);
    boolean wired = roles.from() == Roles.From.WIRING;
    if (!row && !wired && !roles.swapped()) {
      return Optional.empty();
    }
    boolean guessed = roles.from() == Roles.From.GUESS;
    List<Pixel> readings =
        guessed ? List.of(pixel, pixel.exchanging(Role.DIN, Role.DOUT)) : List.of(pixel);
    // With four corners, one of the two guesses at the data's direction always fits, so it proves
    // nothing.
    if ((row || !guessed) && readings.stream().anyMatch(PinoutRule::geometryFits)) {
      return Optional.empty();
    }
    boolean fitsReversed =
        (row || !guessed)
            && readings.stream()
                .anyMatch(each -> PinoutRule.geometryFits(each.exchanging(Role.VDD, Role.GND)));
    if (fitsReversed && (row || roles.swapped())) {
      return Optional.of(reversed(pixel, Verdict.FAIL, "pixel.board:polarity_rule.by_geometry"));
    }
    if (roles.swapped()) {
      return Optional.of(
          wired
              ? reversed(pixel, Verdict.FAIL, "pixel.board:polarity_rule.by_numbers")
              : reversed(pixel, Verdict.UNKNOWN, "pixel.board:polarity_rule.perhaps_by_numbers"));
    }
    return fitsReversed
        ? Optional.of(doubt(Message.of("pixel.board:polarity_rule.like_mirrored_pads")))
        : Optional.empty();
  }

  private static Finding reversed(Pixel pixel, Verdict verdict, String key) {
    return RULE.finding(
            verdict,
            Message.of(key, shown(pixel.net(Role.VDD)), shown(pixel.net(Role.GND))),
            Message.of("pixel.board:polarity_rule.compare_pads_sheet_drawing"))
        .lacking(Missing.Kind.INPUT, "geometry");
  }

  private static Finding doubt(Message message) {
    return RULE.finding(Verdict.UNKNOWN, message, PinoutRule.COMPARE)
        .lacking(Missing.Kind.INPUT, "pin names");
  }

  private static String pad(Pixel pixel, Role role) {
    return pixel.pads(role).stream()
        .filter(pad -> pad.net().equals(pixel.net(role)))
        .findFirst()
        .map(pad -> pad.name() + " (" + role + ")")
        .orElse(role.name());
  }

  private static Message shown(String net) {
    return net.isEmpty() ? Message.of("pixel.board:polarity_rule.no_net") : Message.verbatim(net);
  }
}
