package partproof.pixel.controller.wled;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.pixel.controller.output.Refusal;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.output.Timings;
import partproof.text.Message;

/** Which of NeoPixelBus's drivers WLED gives each output, on one chip in one version. */
public record WledDrivers(
    WledChip chip,
    WledVersion version,
    List<WledBus> buses,
    boolean parallelAsked,
    boolean globalBuffer) {
  public static final String LIBRARY = "NeoPixelBus";
  private static final String RMT = "ESP32 RMT";
  private static final int PARALLEL_OUTPUTS = 8;

  /** What the output sends, or why stock WLED drops it. */
  Timing timing(WledBus bus) {
    Refusal noChannel =
        new Refusal(
            Message.of("controller.wled:wled_drivers.stock_wled_no_channel"),
            Message.of("controller.wled:wled_drivers.use_fewer_outputs_check"));
    Timing timing = driven(bus).orElse(Timing.unknown("WLED").refused(noChannel));
    // MAX_LEDS in const.h; where releases of one version differ, the highest.
    int most = chip == WledChip.ESP8266 ? 1664 : version.isFrom(WledVersion.V15_0) ? 16_384 : 8192;
    Message share = Message.of("controller.wled:wled_drivers.share_pixels_among_several");
    if (bus.start() + bus.length() > most) {
      return timing.refused(
          new Refusal(
              Message.of("controller.wled:wled_drivers.stock_wled_drops_output", most), share));
    }
    WledMemory memory = new WledMemory(chip, version, globalBuffer);
    int needed = memory.neededBy(buses.subList(0, buses.indexOf(bus) + 1));
    return needed <= memory.limit()
        ? timing
        : timing.refused(
            new Refusal(
                Message.of("controller.wled:wled_drivers.out_of_memory", needed, memory.limit()),
                share));
  }

  private Optional<Timing> driven(WledBus bus) {
    if (chip == WledChip.ESP8266) {
      return Optional.of(onEsp8266(bus.type(), bus.pin(), version));
    }
    if (version == WledVersion.V13 && chip != WledChip.ESP32) {
      return Optional.empty();
    }
    // Up to 0.15.0 a PWM, clocked or network output takes up a number too.
    int number = version.isFrom(WledVersion.V15_1) ? buses.indexOf(bus) : bus.position();
    return usesI2s(bus, number)
        .map(i2s -> i2s ? onI2s(type(bus), version) : onRmt(bus.type(), version));
  }

  /** The type that is sent. In 16 every I2S output takes on the first one's. */
  WledType type(WledBus bus) {
    Predicate<WledBus> onI2s = other -> usesI2s(other, 0).orElse(false);
    return version == WledVersion.V16 && onI2s.test(bus)
        ? buses.stream().filter(onI2s).findFirst().orElse(bus).type()
        : bus.type();
  }

  private Optional<Boolean> usesI2s(WledBus bus, int number) {
    boolean hasI2s = chip.hasParallelI2s();
    if (version == WledVersion.V16) {
      long rmtBefore =
          buses.subList(0, buses.indexOf(bus)).stream()
              .filter(other -> !other.asksForI2s())
              .count();
      boolean i2s = (bus.asksForI2s() && hasI2s) || rmtBefore >= chip.rmtChannels();
      return i2s && !hasI2s ? Optional.empty() : Optional.of(i2s);
    }
    if (isParallel()) {
      return Optional.of(number < PARALLEL_OUTPUTS);
    }
    if (chip == WledChip.ESP32 && version.isFrom(WledVersion.V15_0)) {
      return Optional.of(number == 0);
    }
    int spare = chip == WledChip.ESP32 ? 2 : chip == WledChip.ESP32S2 ? 1 : 0;
    return number < chip.rmtChannels() + spare
        ? Optional.of(number >= chip.rmtChannels())
        : Optional.empty();
  }

  private boolean isParallel() {
    int longest = buses.stream().mapToInt(WledBus::length).max().orElse(0);
    return switch (version) {
      case V15_0 -> chip == WledChip.ESP32 && buses.size() > 5 && longest <= 300;
      case V15_1 -> chip.hasParallelI2s() && parallelAsked && buses.size() > 1 && longest <= 600;
      default -> false;
    };
  }

  static Timing onRmt(WledType type, WledVersion version) {
    boolean own = type.code() != WledType.RGBW || version.isFrom(WledVersion.V15_0);
    return Timings.of(LIBRARY, own ? type.speed() : "Ws2812x", RMT);
  }

  /** From NeoPixelBus 2.8.1, which WLED 0.15.1 took up, a bit has three slots instead of four. */
  static Timing onI2s(WledType type, WledVersion version) {
    String speed =
        !type.speedOnI2s().isEmpty()
            ? type.speedOnI2s()
            : isUsual(type) && !version.isFrom(WledVersion.V15_0) ? "800Kbps" : type.speed();
    return Timings.of(
        LIBRARY,
        speed,
        version.isFrom(WledVersion.V15_1) ? "ESP32 I2S, 3 slots" : "ESP32 I2S, 4 slots");
  }

  static Timing onEsp8266(WledType type, int pin, WledVersion version) {
    boolean uart = pin == 1 || pin == 2;
    String dma =
        version == WledVersion.V13
            ? "4 short slots"
            : version.isFrom(WledVersion.V15_1) ? "3 slots" : "4 slots";
    String driver = "ESP8266 " + (uart ? "UART" : pin == 3 ? "DMA, " + dma : "bit-bang");
    Timing timing =
        Timings.of(LIBRARY, isUsual(type) ? (uart ? "Ws2812x" : "800Kbps") : type.speed(), driver);
    // For the wider types that share the usual timing, the class on this chip was not read.
    return isUsual(type) && type.bits() > 32 ? timing.unverified() : timing;
  }

  private static boolean isUsual(WledType type) {
    return type.speed().equals("Ws2812x") || type.speed().equals("Sk6812");
  }
}
