package partproof.pixel.controller.zephyr;

import partproof.part.Figure;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.source.Program;
import partproof.text.Message;

/** What a chip's SPI block makes of Zephyr's {@code spi-max-frequency}, which is only a ceiling. */
enum SpiClock {
  /** By spi_nrfx_spim.c: the highest of 125 kHz and its doublings that is not over it. */
  NRF,
  /** By spi_pl022.c: 125 MHz over the smallest even number that does not take it over. */
  RP2040,
  /** It divides 80 MHz by a whole number. */
  ESP32,
  /** It halves a bus clock that the board's own files set. */
  STM32,
  /** The chip is not known. Most reach an nRF's steps or come near; any other clock is in doubt. */
  OTHER;

  private static final double NRF_SLOWEST_HZ = 125e3;

  /** Only some of an nRF's blocks go faster. */
  private static final double NRF_USUAL_TOP_HZ = 8e6;

  private static final double RP2040_FASTEST_HZ = 125e6 / 2;
  private static final double ESP32_BUS_HZ = 80e6;

  /** {@code bus} is the text of the bus node's compatible and pins. */
  static SpiClock of(String chip, String bus, Program program) {
    if (chip.startsWith("nrf") || bus.contains("nordic,") || program.mentions("NRF_PSEL")) {
      return NRF;
    }
    if (chip.equals("rp2040") || bus.contains("raspberrypi,")) {
      return RP2040;
    }
    if (chip.startsWith("esp32") || bus.contains("espressif,")) {
      return ESP32;
    }
    return bus.matches(".*(?:st,stm32|_mosi_p[a-k]\\d).*") ? STM32 : OTHER;
  }

  Timing bits(double asked, int slots, int highInZero, int highInOne) {
    double hertz = reached(asked);
    boolean certain =
        switch (this) {
          case NRF -> hertz <= NRF_USUAL_TOP_HZ;
          case RP2040 -> true;
          case ESP32 -> hertz == asked;
          case STM32 -> false;
          case OTHER -> asked <= NRF_USUAL_TOP_HZ && NRF.reached(asked) == asked;
        };
    String megahertz = Figure.format(Math.rint(hertz / 1e3) / 1e3);
    Message name =
        hertz != asked
            ? Message.of(
                "controller.zephyr:spi_clock.stepped", megahertz, Figure.format(asked / 1e6))
            : certain
                ? Message.of("controller.zephyr:spi_clock.as_asked", megahertz)
                : Message.of("controller.zephyr:spi_clock.ceiling", megahertz);
    Timing timing = Timing.ofSlots("Zephyr SPI", hertz, slots, highInZero, highInOne).called(name);
    return certain ? timing : timing.unverified();
  }

  private double reached(double asked) {
    return switch (this) {
      case NRF -> NRF_SLOWEST_HZ * Math.max(1, Long.highestOneBit((long) (asked / NRF_SLOWEST_HZ)));
      case RP2040 -> RP2040_FASTEST_HZ / Math.ceil(RP2040_FASTEST_HZ / asked);
      case ESP32 -> ESP32_BUS_HZ / Math.max(1, Math.rint(ESP32_BUS_HZ / asked));
      case STM32, OTHER -> asked;
    };
  }
}
