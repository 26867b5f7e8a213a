package partproof.view.board;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import partproof.board.model.Point;

/** Keeps the texts on a board's picture off each other. */
final class Labels {
  /** More would hide the board. */
  static final int MOST = 300;

  private static final double CHARACTER = 7;
  private static final double LINE = 13;

  private final List<Rectangle2D> taken = new ArrayList<>();
  private final Rectangle2D picture;

  Labels(double height) {
    picture = new Rectangle2D.Double(0, 0, Viewport.WIDTH, height);
  }

  /** Takes the room for a text about this middle, if it is free. */
  boolean claim(Point middle, String text) {
    return claim(middle, CHARACTER * text.length(), LINE);
  }

  boolean claim(Point middle, double width, double height) {
    Rectangle2D room =
        new Rectangle2D.Double(middle.x() - width / 2, middle.y() - height / 2, width, height);
    return taken.size() < 2 * MOST
        && picture.contains(room)
        && taken.stream().noneMatch(room::intersects)
        && taken.add(room);
  }

  static String shortened(String text, int most) {
    return text.length() > most ? text.substring(0, most - 1) + "…" : text;
  }
}
