package partproof.pixel.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Kind;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.level.Ohms;
import partproof.board.level.Rails;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Findings;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Pin.Role;
import partproof.part.Reading;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** A resistor between each chain and what drives it, where the sheet asks for one. */
final class SeriesResistorRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>("board.series_resistor", SeriesResistorRule::check);

  private SeriesResistorRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    Map<Component, Finding> findings = new LinkedHashMap<>();
    circuit.chains().stream()
        .filter(Chain::isFed)
        .forEach(
            chain ->
                findings.put(
                    chain.first().component(),
                    judge(chain.first(), resistor(chain, circuit.nets(), circuit.rails()))));
    return Findings.grouped(findings, circuit.board());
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
        first.part().flatMap(part -> part.parameter(Key.DESIGN_SERIES_RESISTOR));
    Reading size =
        first
            .part()
            .flatMap(part -> part.parameter(Key.DESIGN_SERIES_RESISTANCE))
            .map(Parameter::reading)
            .orElse(null);
    Message fix =
        size == null
            ? Message.of("pixel.board:series_resistor_rule.put_few_hundred_ohms")
            : Message.of("pixel.board:series_resistor_rule.put", size.bounds().describe("Ω"));
    if (resistor.isPresent()) {
      Optional<Double> ohms = Ohms.of(resistor.get());
      String named =
          resistor.get().reference()
              + ohms.map(value -> " (" + Figure.format(value) + " Ω)").orElse("");
      if (size == null) {
        return RULE.finding(
            Verdict.PASS, Message.of("pixel.board:series_resistor_rule.present", named));
      }
      Finding passed =
          RULE.finding(
                  Verdict.PASS,
                  Message.of(
                      "pixel.board:series_resistor_rule.present_and_named",
                      named,
                      size.bounds().describe("Ω")))
              .citing(size.mainEvidence());
      if (ohms.isEmpty()) {
        return passed;
      }
      Double margin = size.bounds().margin(ohms.get());
      Finding measured = passed.measured(ohms.get(), size.bounds(), margin, "Ω");
      return margin != null && margin < 0
          ? measured.withVerdict(Verdict.WARN, measured.message()).withFix(fix)
          : measured;
    }
    if (asked.isPresent()) {
      return RULE.finding(Verdict.WARN, Message.of("pixel.board:series_resistor_rule.asked"), fix)
          .citing(asked.get().reading().mainEvidence());
    }
    return first.part().isPresent()
        ? RULE.finding(Verdict.PASS, Message.of("pixel.board:series_resistor_rule.not_asked"))
        : PartRule.needsSheet(RULE, first, Message.of("pixel.board:series_resistor_rule.no_sheet"));
  }
}
