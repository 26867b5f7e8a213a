package partproof.pixel.controller.wled;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.DataFile;

/**
 * One of WLED's single-wire LED types, from {@code wled-types.tsv}.
 *
 * @param layout the order that its driver sends when WLED's setting says GRB
 * @param layoutOnEsp8266 where it differs there; otherwise empty
 * @param speed NeoPixelBus's speed class, or empty for the type that follows the driver
 */
record WledType(
    int code,
    String name,
    int bits,
    String layout,
    String layoutOnEsp8266,
    String speed,
    String speedOnI2s,
    boolean inverted) {
  static final int RGB = 22;
  static final int RGBW = 30;
  private static final List<String> ORDERS = List.of("GRB", "RGB", "BRG", "RBG", "BGR", "GBR");

  /** The byte that each upper nibble exchanges with white: "W & B", "W & G", "W & R". */
  private static final List<Integer> SWAPPED_BYTE = List.of(3, 2, 0, 1);

  private static final List<WledType> ALL =
      DataFile.rows(WledType.class, "wled-types.tsv").stream()
          .map(
              r ->
                  new WledType(
                      Integer.parseInt(r.get(0)),
                      r.get(1),
                      Integer.parseInt(r.get(2)),
                      r.get(3),
                      r.get(4),
                      r.get(5),
                      r.get(6),
                      !r.get(7).isEmpty()))
          .toList();

  static Optional<WledType> withCode(int code) {
    return ALL.stream().filter(type -> type.code == code).findFirst();
  }

  /** The plainest type that sends so many bits. */
  static Optional<WledType> withBits(int bits) {
    return ALL.stream().filter(type -> type.bits == bits).findFirst();
  }

  /** Those that drive colour pixels on a line that idles low, the usual ones first. */
  static List<WledType> upright() {
    return Stream.of(RGB, RGBW, 24, 27, 26, 29).flatMap(code -> withCode(code).stream()).toList();
  }

  /** WLED's {@code order} that puts these colours on the wire. */
  OptionalInt orderFor(String wanted, WledChip chip, int pin) {
    return IntStream.range(0, SWAPPED_BYTE.size() << 4)
        .filter(order -> wireOrder(order, layoutOn(chip, pin)).filter(wanted::equals).isPresent())
        .findFirst();
  }

  String layoutOn(WledChip chip, int pin) {
    boolean onlyOnUart = speed.equals("Apa106") && pin != 1 && pin != 2;
    return chip == WledChip.ESP8266 && !layoutOnEsp8266.isEmpty() && !onlyOnUart
        ? layoutOnEsp8266
        : layout;
  }

  static boolean isOrder(int order) {
    return order >= 0 && (order & 15) < ORDERS.size();
  }

  /** The wire order for WLED's {@code order}, whose swap acts on positions, not on colours. */
  static Optional<String> wireOrder(int order, String layout) {
    int swap = order >> 4;
    if (!isOrder(order)) {
      return Optional.empty();
    }
    char[] bytes = (ORDERS.get(order & 15) + "W").toCharArray();
    if (layout.contains("W") && swap < SWAPPED_BYTE.size()) {
      bytes[3] = bytes[SWAPPED_BYTE.get(swap)];
      bytes[SWAPPED_BYTE.get(swap)] = 'W';
    }
    StringBuilder wire = new StringBuilder();
    for (int i = 0; i < layout.length(); i++) {
      wire.append(i > 3 ? 'W' : bytes["GRBW".indexOf(layout.charAt(i))]);
    }
    return Optional.of(wire.toString());
  }

  /** The setting as WLED's page shows it. */
  static String describe(int order) {
    return ORDERS.get(order & 15)
        + List.of("", ", swap W & B", ", swap W & G", ", swap W & R").get(order >> 4);
  }
}
