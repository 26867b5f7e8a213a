package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import partproof.board.model.Board;
import partproof.board.model.Pad;
import partproof.board.model.Side;
import partproof.text.Text;

/** Gathers a schematic's symbols into components, which may have a unit on each of many sheets. */
final class SchematicParts {
  /** A component, from the units that have been met. */
  static final class Part {
    private final String reference;
    private final LibrarySymbol drawing;
    private final int line;
    private final Set<Integer> units = new HashSet<>();
    private final Fields fields = new Fields();
    private final Map<String, SchematicNet> nets = new HashMap<>();
    private final Map<String, String> functions = new TreeMap<>(KicadNames.PAD_ORDER);
    private String value = "";
    private String footprint = "";

    private Part(String reference, LibrarySymbol drawing, int line) {
      this.reference = reference;
      this.drawing = drawing;
      this.line = line;
    }

    Fields fields() {
      return fields;
    }

    /** The first unit that has a value or a footprint gives it. */
    void describe(String itsValue, String itsFootprint) {
      value = value.isEmpty() ? itsValue : value;
      footprint = footprint.isEmpty() ? itsFootprint : footprint;
    }

    /** Pins with one number are one pad, so it joins their nets. */
    void connect(LibrarySymbol.Pin pin, SchematicNet net) {
      for (String number : pin.numbers()) {
        functions.putIfAbsent(number, pin.name());
        SchematicNet earlier = nets.putIfAbsent(number, net);
        if (earlier == null) {
          net.addPad();
        } else {
          earlier.join(net);
        }
      }
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Part> withUnits = new HashMap<>();
  private final Map<SchematicNet, String> names = new HashMap<>();
  private final Map<String, Integer> timesUsed = new HashMap<>();
  private final IntConsumer spend;

  SchematicParts(IntConsumer spend) {
    this.spend = spend;
  }

  Part part(String reference, int unit, LibrarySymbol drawing, Place place) {
    Part part = drawing.hasSeveralUnits() ? withUnits.get(reference) : null;
    if (part == null) {
      part = new Part(reference, drawing, place.line());
      parts.add(part);
      if (drawing.hasSeveralUnits()) {
        withUnits.put(reference, part);
      }
    }
    if (!part.units.add(unit)) {
      throw place.bad(
          Text.of(
              "board.read:schematic_parts.names_two_components_whose", Place.quoted(reference)));
    }
    return part;
  }

  Board build(String file) {
    for (Part part : parts) {
      for (List<String> jumper : part.drawing.jumpers()) {
        spend.accept(jumper.size());
        List<SchematicNet> nets =
            jumper.stream().map(part.nets::get).filter(Objects::nonNull).toList();
        nets.forEach(net -> nets.get(0).join(net));
      }
    }
    BoardBuilder board = new BoardBuilder();
    for (Part part : parts) {
      board.add(
          new BoardBuilder.Placed(
              part.reference,
              part.value,
              part.footprint,
              part.fields,
              pads(part),
              Side.UNKNOWN,
              part.line));
    }
    return board.build(file, "KiCad schematic");
  }

  /** Those of a unit that was never placed are on no net. */
  private List<Pad> pads(Part part) {
    for (LibrarySymbol.Pin pin : part.drawing.allPins()) {
      spend.accept(pin.numbers().size());
      pin.numbers().forEach(number -> part.functions.putIfAbsent(number, pin.name()));
    }
    List<Pad> pads = new ArrayList<>();
    part.functions.forEach(
        (number, function) -> {
          SchematicNet net = part.nets.get(number);
          String name = net == null ? "" : names.computeIfAbsent(net.whole(), this::uniqueName);
          pads.add(Pad.of(number, name, function));
        });
    return pads;
  }

  /** Two sheets or two symbols may share a name, which must not join their nets. */
  private String uniqueName(SchematicNet net) {
    String name = net.name();
    while (timesUsed.merge(name, 1, Integer::sum) > 1) {
      // Before the name, since rules read its end: a rail's volts, or the pin that it is made from.
      int start =
          name.startsWith("Net-(") || name.startsWith("unconnected-(") ? name.indexOf('(') : 0;
      name =
          name.substring(0, start)
              + "/"
              + timesUsed.get(name)
              + "/"
              + name.substring(start).replaceFirst("^/", "");
    }
    return name;
  }
}
