package partproof.pixel.controller.wled;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.pixel.controller.Candidate;
import partproof.pixel.controller.Timing;
import partproof.pixel.controller.advice.Advice;
import partproof.pixel.controller.advice.TargetSignal;

/**
 * What to change in WLED's LED preferences.
 *
 * @param overridden whether {@code hw.com} sets the order of some of the output's pixels
 * @param builds every chip and version that the file could be for
 */
record WledAdvice(WledType type, WledBus bus, boolean overridden, List<WledDrivers> builds)
    implements Advice {
  private static final int UART_PIN = 2;
  private static final List<Integer> BIT_BANGED_PINS = List.of(4, 5, 12, 13, 14);

  /** WLED has no timing setting: the LED type, the pin and the version choose the driver. */
  @Override
  public List<Way> ways(TargetSignal aim) {
    List<WledDrivers> own =
        builds.stream().filter(build -> aim.chips().contains(build.chip().label())).toList();
    List<Way> ways = new ArrayList<>();
    for (int pin : pins(own)) {
      for (WledType other : WledType.upright()) {
        if (other.bits() == type.bits() && own.stream().allMatch(b -> keepsOrder(b, other, pin))) {
          ways.add(way(own, other, pin));
        }
      }
    }
    return ways;
  }

  private boolean keepsOrder(WledDrivers build, WledType other, int pin) {
    return !type.inverted()
        && other.layoutOn(build.chip(), pin).equals(type.layoutOn(build.chip(), bus.pin()));
  }

  /** Its own, and on an ESP8266 a free one for each other driver that can be vouched for. */
  private List<Integer> pins(List<WledDrivers> own) {
    Predicate<Integer> free =
        pin ->
            own.stream()
                .allMatch(
                    build ->
                        build.chip() == WledChip.ESP8266
                            && build.buses().stream().noneMatch(each -> each.pin() == pin));
    return Stream.concat(
            Stream.of(bus.pin()),
            Stream.concat(
                Stream.of(UART_PIN).filter(free), BIT_BANGED_PINS.stream().filter(free).limit(1)))
        .toList();
  }

  private Way way(List<WledDrivers> own, WledType other, int pin) {
    boolean leavesI2s = bus.asksForI2s();
    WledBus changed =
        new WledBus(
            JsonNodeFactory.instance.objectNode(),
            bus.position(),
            other,
            pin,
            bus.start(),
            bus.length());
    List<Candidate> candidates = new ArrayList<>();
    for (WledVersion version : WledVersion.values()) {
      for (WledDrivers build : own) {
        List<WledBus> buses =
            build.buses().stream().map(each -> each.equals(bus) ? changed : each).toList();
        Timing sent =
            new WledDrivers(build.chip(), version, buses, build.parallelAsked()).timing(changed);
        candidates.add(new Candidate(build.chip().label(), version.label(), sent));
      }
    }
    return new Way(
        "use the LED type %s (\"type\": %s)".formatted(other.name(), other.code())
            + (pin == bus.pin() ? "" : " on GPIO%s (\"pin\": [%s])".formatted(pin, pin))
            + (leavesI2s ? " with the RMT driver (\"drv\": 0)" : ""),
        pin != bus.pin(),
        candidates.stream().distinct().toList());
  }

  @Override
  public String pulses() {
    return "WLED cannot set pulse times.";
  }

  @Override
  public String reset(double nanos, double delay) {
    return "Keep the target refresh rate low enough to leave "
        + Bounds.typical(nanos).describe("ns")
        + " between frames.";
  }

  @Override
  public String order(String wanted) {
    boolean sameWidth = wanted.length() == type.layout().length();
    Optional<WledType> target =
        sameWidth ? Optional.of(type) : WledType.withBits(wanted.length() * 8);
    OptionalInt setting =
        target
            .map(each -> each.orderFor(wanted, builds.get(0).chip(), bus.pin()))
            .orElse(OptionalInt.empty());
    if (setting.isEmpty()) {
      return "WLED cannot send " + wanted + ".";
    }
    int order = setting.getAsInt();
    return (sameWidth ? "Set" : "With the LED type " + target.orElseThrow().name() + ", set")
        + " the colour order to "
        + WledType.describe(order)
        + " (\"order\": "
        + order
        + ")."
        + (order > 0x0F && builds.get(0).version() == WledVersion.V13
            ? " That needs WLED 0.14 or later."
            : "")
        + (overridden
            ? " Set it in the colour order override (hw.com) too, which outranks the output's."
            : "");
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
