package partproof.board.drawing;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.pixel.board.LedKind;
import partproof.report.Report;

/**
 * What the pictures of a board's report are made from. Lengths are in mm, seen from the front.
 *
 * @param schematic the file has no places, so the spots are laid out by chain
 * @param rails the nets whose voltage a person may want to give
 */
public record BoardDrawing(
    boolean schematic,
    List<List<Point>> outline,
    List<Spot> spots,
    List<Route> chains,
    List<Mark> marks,
    List<LedKind> kinds,
    List<String> rails) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * A component, as the box around its pads, turned by {@code slant} radians. There may be tens of
   * thousands.
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Spot(
      String name,
      boolean led,
      Side side,
      double x,
      double y,
      double width,
      double height,
      double slant) {}

  /**
   * A chain, by indexes into the spots.
   *
   * @param feeder what drives it; -1 if nothing does
   */
  public record Route(int feeder, List<Integer> leds) {}

  /** Where the report's finding with this index is. */
  public record Mark(int finding, List<Integer> spots) {}

  public JsonNode json() {
    return JSON.valueToTree(this);
  }

  public static BoardDrawing of(Report saved) {
    return JSON.convertValue(saved.read().path(Report.DRAWING), BoardDrawing.class);
  }
}
