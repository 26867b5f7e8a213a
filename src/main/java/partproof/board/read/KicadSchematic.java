package partproof.board.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.model.Board;
import partproof.board.read.SchematicNet.Driver;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Works out the nets of a schematic of KiCad 6 or later, by KiCad's rules. */
final class KicadSchematic {
  /** A sheet that is used many times counts each time. */
  private static final int MAX_STEPS = 5_000_000;

  private static final Map<String, Driver> LABELS =
      Map.of(
          "label", Driver.LABEL,
          "global_label", Driver.GLOBAL_LABEL,
          "hierarchical_label", Driver.HIERARCHICAL_LABEL);

  /** A label or a sheet's pin on a bus, and the nets of its members. */
  private record Tap(BusName name, boolean label, List<SchematicNet> nets) {}

  private final String file;
  private final SchematicFiles.Hierarchy hierarchy;
  private final SchematicParts parts = new SchematicParts(this::spend);
  private final Map<String, SchematicNet> globals = new HashMap<>();
  private long steps;

  private KicadSchematic(SchematicFiles.Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    file = hierarchy.path();
  }

  static Board read(SchematicFiles.Hierarchy hierarchy) {
    KicadSchematic reader = new KicadSchematic(hierarchy);
    hierarchy
        .roots()
        .forEach((name, root) -> reader.sheet(new SheetUse(root, name, hierarchy.variables())));
    return reader.parts.build(reader.file);
  }

  private void spend(int more) {
    steps += more;
    if (steps > MAX_STEPS) {
      throw BadInputException.overLimit(
          file, MAX_STEPS, Text.of("board.read:kicad_schematic.wires_pins_labels_counted"));
    }
  }

  private void sheet(SheetUse use) {
    SchematicSheet sheet = use.sheet;
    spend(sheet.size() + use.depth);
    List<Sexpr> labels =
        LABELS.keySet().stream().sorted().flatMap(kind -> sheet.all(kind).stream()).toList();
    List<Sexpr> taps = Stream.concat(labels.stream(), sheet.all("junction").stream()).toList();
    Wiring wires = new Wiring(sheet.all("wire"), taps, this::spend);
    Wiring buses = new Wiring(sheet.all("bus"), taps, this::spend);
    Map<SchematicNet, List<Tap>> onBuses = new LinkedHashMap<>();
    Function<Sexpr, List<Tap>> busAt =
        item ->
            onBuses.computeIfAbsent(
                buses.at(item.get("at").point()).whole(), unused -> new ArrayList<>());
    for (Sexpr label : labels) {
      Driver driver = LABELS.getOrDefault(label.head(), Driver.LABEL);
      attach(use, label, wires, busAt, text -> named(use, driver, text));
    }
    sheet.all("no_connect").forEach(mark -> wires.at(mark.get("at").point()).markNoConnect());
    sheet.symbols.forEach(symbol -> symbol(use, symbol, wires));
    for (SchematicSheet.Child box : sheet.children) {
      SheetUse child = new SheetUse(hierarchy.sheet(box), use, box);
      box.item().all("pin").forEach(pin -> attach(child, pin, wires, busAt, child::port));
      sheet(child);
    }
    onBuses.values().forEach(KicadSchematic::joinMembers);
    nameBareBuses(use, List.copyOf(onBuses.values()));
  }

  /** Puts a label, or the pin of a sheet's box, on its wire or its bus. */
  private void attach(
      SheetUse use,
      Sexpr item,
      Wiring wires,
      Function<Sexpr, List<Tap>> busAt,
      Function<String, SchematicNet> netOf) {
    spend(1);
    String text = use.shown(item.word(0), Map.of());
    Optional<BusName> bus = BusName.of(text, hierarchy.busAliases(), this::spend);
    if (bus.isEmpty()) {
      wires.at(item.get("at").point()).join(netOf.apply(text));
      return;
    }
    List<SchematicNet> nets = new ArrayList<>();
    for (int i = 0; i < bus.get().members().size(); i++) {
      nets.add(netOf.apply(bus.get().net(i)));
    }
    busAt.apply(item).add(new Tap(bus.get(), LABELS.containsKey(item.head()), nets));
  }

  private SchematicNet named(SheetUse use, Driver driver, String text) {
    SchematicNet net = use.named(text);
    if (driver == Driver.GLOBAL_LABEL || driver == Driver.POWER) {
      net.label(driver, 0, text);
      globals.computeIfAbsent(text, unused -> net).join(net);
    } else {
      net.label(driver, use.depth, use.path + text);
    }
    if (driver == Driver.HIERARCHICAL_LABEL) {
      net.join(use.port(text));
    }
    return net;
  }

  /**
   * Vectors meet member by member, in order; groups meet by their members' names. A label such as
   * D[4..7] on the bus D[0..7] only repeats some of its names.
   */
  private static void joinMembers(List<Tap> bus) {
    boolean byName = bus.stream().anyMatch(tap -> !tap.name().vector());
    Map<String, SchematicNet> members = new HashMap<>();
    Set<String> prefixes = new HashSet<>();
    bus.sort((one, other) -> other.nets().size() - one.nets().size());
    for (Tap tap : bus) {
      if (byName || !tap.label() || prefixes.add(tap.name().prefix())) {
        for (int i = 0; i < tap.nets().size(); i++) {
          SchematicNet net = tap.nets().get(i);
          String key = byName ? tap.name().members().get(i) : String.valueOf(i);
          members.computeIfAbsent(key, unused -> net).join(net);
        }
      }
    }
  }

  /** A bus without a label is named by a sheet's pin, unless another bus has that name too. */
  private static void nameBareBuses(SheetUse use, List<List<Tap>> buses) {
    Map<BusName, Long> times =
        buses.stream()
            .flatMap(bus -> bus.stream().map(Tap::name).distinct())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    for (List<Tap> bus : buses) {
      Tap pin = bus.get(0);
      if (bus.stream().noneMatch(Tap::label) && times.getOrDefault(pin.name(), 0L) == 1) {
        for (int i = 0; i < pin.nets().size(); i++) {
          use.named(pin.name().net(i)).join(pin.nets().get(i));
        }
      }
    }
  }

  private void symbol(SheetUse use, SchematicSheet.Symbol symbol, Wiring wires) {
    Sexpr item = symbol.item();
    Map<String, String> fields = symbol.fields();
    Sexpr own = instance(use, symbol);
    String reference = either(own, "reference", fields.getOrDefault("Reference", ""));
    String value = use.shown(either(own, "value", fields.getOrDefault("Value", "")), fields);
    int unit = count(own.has("unit") ? own : item, "unit");
    LibrarySymbol drawing = use.sheet.drawing(symbol);
    List<LibrarySymbol.Pin> pins =
        drawing.pins(unit, count(item, item.has("convert") ? "convert" : "body_style"));
    spend(fields.size());
    SchematicParts.Part part = null;
    if (use.onBoard
        && !item.text("on_board").equals("no")
        && !reference.startsWith("#")
        && !drawing.isPower()) {
      part = parts.part(reference, unit, drawing, item.place());
      part.describe(
          value,
          KicadNames.footprint(either(own, "footprint", fields.getOrDefault("Footprint", ""))));
      for (Map.Entry<String, String> field : fields.entrySet()) {
        part.fields().put(field.getKey(), use.shown(field.getValue(), fields));
      }
      if (!use.fitted || item.text("dnp").equals("yes")) {
        part.fields().doNotPopulate();
      }
    }
    Placement placement = placement(item);
    Map<String, Long> namesakes =
        pins.stream()
            .collect(Collectors.groupingBy(LibrarySymbol.Pin::name, Collectors.counting()));
    for (LibrarySymbol.Pin pin : pins) {
      spend(pin.numbers().size());
      SchematicNet net =
          pin.isNeverConnected() ? new SchematicNet() : wires.at(placement.apply(pin.at()));
      if (pin.type().equals("power_in") && (pin.hidden() || drawing.isPower())) {
        boolean byValue = drawing.isPower() && use.sheet.namesPowerByValue();
        Driver driver = drawing.isLocalPower() ? Driver.LOCAL_POWER : Driver.POWER;
        net.join(named(use, driver, byValue ? value : pin.name()));
      }
      if (part != null) {
        part.connect(pin, net);
        String pad = "-Pad" + pin.numbers().get(0);
        if (use.sheet.isKicad6() || pin.name().isEmpty() || pin.numbers().contains(pin.name())) {
          net.pin(reference + pad, reference + pad);
        } else {
          String name =
              reference + (drawing.hasSeveralUnits() ? letter(unit) : "") + "-" + pin.name();
          net.pin(namesakes.getOrDefault(pin.name(), 0L) > 1 ? name + pad : name, name + pad);
        }
      }
    }
  }

  /** What the file says of the symbol in this use of its sheet; an empty list if nothing. */
  private static Sexpr instance(SheetUse use, SchematicSheet.Symbol symbol) {
    Sexpr inRoot =
        use.root.symbolUses.getOrDefault(
            use.ids + "/" + symbol.item().text("uuid"), symbol.item().get(""));
    return symbol
        .uses()
        .getOrDefault("/" + use.root.uuid() + use.ids, symbol.uses().getOrDefault(use.ids, inRoot));
  }

  private static String either(Sexpr instance, String head, String otherwise) {
    return instance.text(head).isEmpty() ? otherwise : instance.text(head);
  }

  private static int count(Sexpr item, String head) {
    return Math.max(1, (int) item.get(head).numberOrZero(0));
  }

  private static String letter(int unit) {
    return (unit > 26 ? letter((unit - 1) / 26) : "") + (char) ('A' + (unit - 1) % 26);
  }

  /** Mirroring about the x axis is half a turn, and then mirroring about the y axis. */
  private static Placement placement(Sexpr symbol) {
    Sexpr at = symbol.get("at");
    double turn = symbol.text("mirror").equals("x") ? 180 : 0;
    return new Placement(at.point(), at.numberOrZero(2) + turn, symbol.has("mirror"));
  }
}
