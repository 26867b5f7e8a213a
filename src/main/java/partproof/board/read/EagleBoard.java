package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.board.model.Board;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.text.Text;

/** An Eagle or Fusion board in XML. */
final class EagleBoard {
  /**
   * Where a pad gives no diameter the design rules do; by default a quarter of the drill a side.
   */
  private static final double PAD_PER_DRILL = 1.5;

  /** A milled line this wide is an opening by itself. */
  private static final double MIN_SLOT_MM = 1;

  private final BoardBuilder board = new BoardBuilder();
  private final Map<List<String>, EagleTag> packages = new HashMap<>();
  private final Map<List<String>, String> nets = new HashMap<>();

  private EagleBoard() {}

  static Board read(String file, String xml) {
    EagleTag root = EagleTag.parse(file, xml);
    List<EagleTag> boards = root.all("drawing", "board");
    if (!boards.isEmpty()) {
      return new EagleBoard().read(boards.get(0)).build(file, "Eagle board");
    }
    if (!root.all("drawing", "schematic").isEmpty()) {
      throw OtherFiles.refusal(file, OtherFiles.EAGLE_SCHEMATIC);
    }
    if (!root.all("drawing", "library").isEmpty()) {
      throw OtherFiles.refusal(file, OtherFiles.LIBRARY);
    }
    throw OtherFiles.unknown(file);
  }

  private BoardBuilder read(EagleTag root) {
    for (EagleTag library : root.all("libraries", "library")) {
      for (EagleTag pack : library.all("packages", "package")) {
        // Two libraries may share a name, and differ in their URN.
        packages.put(List.of(library.text("name"), library.text("urn"), pack.text("name")), pack);
        packages.putIfAbsent(List.of(library.text("name"), "", pack.text("name")), pack);
      }
    }
    for (EagleTag signal : root.all("signals", "signal")) {
      for (EagleTag contact : signal.all("contactref")) {
        nets.put(List.of(contact.text("element"), contact.text("pad")), signal.text("name"));
      }
    }
    root.all("plain").forEach(plain -> cuts(plain, Placement.NONE));
    root.all("elements", "element").forEach(this::element);
    return board;
  }

  private void element(EagleTag element) {
    String name = element.text("package");
    EagleTag pack =
        packages.getOrDefault(
            List.of(element.text("library"), element.text("library_urn"), name),
            packages.get(List.of(element.text("library"), "", name)));
    if (pack == null) {
      throw element
          .place()
          .bad(Text.of("board.read:eagle_board.package_not_file", Place.quoted(name)));
    }
    Placement placement = element.placement();
    cuts(pack, placement);
    List<Pad> pads = new ArrayList<>();
    for (EagleTag pad : pack.children()) {
      if (pad.name().equals("smd") || pad.name().equals("pad")) {
        String net = nets.getOrDefault(List.of(element.text("name"), pad.text("name")), "");
        pads.add(box(pad, placement).pad(pad.text("name"), net, "", side(pad, placement)));
      }
    }
    Fields fields = new Fields();
    element.all("attribute").forEach(field -> fields.put(field.text("name"), field.text("value")));
    fields.put("populate", element.text("populate"));
    board.add(
        new BoardBuilder.Placed(
            element.text("name"),
            element.text("value"),
            name,
            fields,
            pads,
            placement.mirrored() ? Side.BACK : Side.FRONT,
            element.place().line()));
  }

  private static Side side(EagleTag pad, Placement element) {
    if (pad.name().equals("pad")) {
      return Side.BOTH;
    }
    return pad.text("layer").equals("1") != element.mirrored() ? Side.FRONT : Side.BACK;
  }

  private static Box box(EagleTag pad, Placement element) {
    Point centre = element.apply(pad.point(""));
    double degrees = element.degrees() + pad.degrees();
    if (pad.name().equals("smd")) {
      return Box.around(centre, pad.number("dx"), pad.number("dy"), degrees);
    }
    double size = Math.max(pad.numberOrZero("diameter"), pad.number("drill") * PAD_PER_DRILL);
    return switch (pad.text("shape")) {
      case "long", "offset" -> Box.around(centre, 2 * size, size, degrees);
      case "square" -> Box.around(centre, size, size, degrees);
      default -> Box.around(centre, size, size, 0);
    };
  }

  private void cuts(EagleTag parent, Placement placement) {
    for (EagleTag shape : parent.children()) {
      List<Point> line = placement.apply(line(shape));
      board.edge(line);
      if (shape.name().equals("hole")) {
        board.hole(placement.apply(shape.point("")), shape.number("drill"));
      } else if (shape.name().equals("wire") && shape.numberOrZero("width") >= MIN_SLOT_MM) {
        board.hole(
            line.size() == 2 ? Box.around(line).centre() : line.get(line.size() / 2),
            shape.number("width"));
      }
    }
  }

  private static List<Point> line(EagleTag shape) {
    return switch (shape.name()) {
      case "wire" ->
          Curves.between(shape.point("1"), shape.point("2"), shape.numberOrZero("curve"));
      case "circle" -> Curves.circle(shape.point(""), shape.number("radius"));
      case "rectangle" -> rectangle(shape);
      case "polygon" -> polygon(shape.all("vertex"));
      default -> List.of();
    };
  }

  private static List<Point> rectangle(EagleTag shape) {
    Box box = Box.around(List.of(shape.point("1"), shape.point("2")));
    Point centre = box.centre();
    Placement toOrigin = new Placement(new Point(-centre.x(), -centre.y()), 0, false);
    return new Placement(centre, shape.degrees(), false).apply(toOrigin.apply(box.corners()));
  }

  private static List<Point> polygon(List<EagleTag> vertices) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      EagleTag from = vertices.get(i);
      EagleTag to = vertices.get((i + 1) % vertices.size());
      points.addAll(Curves.between(from.point(""), to.point(""), from.numberOrZero("curve")));
    }
    return points;
  }
}
