package partproof.pixel.controller.zephyr;

import partproof.part.Figure;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.source.Program;
import partproof.text.Message;

/** What a chip's SPI block makes of Zephyr's {@code spi-max-frequency}, which is only a ceiling. */
enum SpiClock {
  /** By spi_nrfx_spim.c: the highest of 125 kHz and its doublings that is not over it. */
  NRF,
  /** It halves a bus clock that the board's own files set. */
  STM32,
  /** The chip is not known, and is taken to run at the ceiling. */
  AS_ASKED;

  private static final double NRF_SLOWEST_HZ = 125e3;

  /** Only some of an nRF's blocks go faster. */
  private static final double NRF_USUAL_TOP_HZ = 8e6;

  /** {@code bus} is the text of the bus node's compatible and pins. */
  static SpiClock of(String chip, String bus, Program program) {
    if (chip.startsWith("nrf") || bus.contains("nordic,") || program.mentions("NRF_PSEL")) {
      return NRF;
    }
    return bus.matches(".*(?:st,stm32|_mosi_p[a-k]\\d).*") ? STM32 : AS_ASKED;
  }

  Timing bits(double asked, int slots, int highInZero, int highInOne) {
    double hertz =
        this == NRF
            ? NRF_SLOWEST_HZ * Math.max(1, Long.highestOneBit((long) (asked / NRF_SLOWEST_HZ)))
            : asked;
    String megahertz = Figure.format(hertz / 1e6);
    Message name =
        this == STM32
            ? Message.of("controller.zephyr:spi_clock.ceiling", megahertz)
            : hertz == asked
                ? Message.of("controller.zephyr:spi_clock.as_asked", megahertz)
                : Message.of(
                    "controller.zephyr:spi_clock.stepped", megahertz, Figure.format(asked / 1e6));
    Timing timing = Timing.ofSlots("Zephyr SPI", hertz, slots, highInZero, highInOne).called(name);
    return this == STM32 || (this == NRF && hertz > NRF_USUAL_TOP_HZ)
        ? timing.unverified()
        : timing;
  }
}
