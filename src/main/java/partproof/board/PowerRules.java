package partproof.board;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Circuit;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Pixel;
import partproof.board.circuit.Roles;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.part.Pin.Role;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether each pixel's supply is the right way round, and comes from somewhere. */
final class PowerRules {
  private static final String POLARITY = "board.polarity";
  private static final String POWER = "board.power";

  /** A resistor of a kilohm or more is a pull-up, not a feed. */
  private static final Pattern HIGH_RESISTANCE = Pattern.compile("(?i)[\\d.,]+ ?[km].*");

  private static final Pattern SWITCH = Pattern.compile("(?i)(?:SW|MX|KEY)_?\\d+");

  private final Circuit circuit;
  private final Nets nets;
  private final Set<Component> pixels;
  private final Map<String, Finding> byNet = new HashMap<>();

  private PowerRules(Circuit circuit) {
    this.circuit = circuit;
    nets = circuit.nets();
    pixels = circuit.pixels().stream().map(Pixel::component).collect(Collectors.toSet());
  }

  static List<Marked> check(Circuit circuit) {
    PowerRules rules = new PowerRules(circuit);
    return Stream.of(
            Marked.grouped(
                circuit.pixels(),
                circuit.board(),
                Mounting.eitherWay(circuit.board(), PowerRules::polarity)),
            rules.sources(Role.VDD),
            rules.sources(Role.GND))
        .flatMap(List::stream)
        .toList();
  }

  private static Finding polarity(Pixel pixel) {
    String supply = pixel.net(Role.VDD);
    String ground = pixel.net(Role.GND);
    String wired =
        pad(pixel, Role.VDD)
            + " is on "
            + shown(supply)
            + " and "
            + pad(pixel, Role.GND)
            + " on "
            + shown(ground);
    if (NetNames.isGround(supply)
        || NetNames.isSupply(ground)
        || (supply.equals(ground) && !supply.isEmpty())) {
      return Finding.of(
              POLARITY,
              "",
              Verdict.FAIL,
              "The supply is "
                  + (NetNames.isGround(supply) && !NetNames.isGround(ground)
                      ? "reversed: "
                      : "miswired: ")
                  + wired
                  + ".")
          .withFix("Put VDD on the supply and GND on ground.");
    }
    if (pixel.roles().swapped() && !PinoutRule.geometryFits(pixel)) {
      boolean sure = pixel.roles().from() == Roles.From.WIRING;
      return Finding.of(
              POLARITY,
              "",
              sure ? Verdict.FAIL : Verdict.UNKNOWN,
              "By the part's numbers the supply is reversed: its GND pin is on "
                  + shown(supply)
                  + " and its VDD pin on "
                  + shown(ground)
                  + (sure
                      ? ", while its data pins are wired as numbered."
                      : ". The footprint may be numbered from the opposite corner."))
          .withFix(
              "Compare the pads with the sheet's drawing, and exchange the two nets if they differ.");
    }
    return NetNames.isGround(ground) || NetNames.isSupply(supply)
        ? Finding.of(POLARITY, "", Verdict.PASS, "P" + wired.substring(1) + ".")
        : Finding.of(
                POLARITY,
                "",
                Verdict.UNKNOWN,
                "The names of the nets do not show which is the supply: " + wired + ".")
            .withFix("Name the ground net GND.");
  }

  private static String pad(Pixel pixel, Role role) {
    return pixel.pads(role).stream()
        .filter(pad -> pad.net().equals(pixel.net(role)))
        .findFirst()
        .map(pad -> "pad " + pad.name() + " (" + role + ")")
        .orElse("pad " + role);
  }

  private static String shown(String net) {
    return net.isEmpty() ? "no net" : net;
  }

  private List<Marked> sources(Role role) {
    return Marked.grouped(
        circuit.pixels(),
        circuit.board(),
        pixel ->
            pixel.pads(role).isEmpty()
                ? Finding.of(POWER, "", Verdict.UNKNOWN, "Which pad is " + role + " is not known.")
                    .withFix("Name the part, with --part.")
                : byNet.computeIfAbsent(
                    role + pixel.net(role), key -> source(pixel.net(role), role)));
  }

  private Finding source(String net, Role role) {
    String what = role == Role.VDD ? "supply" : "ground";
    if (net.isEmpty()) {
      return Finding.of(POWER, "", Verdict.FAIL, "The " + role + " pad is on no net.")
          .withFix("Connect it to the " + what + ".");
    }
    Set<String> joined =
        nets.reach(
            net, this::conducts, other -> NetNames.isGround(other) == NetNames.isGround(net));
    Optional<Terminal> source =
        joined.stream()
            .flatMap(each -> nets.on(each).stream())
            .filter(this::canBeASource)
            .min(
                Comparator.comparing(
                    terminal -> nets.kind(terminal.component()) != Kind.CONNECTOR));
    if (source.isPresent()) {
      return Finding.of(
          POWER, "", Verdict.PASS, "The " + what + " " + net + " reaches " + source.get() + ".");
    }
    if (role == Role.GND
        && nets.on(net).stream().anyMatch(terminal -> isSwitch(terminal.component()))) {
      return Finding.of(
              POWER,
              "",
              Verdict.UNKNOWN,
              "The ground "
                  + net
                  + " reaches only switches, which may or may not lead to a source.")
          .withFix("Check that it is joined to the connector, regulator or module.");
    }
    String fix = "Join " + net + " to the " + what + " pin of the connector, regulator or module.";
    return joined.stream()
        .flatMap(each -> nets.unfittedOn(each).stream())
        .filter(terminal -> nets.kind(terminal.component()) != Kind.CAPACITOR)
        .findFirst()
        .map(
            terminal ->
                Finding.of(
                        POWER,
                        "",
                        Verdict.WARN,
                        "The "
                            + what
                            + " "
                            + net
                            + " can only come from "
                            + terminal
                            + ", which is marked do-not-populate.")
                    .withFix("Fit it by hand, or remove the mark."))
        .orElseGet(
            () ->
                Finding.of(
                        POWER,
                        "",
                        Verdict.FAIL,
                        "The "
                            + what
                            + " "
                            + net
                            + " has no source: only LEDs and passives are on it.")
                    .withFix(fix));
  }

  private boolean conducts(Component component) {
    Kind kind = nets.kind(component);
    return kind == Kind.LINK
        || isSwitch(component)
        || kind == Kind.DIODE
        || (kind == Kind.RESISTOR && !HIGH_RESISTANCE.matcher(component.value()).matches());
  }

  /**
   * Some boards are fed through their screws, so a plated hole counts if it is named for a rail.
   */
  private boolean canBeASource(Terminal terminal) {
    Component component = terminal.component();
    Kind kind = nets.kind(component);
    return !pixels.contains(component)
        && !isSwitch(component)
        && (kind == Kind.CONNECTOR
            || kind == Kind.OTHER
            || (kind == Kind.HOLE
                && (nets.isPower(component.value()) || NetNames.isSupply(terminal.pad().net()))));
  }

  /** A key or a power switch passes a supply on, but makes none. */
  private boolean isSwitch(Component component) {
    return nets.kind(component) == Kind.OTHER
        && !pixels.contains(component)
        && SWITCH.matcher(component.reference()).matches();
  }
}
