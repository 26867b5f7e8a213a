package partproof.datasheet.picture;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import partproof.input.picture.Blot;
import partproof.input.picture.Raster;
import partproof.input.picture.Strip;
import partproof.part.Box;

/** What is drawn in a part of a page. Every length and place is in the page's points. */
public final class Ink {
  /** A thin or coloured line is far from black. */
  static final int DARK = 190;

  private final BufferedImage image;
  private final Raster raster;
  private final Box box;
  private final double scale;

  /** The image covers the box. */
  public Ink(BufferedImage image, Box box) {
    this.image = image;
    this.raster = Raster.of(image);
    this.box = box;
    this.scale = image.getWidth() / box.width();
  }

  static Ink blank(Box box) {
    BufferedImage blank = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    blank.setRGB(0, 0, Color.WHITE.getRGB());
    return new Ink(blank, box);
  }

  public BufferedImage image() {
    return image;
  }

  public Raster raster() {
    return raster;
  }

  public Box box() {
    return box;
  }

  /** Pixels to a point. */
  public double scale() {
    return scale;
  }

  public boolean isDark(double x, double y) {
    return raster.at(
            (int) Math.floor((x - box.left()) * scale), (int) Math.floor((y - box.top()) * scale))
        < DARK;
  }

  /** The box of each patch of ink that hangs together. */
  public List<Box> blots() {
    return Blot.in(raster, DARK).stream().map(blot -> onPage(blot.bounds())).toList();
  }

  /** The level lines that are this long, taking a dashed line whose gaps are no wider as one. */
  public List<Box> horizontals(double length, double gap) {
    return lines(true, length, gap);
  }

  /** As {@link #horizontals}, upright. */
  public List<Box> verticals(double length, double gap) {
    return lines(false, length, gap);
  }

  private List<Box> lines(boolean level, double length, double gap) {
    return Blot.in(raster.runs(level, DARK, (int) (length * scale), (int) (gap * scale)), DARK)
        .stream()
        .map(blot -> onPage(blot.bounds()))
        .toList();
  }

  /** The pixels of a box of the page. */
  Strip under(Box part) {
    return new Strip(
        (part.centreX() - box.left()) * scale,
        (part.centreY() - box.top()) * scale,
        part.width() * scale,
        part.height() * scale,
        0);
  }

  /** The box round a strip of its pixels. */
  Box onPage(Strip strip) {
    double cos = Math.abs(Math.cos(strip.angle()));
    double sin = Math.abs(Math.sin(strip.angle()));
    double halfWidth = (strip.length() * cos + strip.height() * sin) / 2 / scale;
    double halfHeight = (strip.length() * sin + strip.height() * cos) / 2 / scale;
    double x = box.left() + strip.centreX() / scale;
    double y = box.top() + strip.centreY() / scale;
    return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
  }
}
