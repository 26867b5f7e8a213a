package partproof.view.part;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** A part's package from above, with each pin where it really is. Not to scale. */
final class PackageDrawing {
  /** The drawing's width in pixels at full size, as its style sheet has it. */
  private static final double WIDTH = 560;

  private static final double CENTRE = WIDTH / 2;
  private static final double LEAD = 16;
  private static final double LETTER = 7.4;
  private static final int LONGEST_NAME = 12;
  private static final int MOST_NAMED_COLUMNS = 8;

  /** Ball grids leave out the letters that look like digits or like each other. */
  private static final String BALL_ROWS = "ABCDEFGHJKLMNPRTUVWY";

  private final Svg svg;
  private final List<Pin> leads;
  private final Optional<Pin> pad;

  private PackageDrawing(List<Pin> leads, Optional<Pin> pad) {
    this.leads = leads;
    this.pad = pad;
    svg =
        new Svg(
            "package",
            leads.stream()
                .map(pin -> pin.id() + " " + pin.name())
                .collect(Collectors.joining(", ")));
  }

  static Optional<Picture> of(Part part) {
    return PackageName.of(part.sheet()).flatMap(name -> of(part, name));
  }

  private static Optional<Picture> of(Part part, PackageName name) {
    int count = name.likelyPins() == 0 ? Integer.MAX_VALUE : name.likelyPins();
    List<Pin> all = part.sheet().pinout();
    List<Pin> leads =
        all.stream()
            .filter(pin -> pin.number() != 0 && pin.id().matches(".*\\d") && pin.number() <= count)
            .toList();
    Optional<Pin> pad = all.stream().filter(pin -> !leads.contains(pin)).findFirst();
    return PackageShape.of(part, name, leads)
        .map(
            shape ->
                new Picture(
                    name.name(),
                    new PackageDrawing(leads, pad).draw(shape),
                    shape == PackageShape.IN_LINE
                        ? Text.of("view.part:package_drawing.pins_sheet_order_see")
                        : Text.of("view.part:package_drawing.seen_from_above_not")));
  }

  private Svg draw(PackageShape shape) {
    switch (shape) {
      case TWO_ROWS, SOT -> twoRows();
      case TAB -> oneRow(true);
      case IN_LINE -> oneRow(false);
      case FOUR_SIDES -> fourSides();
      case BALLS -> balls();
    }
    return svg;
  }

  private void twoRows() {
    int count = leads.size();
    int rows = count == 3 ? 3 : (count + 1) / 2;
    double pitch = rows > 5 ? 22 : 34;
    double left = CENTRE - 65;
    double right = CENTRE + 65;
    body(left, 4, right, 16 + pitch * rows);
    middle(10 + pitch * rows / 2);
    for (int i = 0; i < count; i++) {
      boolean onLeft = i < (count + 1) / 2;
      // Of three pins, two flank an empty place and the third faces it; of five, the gap faces pin
      // 2.
      int row =
          count == 3
              ? new int[] {0, 2, 1}[i]
              : onLeft ? i : count == 5 && i == 3 ? 2 : count - 1 - i;
      beside(leads.get(i), onLeft ? left : right, 10 + pitch * (row + 0.5), onLeft ? -1 : 1, 10);
    }
  }

  private void oneRow(boolean hasTab) {
    double pitch = 34;
    double bottom = 16 + pitch * leads.size();
    double left = CENTRE - 45;
    double right = CENTRE + 45;
    if (hasTab) {
      box(pad.map(PackageDrawing::css).orElse("pin"), right, 24, right + 30, bottom - 20);
      svg.text(
          "name",
          percent(right + 36),
          bottom / 2 + 6,
          pad.map(PackageDrawing::name).orElse(Text.of("view.part:package_drawing.tab")));
    }
    body(left, 4, right, bottom);
    for (int i = 0; i < leads.size(); i++) {
      beside(leads.get(i), left, 10 + pitch * (i + 0.5), -1, 10);
    }
  }

  private void fourSides() {
    int side = leads.size() / 4;
    double pitch = Math.min(28, 260.0 / side);
    double margin = 26;
    double length = pitch * side + 2 * margin;
    double reach =
        LEAD + 10 + LETTER * leads.stream().mapToInt(pin -> name(pin).length()).max().orElse(0);
    double left = CENTRE - length / 2;
    double bottom = reach + length;
    body(left, reach, left + length, bottom);
    middle(reach + length / 2);
    for (int i = 0; i < side; i++) {
      double along = margin + pitch * (i + 0.5);
      beside(leads.get(i), left, reach + along, -1, pitch / 2);
      across(leads.get(side + i), left + along, bottom, 1, pitch / 2);
      beside(leads.get(2 * side + i), left + length, bottom - along, 1, pitch / 2);
      across(leads.get(3 * side + i), left + length - along, reach, -1, pitch / 2);
    }
    // Names that run downwards do not stretch the drawing by themselves.
    svg.text("", 0, bottom + reach, "");
  }

  private void balls() {
    int columns = leads.stream().mapToInt(PackageDrawing::column).max().orElse(1);
    int rows = leads.stream().mapToInt(PackageDrawing::row).max().orElse(1);
    boolean named = columns <= MOST_NAMED_COLUMNS;
    double pitch = Math.min(62, (WIDTH - 40) / columns);
    double left = CENTRE - pitch * columns / 2;
    body(left - 10, 4, left + pitch * columns + 10, 24 + pitch * rows);
    for (Pin pin : leads) {
      double x = left + pitch * (column(pin) - 0.5);
      double y = 14 + pitch * (row(pin) - (named ? 0.65 : 0.5));
      double radius = named ? 13 : pitch * 0.45;
      box(css(pin) + " ball", x - radius, y - radius, x + radius, y + radius);
      svg.text("number middle", percent(x), y + 4, pin.id());
      if (named) {
        svg.text("name middle", percent(x), y + 27, shortened(pin.name(), 8));
      }
    }
  }

  private static int column(Pin ball) {
    return Math.max(1, Integer.parseInt(ball.id().substring(1)));
  }

  private static int row(Pin ball) {
    return (int) BALL_ROWS.chars().filter(letter -> letter < ball.id().charAt(0)).count() + 1;
  }

  /** With the mark of pin 1 in its corner. */
  private void body(double left, double top, double right, double bottom) {
    box("body", left, top, right, bottom);
    box("mark", left + 4, top + 4, left + 10, top + 10);
  }

  private void middle(double y) {
    pad.ifPresent(
        pin -> {
          box(css(pin), CENTRE - 28, y - 22, CENTRE + 28, y + 22);
          svg.text("name middle", percent(CENTRE), y + 4, shortened(pin.name(), 7));
        });
  }

  /** A pin on the left ({@code outward} -1) or right edge. */
  private void beside(Pin pin, double edge, double y, int outward, double thickness) {
    double tip = edge + outward * LEAD;
    box(css(pin), Math.min(edge, tip), y - thickness / 2, Math.max(edge, tip), y + thickness / 2);
    svg.text(outward < 0 ? "number" : "number end", percent(edge - outward * 5), y + 4, pin.id());
    svg.text(outward < 0 ? "name end" : "name", percent(tip + outward * 6), y + 4, name(pin));
  }

  /** A pin on the top ({@code outward} -1) or bottom edge. */
  private void across(Pin pin, double x, double edge, int outward, double thickness) {
    double tip = edge + outward * LEAD;
    box(css(pin), x - thickness / 2, Math.min(edge, tip), x + thickness / 2, Math.max(edge, tip));
    svg.text(
        outward < 0 ? "number down" : "number down end", percent(x), edge - outward * 5, pin.id());
    svg.text(outward < 0 ? "name down end" : "name down", percent(x), tip + outward * 6, name(pin));
  }

  private void box(String css, double left, double top, double right, double bottom) {
    svg.box(css, percent(left), top, percent(right), bottom);
  }

  private static String css(Pin pin) {
    return "pin " + pin.type().name().toLowerCase(Locale.ROOT);
  }

  private static String name(Pin pin) {
    return shortened(pin.name(), LONGEST_NAME);
  }

  private static String shortened(String name, int most) {
    return name.length() <= most ? name : name.substring(0, most - 1) + "…";
  }

  private static double percent(double x) {
    return 100 * x / WIDTH;
  }
}
