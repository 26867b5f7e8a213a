package partproof.board.circuit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.model.Component;
import partproof.board.model.Pad;

/**
 * What a component is, as far as the rules care. References mislead, so its footprint comes first.
 */
public enum Kind {
  CAPACITOR(2, "(?:^|[^A-Z])(?:CP?(?:[-_ ]|\\d{4})|CAP(?!S)|C-(?:EU|US))|\\d[PNUµΜ]F\\b", "C"),
  RESISTOR(2, "(?:^|[^A-Z])(?:R(?:[-_ ]|\\d{4})|RES(?!ET|ON)|R-(?:EU|US))|OHM|Ω", "R"),
  /** A ferrite, inductor, fuse or closed jumper: a wire, for direct current. */
  LINK(2, "FERRITE|FUSE|INDUCTOR|NET-?TIE|BRIDGED|^L[-_]\\d", "FB|F|L|NT"),
  DIODE(2, "DIODE|SCHOTTKY|^D[-_]|SOD-?\\d|1N[45]\\d{3}|^LED", "D|LED"),
  HOLE(0, "MOUNTING|FIDUCIAL|^HOLE|LOGO", "H|MH|FID"),
  /** Also a test point or a bare pad for a wire. */
  CONNECTOR(
      0,
      "CONN|HEADER|SOCKET|JST|MOLEX|TERMINAL|TEST-?_?POINT|^USB|PINHD|^\\d+X\\d+|WIRE|JACK|PAD$",
      "J|JP|CN|CON|P|TP"),
  OTHER(0, "(?!)", "(?!)");

  private static final Pattern MODULE =
      Pattern.compile(
          "ESP|PICO|XIAO|ARDUINO|NANO|PRO-?_?MICRO|TEENSY|FEATHER|WEMOS|RASPBERRY|MODULE");

  /** Pads for two wires are often drawn with a passive's footprint. */
  private static final Pattern SURELY_A_CONNECTOR = Pattern.compile("(?i)(?:J|CN|CON)\\d+");

  private static final Pattern SOME_RESISTOR = Pattern.compile("(?i)R\\w* [\\d.,]+[RK]?\\d?");

  private final int pads;
  private final Pattern names;
  private final Pattern references;

  Kind(int pads, String names, String references) {
    this.pads = pads;
    this.names = Pattern.compile(names);
    this.references = Pattern.compile("(?:" + references + ")(?:[_$]?\\d+\\w*|\\?)?");
  }

  public static boolean hasAConnectorsReference(Component component) {
    return SURELY_A_CONNECTOR.matcher(component.reference()).matches();
  }

  static Kind of(Component component) {
    long pads = component.pads().stream().map(Pad::name).distinct().count();
    String footprint = component.footprint().toUpperCase(Locale.ROOT);
    String value = component.value().toUpperCase(Locale.ROOT);
    if (pads > 6 && MODULE.matcher(footprint + " " + value).find()) {
      return OTHER;
    }
    if (hasAConnectorsReference(component)
        && !CAPACITOR.names.matcher(value).find()
        && !(pads == 2 && LINK.names.matcher(footprint).find())) {
      return CONNECTOR;
    }
    List<Kind> possible =
        Stream.of(values()).filter(kind -> kind.pads == 0 || kind.pads == pads).toList();
    Optional<Kind> byReference =
        possible.stream()
            .filter(
                kind ->
                    kind.references
                        .matcher(component.reference().toUpperCase(Locale.ROOT))
                        .matches())
            .findFirst();
    Optional<Kind> byFootprint =
        possible.stream().filter(kind -> kind.names.matcher(footprint).find()).findFirst();
    // Two-pad footprints are borrowed from each other, so a reference and a value that agree
    // outrank one.
    return byReference
        .filter(
            kind ->
                kind.pads == 2
                    && byFootprint.filter(other -> other.pads == 2).isPresent()
                    && (kind == LINK || kind.names.matcher(value).find()))
        .or(() -> byFootprint)
        .or(() -> possible.stream().filter(kind -> kind.names.matcher(value).find()).findFirst())
        .or(() -> byReference)
        .orElse(
            pads == 1
                ? CONNECTOR
                : pads == 2 && SOME_RESISTOR.matcher(component.reference() + " " + value).matches()
                    ? RESISTOR
                    : OTHER);
  }
}
