package partproof.pixel.board;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.part.PadLayout;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;

/**
 * Where the four pads of a pixel lie on one face of the board, as seen from that face.
 *
 * @param at by the role that the design gives each
 */
public record Lands(Side side, Map<Role, Point> at) {
  private static final List<Role> CLOCKWISE = List.of(Role.VDD, Role.DIN, Role.GND, Role.DOUT);
  private static final Pattern REVERSE_NAME =
      Pattern.compile("(?i)reverse(?!d)|(?:back|rear|bottom|rev)[-_ ]?mount");

  private static final Pattern UNDERGLOW = Pattern.compile("(?i)under.?glow");

  /** Pads lie in a row if they stray from its line by less than this share of its length. */
  private static final double ROW_WIDTH = 0.2;

  /** Sides that differ by less than this ratio do not show which pads belong together. */
  public static final double SQUARE_RATIO = 1.1;

  /** Two for a reversible footprint; none without four pads with known roles and places. */
  public static List<Lands> of(Pixel pixel) {
    Point centre = pixel.component().centre().orElse(null);
    if (centre == null || pixel.pins() != 4) {
      return List.of();
    }
    List<Lands> faces =
        Stream.of(Side.FRONT, Side.BACK)
            .flatMap(side -> on(pixel, side, side, centre).stream())
            .toList();
    Side placed = pixel.component().side();
    return !faces.isEmpty() || (placed != Side.FRONT && placed != Side.BACK)
        ? faces
        : on(pixel, Side.BOTH, placed, centre).stream().toList();
  }

  /** Whether the LED is to shine through the board. Where it may face either way, the pads say. */
  public static boolean isReverseMount(Pixel pixel) {
    Component component = pixel.component();
    if (REVERSE_NAME.matcher(component.footprint()).find()) {
      return true;
    }
    return component.window()
        && !(mayFaceEitherWay(component) && of(pixel).stream().allMatch(Lands::windClockwise));
  }

  /** An LED with legs is also laid in a cut-out to face away, for underglow. */
  static boolean mayFaceEitherWay(Component component) {
    return component.window()
        && UNDERGLOW.matcher(component.footprint()).find()
        && !REVERSE_NAME.matcher(component.footprint()).find();
  }

  static boolean isRow(Pixel pixel) {
    return of(pixel).stream().anyMatch(lands -> !lands.row().isEmpty());
  }

  private static Optional<Lands> on(Pixel pixel, Side ofPads, Side seenFrom, Point centre) {
    Map<Role, Point> at = new EnumMap<>(Role.class);
    for (Role role : CLOCKWISE) {
      pixel.pads(role).stream()
          .filter(pad -> pad.side() == ofPads)
          .map(Pad::at)
          .filter(Objects::nonNull)
          .min(Comparator.comparingDouble(centre::distance))
          .ifPresent(
              point ->
                  at.put(role, seenFrom == Side.BACK ? new Point(-point.x(), point.y()) : point));
    }
    return at.size() == 4 ? Optional.of(new Lands(seenFrom, at)) : Optional.empty();
  }

  /** The roles from one end to the other; empty if the pads are not in a row. */
  List<Role> row() {
    Point middle = middle();
    Point end =
        at.values().stream().max(Comparator.comparingDouble(middle::distance)).orElseThrow();
    Point far = at.values().stream().max(Comparator.comparingDouble(end::distance)).orElseThrow();
    double length = end.distance(far);
    boolean straight =
        at.values().stream()
            .allMatch(point -> Math.abs(cross(end, far, point)) < ROW_WIDTH * length * length);
    return straight && !isRectangle()
        ? CLOCKWISE.stream()
            .sorted(Comparator.comparingDouble(role -> end.distance(point(role))))
            .toList()
        : List.of();
  }

  boolean suppliesAreDiagonal() {
    return cross(point(Role.VDD), point(Role.GND), point(Role.DIN))
            * cross(point(Role.VDD), point(Role.GND), point(Role.DOUT))
        < 0;
  }

  /**
   * Whether they run VDD, DIN, GND, DOUT clockwise, as under an LED that faces away from the board.
   */
  boolean windClockwise() {
    return cross(point(Role.VDD), point(Role.DIN), point(Role.GND)) > 0;
  }

  /**
   * Terminals are on two opposite sides of a package, and those of one side are the nearer pair.
   */
  PadLayout corners() {
    double toInput = point(Role.VDD).distance(point(Role.DIN));
    double toOutput = point(Role.VDD).distance(point(Role.DOUT));
    return toInput > toOutput * SQUARE_RATIO
        ? PadLayout.CORNERS_DOUT
        : toOutput > toInput * SQUARE_RATIO ? PadLayout.CORNERS_DIN : PadLayout.SQUARE;
  }

  /** However flat it is, a rectangle's corners are equally far from its middle. */
  private boolean isRectangle() {
    DoubleSummaryStatistics radii =
        at.values().stream().mapToDouble(middle()::distance).summaryStatistics();
    return radii.getMax() < radii.getMin() * 1.5;
  }

  private Point middle() {
    return Point.centre(List.copyOf(at.values())).orElseThrow();
  }

  private Point point(Role role) {
    return Objects.requireNonNull(at.get(role));
  }

  private static double cross(Point a, Point b, Point c) {
    return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
  }
}
