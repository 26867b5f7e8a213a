package partproof.controller;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.part.Bounds;

/**
 * What to change in WLED's LED preferences.
 *
 * @param overridden whether {@code hw.com} sets the order of some of the output's pixels
 */
record WledAdvice(
    WledType type, int pin, boolean overridden, WledVersion version, List<WledChip> chips)
    implements Advice {
  private static final int ORDER_SETTINGS = 0x40;

  /** WLED has no timing setting, so the way to other pulses is another driver. */
  @Override
  public String pulses(Predicate<Timing> fits) {
    Map<String, Timing> ways = new LinkedHashMap<>();
    ways.put(
        "an ESP32's RMT driver (from 0.15 any output but the first; in 16, the RMT driver setting)",
        WledDrivers.onRmt(type, version));
    ways.put(
        "an ESP32's I2S driver with four slots (the first output in 0.15.0, or a build with NPB_CONF_4STEP_CADENCE)",
        WledDrivers.onI2s(type, WledVersion.V15_0));
    ways.put("an ESP32's I2S driver in 0.15.1 or later", WledDrivers.onI2s(type, WledVersion.V16));
    ways.put("an ESP8266's UART (GPIO1 or GPIO2)", WledDrivers.onEsp8266(type, 2, version));
    List<String> fitting =
        ways.entrySet().stream()
            .filter(way -> fits.test(way.getValue()))
            .map(Map.Entry::getKey)
            .sorted(
                Comparator.comparing(
                    way -> way.contains("ESP8266") != chips.contains(WledChip.ESP8266)))
            .toList();
    return fitting.isEmpty()
        ? "None of WLED's drivers for this LED type fits the sheet. Use firmware whose pulse times can be set, such as ESPHome, or another part."
        : "WLED cannot set pulse times, but these fit: " + String.join("; or ", fitting) + ".";
  }

  @Override
  public String reset(double nanos) {
    return "Keep the target refresh rate low enough to leave "
        + Bounds.typical(nanos).describe("ns")
        + " between frames. Type 22 waits 300 µs on an ESP32's RMT driver and an ESP8266's UART.";
  }

  @Override
  public String order(String wanted) {
    boolean sameWidth = wanted.length() == type.layout().length();
    Optional<WledType> target =
        sameWidth ? Optional.of(type) : WledType.withBits(wanted.length() * 8);
    for (int order = 0; order < ORDER_SETTINGS && target.isPresent(); order++) {
      if (WledType.wireOrder(order, target.get().layoutOn(chips.get(0), pin))
          .filter(wanted::equals)
          .isPresent()) {
        return (sameWidth ? "Set" : "With the LED type " + target.get().name() + ", set")
            + " the colour order to "
            + WledType.describe(order)
            + " (\"order\": "
            + order
            + ")."
            + (order > 0x0F && version == WledVersion.V13 ? " That needs WLED 0.14 or later." : "")
            + (overridden
                ? " Set it in the colour order override (hw.com) too, which outranks the output's."
                : "");
      }
    }
    return "WLED cannot send " + wanted + ".";
  }

  @Override
  public String bits(int wanted) {
    return WledType.withBits(wanted)
        .map(other -> "Set the LED type to " + other.name() + " (\"type\": " + other.code() + ").")
        .orElse("WLED has no LED type of " + wanted + " bits.");
  }

  @Override
  public String current(double pixelMilliamps, boolean additive) {
    return "Turn on the brightness limiter, with "
        + (additive
            ? (int) Math.ceil(pixelMilliamps) + " mA for each LED (\"ledma\")."
            : "the WS2815 model (\"ledma\": 255) and a limit well under the supply's rating.");
  }

  @Override
  public String frameRate(int reachable) {
    return "Lower the target refresh rate (\"fps\") to "
        + reachable
        + ", or split the strip over more outputs.";
  }
}
