package partproof.datasheet.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.Word.Direction;
import partproof.datasheet.picture.Ink;
import partproof.datasheet.picture.Picture;
import partproof.part.Box;

/** A line drawing, with its labels as if they had been recognised. */
public final class Sketch {
  private static final Box PAGE = new Box(0, 0, 500, 300);
  private static final int SCALE = 3;

  private final BufferedImage image =
      new BufferedImage(500 * SCALE, 300 * SCALE, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D pen = image.createGraphics();
  private final List<Word> words = new ArrayList<>();

  public Sketch() {
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.scale(SCALE, SCALE);
    pen.setColor(Color.BLACK);
    pen.setStroke(new BasicStroke(0.6f));
  }

  public Sketch draw(Shape shape) {
    pen.draw(shape);
    return this;
  }

  public Sketch line(double x, double y, double toX, double toY) {
    return draw(new Line2D.Double(x, y, toX, toY));
  }

  /** Centred on the point. A label that ends in ? is doubtful, and _ is one that was lost. */
  public Sketch label(double x, double y, String label) {
    String text = label.replace("?", "");
    double half = text.length() * 2.5;
    if (!text.equals("_")) {
      words.add(
          new Word(
              text,
              new Box(x - half, y - 4, x + half, y + 4),
              Direction.RIGHT,
              false,
              label.endsWith("?") ? 0.4 : 0.99));
    }
    return this;
  }

  public Drawing drawing() {
    Picture picture = Picture.of(1, words, new Ink(image, PAGE));
    return new Drawing(picture, picture, List.of());
  }
}
