package partproof.pixel.board;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.board.BoardCheck;
import partproof.board.BoardOptions;
import partproof.board.circuit.Identities;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.power.PowerTree;
import partproof.board.power.RailVolts;
import partproof.board.power.RegulatorRule;
import partproof.board.rules.BoardRule;
import partproof.board.rules.CapacitorRule;
import partproof.board.rules.CoverageRule;
import partproof.board.rules.EnableRule;
import partproof.board.rules.PackageFit;
import partproof.board.rules.RailRule;
import partproof.board.rules.RatingRule;
import partproof.board.rules.ReversalRule;
import partproof.board.rules.SymbolRule;
import partproof.board.signal.SignalRule;
import partproof.json.Json;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Coverage;
import partproof.report.Report;

/** A board with pixels, and what their rules and the general ones say of it. */
public record PixelBoardCheck(PixelCircuit circuit, BoardCheck result) {
  /** In the order of the report. */
  private static final List<BoardRule<? super PixelCircuit>> RULES =
      List.of(
          PartRule.RULE,
          PolarityRule.RULE,
          ReversalRule.RULE,
          CapacitorRule.DIRECTION,
          PowerRule.RULE,
          PinoutRule.RULE,
          SymbolRule.RULE,
          ChainRule.RULE,
          ClockRule.RULE,
          PixelRailRule.RULE,
          RailRule.RULE,
          RegulatorRule.RULE,
          RatingRule.RULE,
          CapacitorRule.VOLTAGE,
          EnableRule.RULE,
          CapacitorRule.REQUIRED,
          DataLevelRule.RULE,
          SignalRule.RULE,
          DecouplingRule.RULE,
          CapacitorRule.DECOUPLING,
          SeriesResistorRule.RULE,
          RailCurrentRule.RULE,
          PackageRule.RULE,
          PackageFit.RULE);

  /**
   * The report's {@code read}.
   *
   * @param components how many are on a net
   * @param chains the length of each, the longest first
   */
  public record Read(
      String format,
      long components,
      int leds,
      List<Integer> chains,
      Map<String, RailVolts> rails,
      List<PowerTree.Branch> power,
      Coverage coverage) {}

  public static PixelBoardCheck run(Board board, Identities identities, BoardOptions options) {
    PixelCircuit circuit = PixelCircuit.of(board, identities, options);
    return new PixelBoardCheck(circuit, BoardCheck.run(circuit, RULES));
  }

  /** The name of each rule, once, with the one that {@link ControllerFit} adds. */
  public static List<String> ruleNames() {
    return Stream.concat(
            RULES.stream().map(BoardRule::name), Stream.of(CoverageRule.RULE, PixelCountRule.RULE))
        .distinct()
        .toList();
  }

  /** The coverage of a check that can judge only the parts that have a sheet. */
  public Coverage identified() {
    Stream<Component> pixels =
        circuit.pixels().stream().filter(pixel -> pixel.identity() != null).map(Pixel::component);
    return new CoverageRule(circuit, Stream.concat(pixels, circuit.others().keySet().stream()))
        .coverage();
  }

  public Report report() {
    Board board = circuit.board();
    Read read =
        new Read(
            board.format(),
            board.components().stream().filter(component -> !component.nets().isEmpty()).count(),
            circuit.pixels().size(),
            circuit.chains().stream().map(chain -> chain.pixels().size()).toList(),
            RailVolts.of(circuit),
            PowerTree.of(circuit),
            result.coverage());
    return new Report(
        Json.tree(read),
        circuit.parts().stream().map(part -> part.chosen().reference()).toList(),
        result.findings());
  }
}
