package partproof.exchange;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.part.Pin;

/** A symbol library, in the file format of KiCad 6, which every later KiCad reads too. */
public final class KicadSymbols {
  /** KiCad names a library after its file, and the HTTP library refers to it by that name. */
  static final String LIBRARY = "Partproof";

  private KicadSymbols() {}

  public static boolean canDraw(Part part) {
    return Pinout.flaw(part, part.sheet().pinout()).isEmpty();
  }

  /** Parts whose pins are not all known are left out. */
  public static Exported write(Stream<Part> parts) {
    List<String> symbols = new ArrayList<>();
    List<Exported.LeftOut> leftOut = new ArrayList<>();
    parts.forEach(
        part -> {
          List<Pin> pins = part.sheet().pinout();
          Optional<String> flaw = Pinout.flaw(part, pins);
          if (flaw.isPresent()) {
            leftOut.add(new Exported.LeftOut(part.number(), flaw.get()));
          } else {
            symbols.add(symbol(KicadPart.of(part), new SymbolBody(pins)));
          }
        });
    String library =
        "(kicad_symbol_lib (version 20211014) (generator partproof)\n"
            + String.join("", symbols)
            + ")\n";
    return new Exported(library.getBytes(StandardCharsets.UTF_8), symbols.size(), leftOut);
  }

  private static String symbol(KicadPart part, SymbolBody body) {
    List<String> properties = new ArrayList<>();
    String shown = "%s 0) (effects " + SymbolBody.FONT + " (justify left)";
    String hidden = "0 0 0) (effects " + SymbolBody.FONT + " hide";
    add(properties, "Reference", part.reference(), shown.formatted(body.above()));
    add(properties, "Value", part.mpn(), shown.formatted(body.below()));
    add(properties, "Footprint", "", hidden);
    add(properties, "Datasheet", "", hidden);
    add(properties, "ki_description", part.description(), hidden);
    for (Map.Entry<String, String> field : part.fields().entrySet()) {
      add(properties, field.getKey(), field.getValue(), hidden);
    }
    return "  (symbol %s (in_bom yes) (on_board yes)\n%s    (symbol %s\n%s    )\n  )\n"
        .formatted(
            quoted(part.name()),
            String.join("", properties),
            quoted(part.name() + "_1_1"),
            body.drawing());
  }

  private static void add(List<String> properties, String name, String value, String look) {
    properties.add(
        "    (property %s %s (id %s) (at %s))\n"
            .formatted(quoted(name), quoted(value), properties.size(), look));
  }

  static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ")
        + '"';
  }
}
