package partproof.pixel.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Kind;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.level.Ohms;
import partproof.board.level.Rails;
import partproof.board.model.Component;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;

/** A resistor between each chain and what drives it, where the sheet asks for one. */
final class SeriesResistorRule {
  private static final String RULE = "board.series_resistor";

  private SeriesResistorRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit, Rails rails) {
    Map<Pixel, Finding> findings = new LinkedHashMap<>();
    circuit.chains().stream()
        .filter(Chain::isFed)
        .forEach(
            chain ->
                findings.put(
                    chain.first(), judge(chain.first(), resistor(chain, circuit.nets(), rails))));
    return PlacedFinding.grouped(findings, circuit.board());
  }

  /** A test point may sit on either side of it; a chip that drives the line must be beyond. */
  private static Optional<Component> resistor(Chain chain, Nets nets, Rails rails) {
    String input = chain.first().net(Role.DIN);
    Set<String> direct = rails.joined(input);
    Set<String> signal = nets.signal(input);
    List<Terminal> chips =
        chain.feeders().stream()
            .filter(feeder -> LogicFamily.of(feeder.component()).isPresent())
            .toList();
    if ((chips.isEmpty() ? chain.feeders() : chips)
        .stream().allMatch(feeder -> direct.contains(feeder.pad().net()))) {
      return Optional.empty();
    }
    return direct.stream()
        .flatMap(net -> nets.on(net).stream())
        .map(Terminal::component)
        .filter(
            component ->
                nets.kind(component) == Kind.RESISTOR
                    && !rails.isWire(component)
                    && signal.containsAll(component.nets()))
        .findFirst();
  }

  private static Finding judge(Pixel first, Optional<Component> resistor) {
    Optional<Parameter> asked =
        first.part().flatMap(part -> part.parameter("design.series_resistor"));
    Optional<Parameter> size =
        first.part().flatMap(part -> part.parameter("design.series_resistance"));
    String wanted =
        size.map(ohms -> ohms.reading().bounds().describe("Ω")).orElse("a few hundred ohms");
    String fix = "Put " + wanted + " in the data line, near the first pixel.";
    if (resistor.isPresent()) {
      Optional<Double> ohms = Ohms.of(resistor.get());
      String has =
          resistor.get().reference()
              + ohms.map(value -> " (" + Figure.format(value) + " Ω)").orElse("")
              + " is in series with the data";
      Finding passed =
          Finding.of(
              RULE,
              "",
              Verdict.PASS,
              has + (size.isPresent() ? "; the sheet names " + wanted + "." : "."));
      if (size.isEmpty()) {
        return passed;
      }
      passed = passed.citing(size.get().reading().mainEvidence());
      if (ohms.isEmpty()) {
        return passed;
      }
      Bounds bounds = size.get().reading().bounds();
      Double margin = bounds.margin(ohms.get());
      Finding measured = passed.measured(ohms.get(), bounds, margin, "Ω");
      return margin != null && margin < 0
          ? measured.withVerdict(Verdict.WARN, measured.message().text()).withFix(fix)
          : measured;
    }
    String none = "The data line has no series resistor";
    if (asked.isPresent()) {
      return Finding.of(RULE, "", Verdict.WARN, none + ", and the sheet asks for one.")
          .withFix(fix)
          .citing(asked.get().reading().mainEvidence());
    }
    return first.part().isPresent()
        ? Finding.of(RULE, "", Verdict.PASS, none + ", and the sheet's text asks for none.")
        : Finding.of(
                RULE,
                "",
                Verdict.UNKNOWN,
                none + "; without a sheet it is not known whether one is needed.")
            .withFix(PartRule.NAME_IT);
  }
}
