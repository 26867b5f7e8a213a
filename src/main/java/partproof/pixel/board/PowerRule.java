package partproof.pixel.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether each pixel's supply and ground come from somewhere. */
final class PowerRule {
  private static final String RULE = "board.power";

  private final Nets nets;
  private final Sources sources;
  private final Map<Feed, Finding> judged = new HashMap<>();

  /** Pixels that share one get the same finding. */
  private record Feed(String net, Role role, boolean driver) {}

  private PowerRule(PixelCircuit circuit) {
    nets = circuit.nets();
    sources = new Sources(circuit);
  }

  static List<PlacedFinding> check(PixelCircuit circuit) {
    PowerRule rule = new PowerRule(circuit);
    return Stream.of(Role.VDD, Role.GND)
        .map(
            role ->
                PlacedFinding.grouped(
                    circuit.pixels(), circuit.board(), pixel -> rule.of(pixel, role)))
        .flatMap(List::stream)
        .toList();
  }

  private Finding of(Pixel pixel, Role role) {
    if (pixel.pads(role).isEmpty()) {
      return finding(
          Verdict.UNKNOWN,
          "Which pad is " + role + " is not known.",
          "Name the part, with --part.");
    }
    String net = pixel.net(role);
    // A driver IC regulates its own supply, and takes 12 or 24 V through kilohms.
    boolean driver = role == Role.VDD && pixel.part().map(Part::isDriver).orElse(pixel.pins() > 6);
    return judged.computeIfAbsent(
        new Feed(net, role, driver), feed -> judge(feed.net(), feed.role(), feed.driver()));
  }

  private Finding judge(String net, Role role, boolean driver) {
    String what = role == Role.VDD ? "supply" : "ground";
    if (net.isEmpty()) {
      return finding(
          Verdict.FAIL, "The " + role + " pad is on no net.", "Connect it to the " + what + ".");
    }
    String the = "The " + what + " " + net;
    Set<String> joined = sources.joined(net, role, driver);
    Optional<Terminal> source = sources.on(joined);
    if (source.isPresent()) {
      return finding(Verdict.PASS, the + " reaches " + source.get() + ".", "");
    }
    List<Terminal> terminals = joined.stream().flatMap(each -> nets.on(each).stream()).toList();
    Optional<Terminal> unfitted =
        joined.stream()
            .flatMap(each -> nets.unfittedOn(each).stream())
            .filter(terminal -> nets.kind(terminal.component()) != Kind.CAPACITOR)
            .filter(terminal -> sources.mayBringPower(terminal.component()))
            .findFirst();
    if (unfitted.isPresent()) {
      return finding(
          Verdict.WARN,
          the + " can only come from " + unfitted.get() + ", which is marked do-not-populate.",
          "Fit it by hand, or remove the mark.");
    }
    if (role == Role.GND && terminals.stream().anyMatch(sources::maySwitchPower)) {
      return finding(
          Verdict.UNKNOWN,
          the + " reaches only switches, which may or may not lead to a source.",
          "Check that it is joined to the connector, regulator or module.");
    }
    return terminals.stream()
        .filter(terminal -> role == Role.VDD && sources.blocks(terminal))
        .filter(terminal -> terminal.component().nets().stream().noneMatch(NetNames::isGround))
        .filter(
            terminal ->
                terminal.component().nets().stream()
                    .filter(nets::isPower)
                    .anyMatch(other -> !joined.contains(other)))
        .findFirst()
        .map(
            diode ->
                finding(
                    Verdict.FAIL,
                    the
                        + " has no source: the diode "
                        + diode.component().reference()
                        + " points away from it.",
                    "Turn the diode, so that its cathode is on " + diode.pad().net() + "."))
        .orElseGet(
            () ->
                finding(
                    Verdict.FAIL,
                    the + " has no source: only LEDs, passives and other loads are on it.",
                    "Join "
                        + net
                        + " to the "
                        + what
                        + " pin of the connector, regulator or module."));
  }

  private static Finding finding(Verdict verdict, String message, String fix) {
    return Finding.of(RULE, "", verdict, message).withFix(fix);
  }
}
