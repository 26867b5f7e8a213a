package partproof.pixel.board;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import partproof.board.BoardOptions;
import partproof.board.CoverageRule;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Identities;
import partproof.board.level.Rails;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Coverage;
import partproof.report.Report;

/** A board, and what the rules say of it. */
public record PixelBoardCheck(
    PixelCircuit circuit, BoardOptions options, List<PlacedFinding> marked, Coverage coverage) {
  /** A board that fails one of these cannot work as it is drawn. */
  private static final Set<String> WIRING =
      Set.of("board.polarity", "board.power", "board.pinout", "board.chain", "board.package");

  public static PixelBoardCheck run(Board board, Identities identities, BoardOptions options) {
    PixelCircuit circuit = PixelCircuit.of(board, identities);
    Rails rails = new Rails(circuit, options.rails());
    List<PlacedFinding> marked = new ArrayList<>(PartRule.check(circuit));
    marked.addAll(PolarityRule.check(circuit));
    marked.addAll(PowerRule.check(circuit));
    marked.addAll(
        PlacedFinding.grouped(
            circuit.pixels(), board, Mounting.eitherWay(board, PinoutRule::check)));
    marked.addAll(ChainRule.check(circuit));
    marked.addAll(ClockRule.check(circuit));
    List<PlacedFinding> supplies = RailRule.check(circuit, rails);
    marked.addAll(supplies);
    marked.addAll(DataLevelRule.check(circuit, rails));
    marked.addAll(DecouplingRule.check(circuit));
    marked.addAll(SeriesResistorRule.check(circuit, rails));
    marked.addAll(RailCurrentRule.check(circuit, rails));
    marked.addAll(
        PlacedFinding.grouped(
            circuit.pixels(), board, Mounting.eitherWay(board, PackageRule::check)));
    marked.replaceAll(PixelBoardCheck::withEffect);
    // Every pixel, and each other part whose sheet could be used, has a finding on its supply.
    CoverageRule coverage =
        new CoverageRule(circuit, supplies.stream().flatMap(each -> each.components().stream()));
    marked.add(coverage.check());
    return new PixelBoardCheck(circuit, options, marked, coverage.coverage());
  }

  private static PlacedFinding withEffect(PlacedFinding marked) {
    return WIRING.contains(marked.finding().rule())
        ? new PlacedFinding(marked.finding().breaks(), marked.components())
        : marked;
  }

  /** For a check that can judge only the parts that have a sheet. */
  public Coverage identified() {
    Stream<Component> pixels =
        circuit.pixels().stream().filter(pixel -> pixel.identity() != null).map(Pixel::component);
    return new CoverageRule(circuit, Stream.concat(pixels, circuit.others().keySet().stream()))
        .coverage();
  }

  /** Its findings are those of {@link #marked}, in the same order. */
  public Report report() {
    ObjectNode read = JsonNodeFactory.instance.objectNode().put("format", circuit.board().format());
    read.put(
        "components",
        circuit.board().components().stream()
            .filter(component -> !component.nets().isEmpty())
            .count());
    read.put("leds", circuit.pixels().size());
    ArrayNode chains = read.putArray("chains");
    circuit.chains().forEach(chain -> chains.add(chain.pixels().size()));
    coverage.addTo(read);
    return new Report(
        read,
        circuit.parts().stream().map(part -> part.chosen().reference()).toList(),
        marked.stream().map(PlacedFinding::finding).toList());
  }
}
