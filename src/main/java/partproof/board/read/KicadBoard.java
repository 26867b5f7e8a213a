package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import partproof.board.model.Board;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.board.model.Side;
import partproof.text.Text;

/** A {@code .kicad_pcb} file. */
final class KicadBoard {
  private static final Set<String> WANTED =
      Set.of(
          ("layers net module footprint layer at attr dnp property fp_text pad size drill offset"
                  + " transform translate rotate scale pinfunction primitives start mid end center angle pts xy arc"
                  + " gr_line gr_rect gr_circle gr_arc gr_poly gr_curve"
                  + " fp_line fp_rect fp_circle fp_arc fp_poly fp_curve")
              .split(" ", -1));

  private final BoardBuilder board = new BoardBuilder();
  private final Map<String, String> netsByNumber = new HashMap<>();
  private final Map<String, Side> copper =
      new HashMap<>(
          Map.of("F.Cu", Side.FRONT, "B.Cu", Side.BACK, "*.Cu", Side.BOTH, "F&B.Cu", Side.BOTH));

  private KicadBoard() {}

  static Board read(String file, byte[] utf8) {
    KicadBoard reader = new KicadBoard();
    SexprParser.read(file, utf8, WANTED, reader::item);
    return reader.board.build(file, "KiCad board");
  }

  private void item(Sexpr item) {
    switch (item.head()) {
      case "layers" -> layers(item);
      case "net" -> {
        netsByNumber.put(item.word(0), item.word(1));
        if (netsByNumber.size() > Place.MAX_ITEMS) {
          throw item.place().tooMany(Text.of("board.read:kicad_board.nets"));
        }
      }
      case "module", "footprint" -> footprint(item);
      default -> edge(item, Placement.NONE);
    }
  }

  /** KiCad 5 knows a renamed copper layer by its new name alone. The table runs front to back. */
  private void layers(Sexpr table) {
    List<Sexpr> layers =
        table.lists().stream().filter(layer -> !layer.word(1).equals("user")).toList();
    if (layers.size() > 1) {
      copper.putIfAbsent(layers.get(0).word(0), Side.FRONT);
      copper.putIfAbsent(layers.get(layers.size() - 1).word(0), Side.BACK);
    }
  }

  private void edge(Sexpr item, Placement placement) {
    if (KicadShapes.isShape(item) && item.text("layer").equals("Edge.Cuts")) {
      board.edge(placement.apply(KicadShapes.line(item)));
    }
  }

  private void footprint(Sexpr footprint) {
    Placement placement = placement(footprint);
    Map<String, String> texts = new HashMap<>();
    Fields fields = new Fields();
    List<Pad> pads = new ArrayList<>();
    for (Sexpr item : footprint.lists()) {
      switch (item.head()) {
        case "fp_text", "property" -> {
          texts.putIfAbsent(item.word(0).toLowerCase(Locale.ROOT), item.word(1));
          fields.put(item.word(0), item.word(1));
        }
        case "pad" -> pad(item, placement).ifPresent(pads::add);
        default -> edge(item, placement);
      }
    }
    if (footprint.get("attr").words().contains("dnp") || footprint.text("dnp").equals("yes")) {
      fields.doNotPopulate();
    }
    board.add(
        new BoardBuilder.Placed(
            texts.getOrDefault("reference", ""),
            KicadNames.plain(texts.getOrDefault("value", "")),
            KicadNames.footprint(footprint.word(0)),
            fields,
            pads,
            copper.getOrDefault(footprint.text("layer"), Side.FRONT),
            footprint.place().line()));
  }

  /** Never mirrored: a footprint on the back is stored with its coordinates mirrored already. */
  private static Placement placement(Sexpr item) {
    if (item.has("transform")) {
      return transform(item.get("transform"));
    }
    Sexpr at = item.get("at");
    return item.has("at") ? new Placement(at.point(), at.numberOrZero(2), false) : Placement.NONE;
  }

  /** Stands for "at" in files written after KiCad 10.0. */
  private static Placement transform(Sexpr transform) {
    Sexpr scale = transform.get("scale");
    if (transform.has("scale") && (scale.number(0) != 1 || scale.number(1) != 1)) {
      throw scale.place().bad(Text.of("board.read:kicad_board.scaled_footprint_cannot_read"));
    }
    return new Placement(
        transform.get("translate").point(), transform.get("rotate").numberOrZero(0), false);
  }

  private Optional<Pad> pad(Sexpr pad, Placement footprint) {
    // A pad's position is within its footprint, but its angle is on the board.
    Placement local = placement(pad);
    Placement placement = new Placement(footprint.apply(local.origin()), local.degrees(), false);
    String name = KicadNames.plain(pad.word(0));
    String net = net(pad.get("net"));
    Box box = box(pad, placement);
    if (pad.word(1).equals("np_thru_hole")) {
      board.hole(placement.origin(), drill(pad).orElse(box.span()));
      return Optional.empty();
    }
    Side side = pad.word(1).equals("thru_hole") ? Side.BOTH : side(pad.get("layers"));
    boolean pasteOnly = side == Side.UNKNOWN && pad.has("layers") && net.isEmpty();
    String function = KicadNames.function(pad.text("pinfunction"), name);
    return pasteOnly ? Optional.empty() : Optional.of(box.pad(name, net, function, side));
  }

  /** Of a slot, the width. */
  private static OptionalDouble drill(Sexpr pad) {
    return pad.get("drill").words().stream()
        .filter(word -> !word.equals("oval"))
        .mapToDouble(pad.place()::number)
        .min();
  }

  private static Box box(Sexpr pad, Placement placement) {
    Sexpr drill = pad.get("drill");
    Point centre =
        drill.has("offset") ? placement.apply(drill.get("offset").point()) : placement.origin();
    Sexpr size = pad.get("size");
    double degrees = pad.word(2).equals("circle") ? 0 : placement.degrees();
    Box box = Box.around(centre, size.numberOrZero(0), size.numberOrZero(1), degrees);
    List<Point> points = new ArrayList<>(box.corners());
    for (Sexpr shape : pad.get("primitives").lists()) {
      if (KicadShapes.isShape(shape)) {
        points.addAll(
            new Placement(centre, placement.degrees(), false).apply(KicadShapes.line(shape)));
      }
    }
    return Box.around(points);
  }

  /** A number and a name, a number alone, or from KiCad 10 a name alone. */
  private String net(Sexpr net) {
    return KicadNames.plain(
        net.words().size() > 1 ? net.word(1) : netsByNumber.getOrDefault(net.word(0), net.word(0)));
  }

  private Side side(Sexpr layers) {
    Side side = Side.UNKNOWN;
    for (String layer : layers.words()) {
      Side next = copper.get(layer);
      if (next != null) {
        side = side == Side.UNKNOWN || side == next ? next : Side.BOTH;
      }
    }
    return side;
  }
}
