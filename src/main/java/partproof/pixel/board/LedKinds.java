package partproof.pixel.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.board.rules.Findings;
import partproof.part.PadLayout;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.LedKind.Contact;
import partproof.pixel.board.circuit.Pixel;
import partproof.text.Text;

/** Sorts a board's pixels into kinds, each with its pads and the pins that they must suit. */
final class LedKinds {

  private LedKinds() {}

  static List<LedKind> of(PixelBoardCheck check) {
    Map<String, List<Integer>> findings = LedKind.padFindings(check.result().findings());
    Map<List<Object>, List<Pixel>> alike = new LinkedHashMap<>();
    for (Pixel pixel : check.circuit().pixels()) {
      Component component = pixel.component();
      List<Object> key =
          List.of(
              component.value(),
              component.footprint(),
              component.side(),
              part(pixel),
              findings.getOrDefault(component.designator(), List.of()));
      alike.computeIfAbsent(key, same -> new ArrayList<>()).add(pixel);
    }
    List<LedKind> kinds = new ArrayList<>();
    for (List<Pixel> pixels : alike.values()) {
      Pixel first = pixels.get(0);
      List<Side> faces = Lands.of(first).stream().map(Lands::side).toList();
      for (Side face : faces.isEmpty() ? List.of(first.component().side()) : faces) {
        kinds.add(kind(pixels, face));
      }
    }
    return kinds;
  }

  private static LedKind kind(List<Pixel> pixels, Side face) {
    Pixel first = pixels.get(0);
    Component component = first.component();
    ExpectedPackage expected = ExpectedPackage.of(first);
    // Without its face, a view from the lens might be a mirror image.
    boolean placed = component.centre().isPresent() && (face == Side.FRONT || face == Side.BACK);
    String mounting =
        Lands.isReverseMount(first)
            ? face == Side.BACK
                ? Text.of("pixel.board:led_kinds.back_through")
                : Text.of("pixel.board:led_kinds.front_through")
            : face == Side.BACK
                ? Text.of("pixel.board:led_kinds.back")
                : Text.of("pixel.board:led_kinds.front");
    return new LedKind(
        first.name(),
        Findings.subject(pixels.stream().map(Pixel::component).toList()),
        component.designator(),
        part(first),
        placed ? mounting : "",
        pads(first, face, placed),
        expected.name().text(),
        expected.fromSheet(),
        pins(expected),
        null);
  }

  private static String part(Pixel pixel) {
    return pixel.part().map(Part::reference).orElse("");
  }

  private static List<Contact> pads(Pixel pixel, Side face, boolean placed) {
    Component component = pixel.component();
    Point centre = component.centre().orElse(new Point(0, 0));
    double mirror = (face == Side.BACK) == Lands.isReverseMount(pixel) ? 1 : -1;
    Map<String, Contact> byName = new LinkedHashMap<>();
    component.pads().stream()
        .filter(pad -> !pad.name().isEmpty())
        .sorted(
            Comparator.comparing((Pad pad) -> pad.side() != face)
                .thenComparingDouble(pad -> pad.at() == null ? 0 : centre.distance(pad.at())))
        .forEach(
            pad -> {
              Role role = pixel.roles().byPad().get(pad.name());
              Point at =
                  placed && pad.at() != null
                      ? new Point(mirror * (pad.at().x() - centre.x()), pad.at().y() - centre.y())
                      : null;
              byName.putIfAbsent(
                  pad.name(),
                  new Contact(pad.name(), role == null ? "?" : role.name(), pad.net(), at));
            });
    return byName.values().stream()
        .sorted(
            Comparator.comparingInt((Contact pad) -> Pad.number(pad.name()))
                .thenComparing(Contact::name))
        .toList();
  }

  private static List<Contact> pins(ExpectedPackage expected) {
    List<Role> corners = List.of(Role.VDD, Role.DIN, Role.GND, Role.DOUT);
    PadLayout layout = expected.layout();
    boolean numbered = !expected.pins().isEmpty();
    List<Role> roles =
        numbered || layout == null || layout == PadLayout.ROW ? expected.pins() : corners;
    boolean cornered = layout != null && roles.size() == 4 && roles.containsAll(corners);
    List<Contact> pins = new ArrayList<>();
    for (int i = 0; i < roles.size(); i++) {
      Role role = roles.get(i);
      Point at = layout == PadLayout.ROW ? new Point(0, i) : cornered ? corner(role, layout) : null;
      pins.add(new Contact(numbered ? String.valueOf(i + 1) : "", role.name(), "", at));
    }
    return pins;
  }

  /** Clockwise VDD, DIN, GND, DOUT. The two that share a side are the nearer pair. */
  private static Point corner(Role role, @Nullable PadLayout layout) {
    double x = layout == PadLayout.CORNERS_DOUT ? 1.5 : 1;
    double y = layout == PadLayout.CORNERS_DIN ? 1.5 : 1;
    return new Point(
        role == Role.VDD || role == Role.DOUT ? -x : x,
        role == Role.VDD || role == Role.DIN ? -y : y);
  }
}
