package partproof.view.part;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.part.Category;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/**
 * A part's pins: on its package, or for an LED as a schematic symbol, since makers number its pads
 * in several ways.
 */
public final class Pinout {
  private static final Set<Pin.Role> LEFT_SIDE =
      Set.of(Pin.Role.VDD, Pin.Role.DIN, Pin.Role.CIN, Pin.Role.BIN);
  private static final double BODY_LEFT = 18;
  private static final double BODY_RIGHT = 82;
  private static final double PITCH = 40;

  private Pinout() {}

  public static Optional<Picture> of(Part part) {
    return isSymbol(part) ? symbol(part) : PackageDrawing.of(part);
  }

  /** Whether its pins are told apart by their roles in a chain of LEDs. */
  public static boolean isSymbol(Part part) {
    return part.category() == Category.PIXEL
        || (part.isAddressable() && PackageDrawing.of(part).isEmpty());
  }

  private static Optional<Picture> symbol(Part part) {
    List<Pin> pins = part.sheet().pins();
    if (pins.isEmpty()) {
      return Optional.empty();
    }
    Map<Boolean, List<Pin>> sides =
        pins.stream()
            .sorted(
                Comparator.comparing((Pin pin) -> pin.role() == Pin.Role.GND)
                    .thenComparing(Pin::role))
            .collect(Collectors.partitioningBy(pin -> LEFT_SIDE.contains(pin.role())));
    int rows = sides.values().stream().mapToInt(List::size).max().orElse(0);
    Svg svg =
        new Svg(
            "pinout",
            pins.stream()
                .map(pin -> "pin " + pin.number() + " " + roles(part, pin))
                .collect(Collectors.joining(", ")));
    svg.box("body", BODY_LEFT, 4, BODY_RIGHT, 4 + PITCH * (rows + 1));
    sides.forEach((left, side) -> drawSide(svg, part, side, left));
    return Optional.of(
        new Picture(
            Text.of("view.part:pinout.pinout"),
            svg,
            Text.of("view.part:pinout.schematic_symbol_arranged_role")));
  }

  private static void drawSide(Svg svg, Part part, List<Pin> pins, boolean left) {
    double edge = left ? BODY_LEFT : BODY_RIGHT;
    double outward = left ? -1 : 1;
    double y = 4;
    for (Pin pin : pins) {
      y += PITCH;
      svg.line("lead", edge, y, edge + 16 * outward, y);
      svg.text("strong middle", edge + 8 * outward, y - 6, String.valueOf(pin.number()));
      svg.text(left ? "role" : "role end", edge - 3 * outward, y + 4, roles(part, pin));
    }
  }

  private static String roles(Part part, Pin pin) {
    return part.parameter("pin." + pin.number())
        .map(Parameter::describeAll)
        .orElse(pin.role().name());
  }
}
