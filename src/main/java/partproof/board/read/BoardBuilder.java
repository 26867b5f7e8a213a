package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.input.BadInputException;
import partproof.text.Message;
import partproof.text.Text;

/** Gathers a board. Windows are found last, since a cut-out may follow its component. */
final class BoardBuilder {
  private static final int MAX_COMPONENTS = 100_000;
  private static final int MAX_PADS = 500_000;
  private static final int MAX_OUTLINE_POINTS = 500_000;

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
  private int pads;
  private int points;

  void add(Placed component) {
    placed.add(component);
    pads += component.pads().size();
    require(placed.size(), MAX_COMPONENTS, Message.of("board.read:board_builder.components"));
    require(pads, MAX_PADS, Message.of("board.read:board_builder.pads"));
  }

  void edge(List<Point> line) {
    if (line.size() > 1) {
      count(line.size());
      outline.add(List.copyOf(line));
      openings.edge(line);
    }
  }

  /** An unplated hole, which an LED could shine through. */
  void hole(Point centre, double diameter) {
    count(1);
    openings.hole(centre, diameter);
  }

  private void count(int more) {
    points += more;
    require(
        points, MAX_OUTLINE_POINTS, Message.of("board.read:board_builder.points_outline_holes"));
  }

  private static void require(int count, int limit, Message of) {
    if (count > limit) {
      throw BadInputException.overLimit(
          Text.of("board.read:board_builder.board"), limit, of.text());
    }
  }

  Board build(String file, String format) {
    List<Component> components = new ArrayList<>();
    Map<String, Integer> copies = new HashMap<>();
    for (Placed one : placed) {
      components.add(
          new Component(
              components.size(),
              one.reference().strip(),
              copies.merge(one.reference().strip(), 1, Integer::sum),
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
