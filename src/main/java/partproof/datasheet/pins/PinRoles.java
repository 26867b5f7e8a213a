package partproof.datasheet.pins;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.datasheet.prose.Phrase;
import partproof.part.Pin;

/** Tells a pin's role from its name, or failing that from a plain description. */
public final class PinRoles {
  private static final int MAX_PINS = 48;
  private static final EnumSet<Pin.Role> CHAIN = EnumSet.range(Pin.Role.DIN, Pin.Role.BOUT);
  private static final Phrase BUS_PIN = Words.of(PinRoles.class).compile("{bus_pin}");
  private static final Phrase BACKUP = Words.phrase("{backup}");
  private static final Phrase BLUE_OUTPUT = Words.phrase("{colour.blue}|constant|pwm|driv|恒流|驱动");
  private static final Phrase DIFFERENTIAL = Words.phrase("{differential}");
  private static final Map<Pin.Role, Phrase> NAMES = phrases("pin", EnumSet.of(Pin.Role.OTHER));
  private static final Map<Pin.Role, Phrase> FUNCTIONS =
      phrases("function", EnumSet.of(Pin.Role.OTHER, Pin.Role.BIN, Pin.Role.BOUT));

  private PinRoles() {}

  public static Pin.Role named(String name) {
    return among(NAMES, name)
        .or(() -> among(NAMES, name.replaceFirst("[(/].*", "")))
        .orElse(Pin.Role.OTHER);
  }

  /**
   * By id. None for a part without a ground or a negative supply, such as a transistor, or for a
   * large chip.
   */
  static Map<String, Pin.Role> of(Pinout pinout) {
    List<String> names = pinout.pins().stream().map(pin -> FoldedText.of(pin.name())).toList();
    if (pinout.count() > MAX_PINS
        || names.stream().noneMatch(name -> named(name) == Pin.Role.GND || name.matches("v ?ee"))) {
      return Map.of();
    }
    // Beside D2 and D3, D0 and D1 are bits of a bus, not a misprinted DO and DI.
    boolean bus = names.contains("d3") || names.contains("d2");
    // Beside GOUT, BOUT is the blue output, not backup data.
    boolean colours = names.stream().anyMatch(name -> name.matches("g ?o(?:ut)?"));
    Map<String, Pin.Role> roles = new LinkedHashMap<>();
    for (Entry pin : pinout.pins()) {
      String name = FoldedText.of(pin.name());
      boolean lookalike = (bus && name.matches("d\\d")) || (colours && name.matches("b ?o(?:ut)?"));
      if (pin.id().matches("\\d+")) {
        roles.put(
            pin.id(), lookalike ? Pin.Role.OTHER : of(name, FoldedText.of(pin.description())));
      }
    }
    // A memory's DI and a gate's "data input" carry no pixels.
    boolean chained =
        names.stream().noneMatch(BUS_PIN::is)
            && names.stream().map(PinRoles::named).anyMatch(CHAIN::contains);
    roles.replaceAll((id, role) -> chained || !CHAIN.contains(role) ? role : Pin.Role.OTHER);
    return roles;
  }

  private static Pin.Role of(String name, String description) {
    Pin.Role role = named(name);
    if (CHAIN.contains(role)
        && (DIFFERENTIAL.isIn(description)
            || (role == Pin.Role.BOUT && BLUE_OUTPUT.isIn(description)))) {
      return Pin.Role.OTHER;
    }
    if (role == Pin.Role.OTHER) {
      role =
          among(FUNCTIONS, description.replaceFirst("(?<=in|out|input|output|输入|输出)[,(].*", ""))
              .orElse(Pin.Role.OTHER);
    }
    if ((role == Pin.Role.DIN || role == Pin.Role.DOUT) && BACKUP.isIn(description)) {
      return role == Pin.Role.DIN ? Pin.Role.BIN : Pin.Role.BOUT;
    }
    return role;
  }

  private static Optional<Pin.Role> among(Map<Pin.Role, Phrase> phrases, String text) {
    String tight = text.replace(" ", "");
    return phrases.entrySet().stream()
        .filter(e -> e.getValue().is(tight))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Map<Pin.Role, Phrase> phrases(String kind, EnumSet<Pin.Role> without) {
    Map<Pin.Role, Phrase> phrases = new EnumMap<>(Pin.Role.class);
    for (Pin.Role role : EnumSet.complementOf(without)) {
      phrases.put(
          role, Words.phrase("{" + kind + "." + role.name().toLowerCase(Locale.ROOT) + "}"));
    }
    return phrases;
  }
}
