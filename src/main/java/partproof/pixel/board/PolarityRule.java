package partproof.pixel.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.PlacedFinding;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.model.Component;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.pixel.board.circuit.Roles;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether each pixel's supply is the right way round. */
final class PolarityRule {
  private static final String POLARITY = "board.polarity";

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

  static List<PlacedFinding> check(PixelCircuit circuit) {
    return PlacedFinding.grouped(
        circuit.pixels(),
        circuit.board(),
        Mounting.eitherWay(circuit.board(), new PolarityRule(circuit)::judge));
  }

  private Finding judge(Pixel pixel) {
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
    boolean reversed =
        NetNames.isGround(supply)
            ? !NetNames.isGround(ground)
            : carries(supply) == Role.GND && carries(ground) == Role.VDD;
    if (reversed
        || NetNames.isGround(supply)
        || NetNames.isSupply(ground)
        || (supply.equals(ground) && !supply.isEmpty())) {
      return Finding.of(
              POLARITY,
              "",
              Verdict.FAIL,
              "The supply is "
                  + (reversed ? "reversed" : "miswired")
                  + (reversed && !NetNames.isGround(supply)
                      ? ", by the other pins on its nets"
                      : "")
                  + ": "
                  + wired
                  + ".")
          .withFix("Put VDD on the supply and GND on ground.");
    }
    Optional<Finding> ofThePart = againstThePart(pixel);
    if (ofThePart.isPresent()) {
      return ofThePart.get();
    }
    if (backwards.contains(pixel)
        && pixel.roles().from() == Roles.From.NUMBERS
        && !Lands.isRow(pixel)) {
      return doubt("a backward chain, on pads that are numbered from the opposite corner");
    }
    return carries(ground) == Role.GND || carries(supply) == Role.VDD
        ? Finding.of(POLARITY, "", Verdict.PASS, "P" + wired.substring(1) + ".")
        : Finding.of(
                POLARITY,
                "",
                Verdict.UNKNOWN,
                "The names of the nets do not show which is the supply: " + wired + ".")
            .withFix("Name the ground net GND.");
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
    // At four corners, one of two guesses fits whichever way the supply is.
    if ((row || !guessed) && readings.stream().anyMatch(PinoutRule::geometryFits)) {
      return Optional.empty();
    }
    boolean fitsReversed =
        (row || !guessed)
            && readings.stream()
                .anyMatch(each -> PinoutRule.geometryFits(each.exchanging(Role.VDD, Role.GND)));
    if (fitsReversed && (row || roles.swapped())) {
      return Optional.of(
          reversed(pixel, Verdict.FAIL, "geometry", ". With those two exchanged, the pads fit."));
    }
    if (roles.swapped()) {
      return Optional.of(
          wired
              ? reversed(
                  pixel, Verdict.FAIL, "numbers", ", while its data pins are wired as numbered.")
              : reversed(
                  pixel,
                  Verdict.UNKNOWN,
                  "numbers",
                  ". The footprint may be numbered its own way."));
    }
    return fitsReversed ? Optional.of(doubt("these mirrored pads")) : Optional.empty();
  }

  private static Finding reversed(Pixel pixel, Verdict verdict, String by, String ending) {
    return Finding.of(
            POLARITY,
            "",
            verdict,
            "By the part's %s the supply is reversed: its GND pin is on %s and its VDD pin on %s%s"
                .formatted(by, shown(pixel.net(Role.VDD)), shown(pixel.net(Role.GND)), ending))
        .withFix(
            "Compare the pads with the sheet's drawing, and exchange the two nets if they differ.");
  }

  private static Finding doubt(String lookalike) {
    return Finding.of(
            POLARITY,
            "",
            Verdict.UNKNOWN,
            "The file names no pins, and a reversed supply would look like " + lookalike + ".")
        .withFix("Compare the pads with the sheet's drawing.");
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
}
