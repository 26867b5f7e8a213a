package partproof.part;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One pin, from the keys {@code pin.ID} (its role), {@code pin_name.ID} and {@code pin_type.ID}.
 *
 * @param id a number, a ball such as {@code A1}, or a pad such as {@code EP}
 * @param name as printed, else that of its role; empty if neither is known
 */
public record Pin(String id, String name, Type type, Role role) {
  /**
   * The values of {@code pin_open.ID}: an input must not be left open, is pulled high or low
   * inside, or may be left open. Where a sheet says several, the first counts.
   */
  public static final List<String> WHEN_OPEN = List.of("forbidden", "high", "low", "allowed");

  private static final Comparator<Pin> ORDER =
      Comparator.<Pin, Boolean>comparing(pin -> pin.number() < 0)
          .thenComparing(pin -> pin.id.replaceAll("\\d", ""))
          .thenComparingInt(pin -> pin.id.length())
          .thenComparing(Pin::id);

  /** What a pin is electrically, on any part. */
  public enum Type {
    /** Takes a supply. */
    POWER,
    /** Gives one, as a regulator's output does. */
    POWER_OUT,
    GROUND,
    INPUT,
    /** An input that turns the part or its outputs on while it is high. */
    ENABLE_HIGH,
    ENABLE_LOW,
    OUTPUT,
    OPEN_DRAIN,
    BIDIRECTIONAL,
    PASSIVE,
    /** A tab or an exposed pad, where the sheet does not say what it is joined to. */
    TAB,
    UNCONNECTED,
    UNKNOWN
  }

  /** What it does in a chain of parts. CIN and COUT carry a clock; BIN and BOUT backup data. */
  public enum Role {
    VDD(Type.POWER),
    GND(Type.GROUND),
    DIN(Type.INPUT),
    DOUT(Type.OUTPUT),
    CIN(Type.INPUT),
    COUT(Type.OUTPUT),
    BIN(Type.INPUT),
    BOUT(Type.OUTPUT),
    NC(Type.UNCONNECTED),
    OTHER(Type.UNKNOWN);

    private final Type type;

    Role(Type type) {
      this.type = type;
    }
  }

  /** Its id as a number; -1 for a ball or a named pad. */
  public int number() {
    return Character.isDigit(id.charAt(0)) ? Integer.parseInt(id) : -1;
  }

  /** Its key in a group, such as {@code pin_rating}. */
  public Key key(String group) {
    return new Key(group + "." + id);
  }

  /** Whether the value is about a pin. */
  public static boolean describes(Parameter parameter) {
    return Keys.pinOf(parameter.key()).isPresent();
  }

  static List<Pin> allIn(Datasheet sheet) {
    return sheet.parameters().stream()
        .flatMap(parameter -> Keys.pinOf(parameter.key()).stream())
        .distinct()
        .map(id -> in(sheet, id))
        .sorted(ORDER)
        .toList();
  }

  static Optional<Role> roleIn(Datasheet sheet, String id) {
    return named(Role.values(), sheet.value(new Key("pin." + id)));
  }

  private static Pin in(Datasheet sheet, String id) {
    Role role = roleIn(sheet, id).orElse(Role.OTHER);
    return new Pin(
        id,
        sheet.value(new Key("pin_name." + id)).orElse(role == Role.OTHER ? "" : role.name()),
        named(Type.values(), sheet.value(new Key("pin_type." + id))).orElse(role.type),
        role);
  }

  private static <E extends Enum<E>> Optional<E> named(E[] all, Optional<String> name) {
    return name.flatMap(
        text -> Arrays.stream(all).filter(each -> each.name().equalsIgnoreCase(text)).findFirst());
  }
}
