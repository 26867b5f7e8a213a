package partproof.exchange;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.part.Pin;

/**
 * A box with supplies on top, grounds below, outputs on the right and the rest on the left. Lengths
 * are in steps of KiCad's 2.54 mm grid, on which every pin ends.
 */
final class SymbolBody {
  private static final double GRID_MM = 2.54;
  private static final double LETTER_STEPS = 0.5;
  static final String FONT = "(font (size 1.27 1.27))";

  private enum Side {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM
  }

  private final List<Pin> pins;
  private final Map<Side, List<Pin>> sides;
  private final int pinLength;
  private final int halfWidth;
  private final int halfHeight;

  SymbolBody(List<Pin> pins) {
    this.pins = pins;
    sides = pins.stream().collect(Collectors.groupingBy(this::side));
    pinLength = pins.stream().anyMatch(pin -> pin.id().length() > 2) ? 2 : 1;
    halfWidth = Math.max(names(Side.LEFT, Side.RIGHT) + 1, count(Side.TOP, Side.BOTTOM) / 2 + 1);
    halfHeight = count(Side.LEFT, Side.RIGHT) / 2 + names(Side.TOP, Side.BOTTOM) + 1;
  }

  private Side side(Pin pin) {
    return switch (pin.type()) {
      case POWER -> Side.TOP;
      case GROUND, TAB -> Side.BOTTOM;
      case INPUT, ENABLE_HIGH, ENABLE_LOW -> Side.LEFT;
      case OUTPUT, POWER_OUT, OPEN_DRAIN, UNCONNECTED -> Side.RIGHT;
      case BIDIRECTIONAL, PASSIVE, UNKNOWN ->
          pins.indexOf(pin) < (pins.size() + 1) / 2 ? Side.LEFT : Side.RIGHT;
    };
  }

  private List<Pin> on(Side side) {
    return sides.getOrDefault(side, List.of());
  }

  private int count(Side one, Side other) {
    return Math.max(on(one).size(), on(other).size());
  }

  /** The room that the longest name on either side takes. */
  private int names(Side one, Side other) {
    int letters =
        Stream.concat(on(one).stream(), on(other).stream())
            .mapToInt(pin -> pin.name().length())
            .max()
            .orElse(0);
    return (int) Math.ceil(letters * LETTER_STEPS);
  }

  /** Where the reference goes: above the left corner, clear of the supplies. */
  String above() {
    return point(-halfWidth, halfHeight + 0.5);
  }

  /** Where the value starts: below the box, to the right of the grounds. */
  String below() {
    return point(Math.ceil(on(Side.BOTTOM).size() / 2.0), -halfHeight - 0.5);
  }

  /** The drawing and the pins, as lines of a KiCad symbol's unit. */
  String drawing() {
    StringBuilder out = new StringBuilder();
    out.append(
        "      (rectangle (start %s) (end %s) (stroke (width 0.254) (type default)) (fill (type background)))\n"
            .formatted(point(-halfWidth, halfHeight), point(halfWidth, -halfHeight)));
    for (Side side : Side.values()) {
      List<Pin> row = on(side);
      for (int i = 0; i < row.size(); i++) {
        int along = i - (row.size() - 1) / 2;
        String place =
            switch (side) {
              case LEFT -> point(-halfWidth - pinLength, -along) + " 0";
              case RIGHT -> point(halfWidth + pinLength, -along) + " 180";
              case TOP -> point(along, halfHeight + pinLength) + " 270";
              case BOTTOM -> point(along, -halfHeight - pinLength) + " 90";
            };
        out.append(pin(row.get(i), place));
      }
    }
    return out.toString();
  }

  private String pin(Pin pin, String place) {
    return "      (pin %s line (at %s) (length %s) (name %s (effects %s)) (number %s (effects %s)))\n"
        .formatted(
            electricalType(pin),
            place,
            mm(pinLength),
            KicadSymbols.quoted(pin.name().isEmpty() ? "~" : pin.name().replace(' ', '_')),
            FONT,
            KicadSymbols.quoted(number(pin)),
            FONT);
  }

  /** KiCad's footprints give an exposed pad the number after the last pin. */
  private String number(Pin pin) {
    int last = pins.stream().mapToInt(Pin::number).max().orElse(0);
    return pin.id().equals("EP") && last > 0 ? String.valueOf(last + 1) : pin.id();
  }

  private String electricalType(Pin pin) {
    return switch (pin.type()) {
      case POWER, GROUND -> "power_in";
      // KiCad's rule check refuses two power outputs on one net, even of one part.
      case POWER_OUT -> isFirstOfItsName(pin) ? "power_out" : "passive";
      case INPUT, ENABLE_HIGH, ENABLE_LOW -> "input";
      case OUTPUT -> "output";
      case OPEN_DRAIN -> "open_collector";
      case BIDIRECTIONAL -> "bidirectional";
      case PASSIVE, TAB -> "passive";
      case UNCONNECTED -> "no_connect";
      case UNKNOWN -> "unspecified";
    };
  }

  private boolean isFirstOfItsName(Pin pin) {
    return pins.subList(0, pins.indexOf(pin)).stream()
        .noneMatch(other -> other.name().equals(pin.name()));
  }

  private static String point(double x, double y) {
    return mm(x) + " " + mm(y);
  }

  private static String mm(double steps) {
    return Figure.format(steps * GRID_MM);
  }
}
