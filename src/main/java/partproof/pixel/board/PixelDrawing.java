package partproof.pixel.board;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Terminal;
import partproof.board.drawing.BoardDrawing;
import partproof.board.drawing.BoardLayout;
import partproof.board.drawing.PinChart;
import partproof.board.model.Component;
import partproof.json.Json;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Report;

/**
 * What the pictures of a board's report are made from. The spots that it features are the LEDs.
 *
 * @param charts null in a report that was filed before there were any
 * @param rails the nets whose voltage a person may want to give
 */
public record PixelDrawing(
    @JsonUnwrapped BoardDrawing board,
    List<Route> chains,
    List<LedKind> kinds,
    @Nullable List<PinChart> charts,
    List<String> rails) {
  /**
   * A chain, by indexes into the spots.
   *
   * @param feeder what drives it; -1 if nothing does
   */
  public record Route(int feeder, List<Integer> leds) {}

  public static PixelDrawing of(PixelBoardCheck check) {
    PixelCircuit circuit = check.circuit();
    BoardLayout layout =
        new BoardLayout(
            circuit.board(),
            circuit.pixels().stream().map(Pixel::component).collect(Collectors.toSet()));
    List<Route> routes = circuit.chains().stream().map(chain -> route(chain, layout)).toList();
    return new PixelDrawing(
        layout.drawing(check.result().findings()),
        routes,
        LedKinds.of(check),
        PinChart.allIn(circuit, check.result().findings()),
        circuit.pixels().stream()
            .map(Pixel::supply)
            .filter(net -> !net.isEmpty())
            .distinct()
            .toList());
  }

  public static PixelDrawing of(Report saved) {
    return Json.bind(saved.read().path(Report.DRAWING), PixelDrawing.class);
  }

  private static Route route(Chain chain, BoardLayout layout) {
    List<Component> feeder = chain.feeders().stream().limit(1).map(Terminal::component).toList();
    List<Integer> spots =
        layout.group(
            Stream.concat(feeder.stream(), chain.pixels().stream().map(Pixel::component)).toList());
    return new Route(
        feeder.isEmpty() ? -1 : spots.get(0),
        spots.stream().skip(feeder.size()).filter(spot -> spot >= 0).toList());
  }
}
