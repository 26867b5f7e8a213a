package partproof.input.picture;

import java.awt.geom.Point2D;

/**
 * A rectangle that may be turned, in pixels.
 *
 * @param angle of its length, in radians clockwise from level
 */
public record Strip(double centreX, double centreY, double length, double height, double angle) {
  /** The point so far along and below its centre. */
  public Point2D point(double along, double below) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Point2D.Double(
        centreX + along * cos - below * sin, centreY + along * sin + below * cos);
  }

  /** The same rectangle, read a quarter turn clockwise (1) or anticlockwise (-1). */
  public Strip turned(int quarter) {
    return new Strip(
        centreX,
        centreY,
        /* length= */ height,
        /* height= */ length,
        angle + quarter * Math.PI / 2);
  }

  /** A strip of another size at the same angle, so far along and below this one. */
  public Strip part(double along, double below, double newLength, double newHeight) {
    Point2D centre = point(along, below);
    return new Strip(centre.getX(), centre.getY(), newLength, newHeight, angle);
  }

  Strip scaled(double factor) {
    return new Strip(centreX * factor, centreY * factor, length * factor, height * factor, angle);
  }
}
