package partproof.datasheet.curve;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Ink;
import partproof.datasheet.picture.Picture;
import partproof.part.Box;
import partproof.part.Key;
import partproof.part.Reading;

/**
 * A drawing of reflow curves. From its origin, a curve's axis stands at x = 40, its soak runs from
 * (90, 130) to (170, 105), its liquidus is at y = 80, and its top is from x = 200 to 220 at y = 50.
 */
final class Sketch {
  private static final Box PAGE = new Box(0, 0, 640, 480);
  private static final int SCALE = 2;
  private static final double TYPE = 8;

  private final BufferedImage image = new BufferedImage(1280, 960, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D pen = image.createGraphics();
  private final List<Word> words = new ArrayList<>();
  private double confidence = 0.9;
  private double left;
  private double top;

  Sketch() {
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setColor(Color.BLACK);
    pen.scale(SCALE, SCALE);
  }

  /** Draws a curve with its axes. What follows is placed from the same origin. */
  Sketch curve(double x, double y) {
    left = x;
    top = y;
    return line(40, 20, 40, 200, 290, 200)
        .line(48, 190, 90, 130, 170, 105, 200, 50, 220, 50, 265, 150);
  }

  Sketch curve() {
    return curve(0, 0);
  }

  Sketch line(double... points) {
    pen.setStroke(new BasicStroke(1));
    for (int i = 2; i < points.length; i += 2) {
      draw(points[i - 2], points[i - 1], points[i], points[i + 1]);
    }
    return this;
  }

  /** A dashed line from the axis to the peak's side. */
  Sketch level(double y) {
    pen.setStroke(new BasicStroke(0.6f, 0, 0, 1, new float[] {4, 3}, 0));
    draw(40, y, 200, y);
    return this;
  }

  /** How sure the recognition of the next labels is; 1 for selectable text. */
  Sketch confidence(double sure) {
    confidence = sure;
    return this;
  }

  /** A line of text with its middle here. */
  Sketch text(double x, double y, String text) {
    double letter = TYPE / 2;
    double at = left + x - text.length() * letter / 2;
    for (String word : text.split(" ", -1)) {
      Box box = new Box(at, top + y - TYPE / 2, at + word.length() * letter, top + y + TYPE / 2);
      if (!word.isEmpty()) {
        words.add(new Word(word, box, Word.Direction.RIGHT, false, confidence));
      }
      at = box.right() + letter;
    }
    return this;
  }

  /** A slanted word, of which only the upright box round it is known. */
  Sketch slanted(Box box, String text) {
    words.add(new Word(text, box, Word.Direction.RIGHT, false, confidence));
    return this;
  }

  Map<Key, Reading> readings() {
    Claims claims = new Claims();
    ReflowCurves curves = new ReflowCurves(claims);
    curves.read(Picture.of(3, words, new Ink(image, PAGE)), List.of());
    curves.claimAgreed();
    return claims.byKey().stream()
        .collect(
            Collectors.toMap(same -> new Key(same.get(0).key()), same -> same.get(0).reading()));
  }

  /** Each value by its key, with the lead-free prefix left off. */
  Map<String, String> read() {
    Map<String, String> values = new TreeMap<>();
    readings()
        .forEach((key, value) -> values.put(key.id().replace("reflow.", ""), value.describe("")));
    return values;
  }

  Map<String, String> readOnly(String... keys) {
    Map<String, String> values = read();
    values.keySet().retainAll(List.of(keys));
    return values;
  }

  private void draw(double x1, double y1, double x2, double y2) {
    pen.draw(new Line2D.Double(left + x1, top + y1, left + x2, top + y2));
  }
}
