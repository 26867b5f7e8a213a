package partproof.board.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import partproof.board.model.Board;
import partproof.board.model.Pad;
import partproof.board.model.Side;
import partproof.text.Text;

/** A KiCad netlist of version D or E, as lists or as XML. */
final class KicadNetlist {
  private static final Set<String> WANTED =
      Set.of(
          ("components comp ref value footprint fields field property name libsource lib part"
                  + " libparts libpart aliases alias pins pin num nets net code node pinfunction")
              .split(" ", -1));

  private final Map<String, Sexpr> components = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> pinsBySymbol = new HashMap<>();
  private final Map<String, Map<String, Pad>> padsByReference = new HashMap<>();

  private KicadNetlist() {}

  static Board read(String file, byte[] utf8) {
    KicadNetlist reader = new KicadNetlist();
    SexprParser.read(file, utf8, WANTED, reader::section);
    return reader.build(file);
  }

  static Board readXml(String file, String xml) {
    KicadNetlist reader = new KicadNetlist();
    XmlLists.read(file, xml, WANTED, reader::section);
    return reader.build(file);
  }

  private Board build(String file) {
    BoardBuilder board = new BoardBuilder();
    components.values().forEach(comp -> board.add(component(comp)));
    return board.build(file, "KiCad netlist");
  }

  private void section(Sexpr section) {
    for (Sexpr comp : section.all("comp")) {
      if (components.put(comp.text("ref"), comp) != null) {
        throw comp.place()
            .bad(
                Text.of(
                    "board.read:kicad_netlist.names_two_components_annotate",
                    Place.quoted(comp.text("ref"))));
      }
    }
    section.all("libpart").forEach(this::symbol);
    section.all("net").forEach(this::net);
  }

  private void symbol(Sexpr symbol) {
    Map<String, String> pins = new LinkedHashMap<>();
    for (Sexpr pin : symbol.get("pins").all("pin")) {
      pins.put(pin.text("num"), KicadNames.plain(pin.text("name")));
    }
    pinsBySymbol.put(symbol.text("lib") + ":" + symbol.text("part"), pins);
    for (Sexpr alias : symbol.get("aliases").all("alias")) {
      pinsBySymbol.putIfAbsent(symbol.text("lib") + ":" + alias.word(0), pins);
    }
  }

  private void net(Sexpr net) {
    String name = KicadNames.plain(net.text("name"));
    for (Sexpr node : net.all("node")) {
      String pin = node.text("pin");
      String function = KicadNames.function(node.text("pinfunction"), pin);
      padsByReference
          .computeIfAbsent(node.text("ref"), unused -> new HashMap<>())
          .put(pin, Pad.of(pin, name.isEmpty() ? "N-" + net.text("code") : name, function));
    }
  }

  private BoardBuilder.Placed component(Sexpr comp) {
    Fields fields = new Fields();
    for (Sexpr field : comp.get("fields").all("field")) {
      fields.put(field.text("name"), field.word(0));
    }
    for (Sexpr property : comp.all("property")) {
      fields.put(property.text("name"), property.text("value"));
      if (property.text("name").equals("dnp") && property.text("value").isEmpty()) {
        fields.doNotPopulate();
      }
    }
    return new BoardBuilder.Placed(
        comp.text("ref"),
        KicadNames.plain(comp.text("value")),
        KicadNames.footprint(comp.text("footprint")),
        fields,
        pads(comp),
        Side.UNKNOWN,
        comp.place().line());
  }

  /** Every pin of the symbol, on a net or not, in the order of their numbers. */
  private List<Pad> pads(Sexpr comp) {
    Sexpr source = comp.get("libsource");
    Map<String, Pad> pads = new TreeMap<>(KicadNames.PAD_ORDER);
    pads.putAll(padsByReference.getOrDefault(comp.text("ref"), Map.of()));
    pinsBySymbol
        .getOrDefault(source.text("lib") + ":" + source.text("part"), Map.of())
        .forEach(
            (pin, function) -> {
              Pad wired = pads.getOrDefault(pin, Pad.of(pin, "", ""));
              if (wired.function().isEmpty()) {
                pads.put(pin, Pad.of(pin, wired.net(), function));
              }
            });
    return List.copyOf(pads.values());
  }
}
