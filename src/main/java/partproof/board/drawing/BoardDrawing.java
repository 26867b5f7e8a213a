package partproof.board.drawing;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/**
 * A board's outline and components. Lengths are in mm, seen from the front.
 *
 * @param schematic the file has no places, so the spots are laid out in rows
 * @param marks only in a report that was filed before findings had refs
 */
public record BoardDrawing(
    boolean schematic, List<List<Point>> outline, List<Spot> spots, @Nullable List<Mark> marks) {
  /**
   * A component, as the box around its pads, turned by {@code slant} radians. It is kept as an
   * array, since there may be tens of thousands.
   *
   * @param name its designator, as a finding's refs have it
   * @param featured whether it is one of the parts that the picture is about
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Spot(
      String name,
      boolean featured,
      Side side,
      double x,
      double y,
      double width,
      double height,
      double slant) {}

  /** The spots of the report's finding with this index. */
  public record Mark(int finding, List<Integer> spots) {}

  /**
   * Where each failure and each of the board's own findings is, in the report's order. Passes are
   * not marked.
   */
  public List<Mark> marks(Report report) {
    if (marks != null) {
      return marks;
    }
    Map<String, Integer> byName = new HashMap<>();
    IntStream.range(0, spots.size()).forEach(i -> byName.put(spots.get(i).name(), i));
    List<Finding> findings = report.findings();
    return report.open().stream()
        .sorted()
        .filter(
            i ->
                findings.get(i).rule().startsWith("board.")
                    || findings.get(i).verdict() == Verdict.FAIL)
        .map(
            i ->
                new Mark(
                    i,
                    findings.get(i).refs().stream()
                        .map(byName::get)
                        .filter(Objects::nonNull)
                        .toList()))
        .toList();
  }
}
