package partproof.pixel.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Capacitors;
import partproof.board.rules.Findings;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether each rail has enough capacitors, and each pixel one near it. */
final class DecouplingRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>("board.decoupling", DecouplingRule::check);

  private static final int MOST_PIXELS_TO_A_CAPACITOR = 2;

  private DecouplingRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    Map<String, List<Pixel>> byRail =
        circuit.pixels().stream()
            .filter(pixel -> !pixel.supply().isEmpty())
            .collect(Collectors.groupingBy(Pixel::supply, LinkedHashMap::new, Collectors.toList()));
    Map<Component, Finding> findings = new LinkedHashMap<>();
    byRail.forEach((rail, pixels) -> judge(rail, pixels, circuit.nets(), findings));
    return Findings.grouped(findings, circuit.board());
  }

  private static void judge(
      String rail, List<Pixel> pixels, Nets nets, Map<Component, Finding> findings) {
    List<Terminal> capacitors = capacitors(pixels, nets);
    Capacitors.Places places = new Capacitors.Places(capacitors);
    long count = capacitors.stream().map(Terminal::component).distinct().count();
    Message has =
        count == 0
            ? Message.of("pixel.board:decoupling_rule.none", rail, pixels.size())
            : Message.of("pixel.board:decoupling_rule.some", rail, count, pixels.size());
    String reach = Figure.format(Capacitors.REACH);
    for (Pixel pixel : pixels) {
      Finding finding;
      if (count * MOST_PIXELS_TO_A_CAPACITOR < pixels.size()) {
        finding = warn(Message.of("pixel.board:decoupling_rule.too_few", has), pixel);
      } else if (places.isEmpty()) {
        finding =
            RULE.finding(Verdict.PASS, Message.of("pixel.board:decoupling_rule.unplaced", has));
      } else if (pixel.pads(Role.VDD).stream().anyMatch(places::areNear)) {
        finding =
            RULE.finding(Verdict.PASS, Message.of("pixel.board:decoupling_rule.near", has, reach));
      } else {
        finding = warn(Message.of("pixel.board:decoupling_rule.far", has, reach), pixel);
      }
      findings.put(pixel.component(), finding);
    }
  }

  /** Those on a filtered logic supply count too. */
  private static List<Terminal> capacitors(List<Pixel> pixels, Nets nets) {
    Set<String> grounds =
        pixels.stream().map(pixel -> pixel.net(Role.GND)).collect(Collectors.toSet());
    return pixels.stream()
        .flatMap(pixel -> pixel.pads(Role.VDD).stream())
        .map(Pad::net)
        .distinct()
        .flatMap(net -> nets.on(net).stream())
        .filter(terminal -> nets.kind(terminal.component()) == Kind.CAPACITOR)
        .filter(
            terminal ->
                terminal.component().nets().stream()
                    .anyMatch(
                        net ->
                            !net.equals(terminal.pad().net())
                                && (grounds.contains(net) || NetNames.isGround(net))))
        .toList();
  }

  private static Finding warn(Message message, Pixel pixel) {
    Finding finding =
        RULE.finding(
            Verdict.WARN, message, Message.of("pixel.board:decoupling_rule.put_nf_beside_each"));
    return pixel
        .part()
        .flatMap(part -> part.parameter(Key.DESIGN_DECOUPLING))
        .map(
            asked ->
                finding
                    .adding(
                        "not needed".equals(asked.reading().value())
                            ? Message.of("pixel.board:decoupling_rule.not_needed")
                            : Message.of("pixel.board:decoupling_rule.asked"))
                    .citing(asked.reading().mainEvidence()))
        .orElse(finding);
  }
}
