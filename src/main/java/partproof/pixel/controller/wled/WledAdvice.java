package partproof.pixel.controller.wled;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.pixel.controller.advice.Advice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Timing;
import partproof.text.Message;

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

  /** The output's own pin and, on an ESP8266, a free pin for the UART and one for bit-banging. */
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
            new WledDrivers(
                    build.chip(), version, buses, build.parallelAsked(), build.globalBuffer())
                .timing(changed);
        candidates.add(new Candidate(build.chip().label(), version.label(), sent));
      }
    }
    Message change =
        pin == bus.pin()
            ? Message.of("controller.wled:wled_advice.change_type", other.name(), other.code())
            : Message.of(
                "controller.wled:wled_advice.change_type_and_pin", other.name(), other.code(), pin);
    return new Way(
        bus.asksForI2s() ? Message.of("controller.wled:wled_advice.with_rmt", change) : change,
        pin != bus.pin(),
        candidates.stream().distinct().toList());
  }

  @Override
  public Message pulses() {
    return Message.of("controller.wled:wled_advice.wled_cannot_set_pulse");
  }

  @Override
  public Message reset(double nanos, double delay) {
    return Message.of(
        "controller.wled:wled_advice.keep_target_refresh_rate",
        Bounds.typical(nanos).describe("ns"));
  }

  @Override
  public Message order(String wanted) {
    boolean sameWidth = wanted.length() == type.layout().length();
    Optional<WledType> target =
        sameWidth ? Optional.of(type) : WledType.withBits(wanted.length() * 8);
    OptionalInt setting =
        target
            .map(each -> each.orderFor(wanted, builds.get(0).chip(), bus.pin()))
            .orElse(OptionalInt.empty());
    if (setting.isEmpty()) {
      return Message.of("controller.wled:wled_advice.wled_cannot_send", wanted);
    }
    int order = setting.getAsInt();
    Message set =
        sameWidth
            ? Message.of("controller.wled:wled_advice.order", WledType.describe(order), order)
            : Message.of(
                "controller.wled:wled_advice.type_and_order",
                target.orElseThrow().name(),
                WledType.describe(order),
                order);
    boolean tooOld = order > 0x0F && builds.get(0).version() == WledVersion.V13;
    return set.then(
            tooOld ? Message.of("controller.wled:wled_advice.needs_wled_later") : Message.NONE)
        .then(
            overridden
                ? Message.of("controller.wled:wled_advice.set_colour_order_override")
                : Message.NONE);
  }

  @Override
  public Message bits(int wanted) {
    return WledType.withBits(wanted)
        .map(
            other ->
                Message.of(
                    "controller.wled:wled_advice.set_led_type_type", other.name(), other.code()))
        .orElse(Message.of("controller.wled:wled_advice.wled_no_led_type", wanted));
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return additive
        ? Message.of("controller.wled:wled_advice.limiter", (int) Math.ceil(pixelMilliamps))
        : Message.of("controller.wled:wled_advice.limiter_in_series");
  }

  @Override
  public Message frameRate(int reachable) {
    return Message.of("controller.wled:wled_advice.lower_target_refresh_rate", reachable);
  }
}
