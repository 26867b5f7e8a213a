package partproof.board.read;

import java.util.ArrayList;
import java.util.List;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;

/** Gathers a board. Windows are found last, since a cut-out may follow its component. */
final class BoardBuilder {
  /** A component before it has its place in the list. */
  record Placed(
      String reference,
      String value,
      String footprint,
      Fields fields,
      List<Pad> pads,
      Side side,
      int line) {}

  private final List<Placed> placed = new ArrayList<>();
  private final List<List<Point>> outline = new ArrayList<>();
  private final Openings openings = new Openings();

  void add(Placed component) {
    placed.add(component);
  }

  void edge(List<Point> line) {
    if (line.size() > 1) {
      outline.add(List.copyOf(line));
      openings.edge(line);
    }
  }

  /** An unplated one. */
  void hole(Point centre, double diameter) {
    openings.hole(centre, diameter);
  }

  Board build(String file, String format) {
    List<Component> components = new ArrayList<>();
    for (Placed one : placed) {
      components.add(
          new Component(
              components.size(),
              one.reference().strip(),
              one.value().strip(),
              one.footprint().strip(),
              one.fields().codes(),
              one.pads(),
              one.side(),
              openings.between(one.pads()),
              one.fields().fitted(one.value()),
              one.line()));
    }
    return new Board(file, format, components, outline);
  }
}
