package partproof.pixel.controller.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import partproof.input.BadInputException;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.advice.PlainAdvice;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Timing;
import partproof.text.Message;
import partproof.text.Text;

/**
 * An output given by options: home-made firmware, or times that were measured on a file's output.
 */
public final class PlainNumbers {

  private PlainNumbers() {}

  public static Config read(ControllerOptions options) {
    if (given(options).times().isEmpty()) {
      throw new BadInputException(
          Text.of("controller.read:plain_numbers.give_configuration_file_times"));
    }
    Output blank =
        Output.of(
            Optional.empty(),
            PixelRun.UNKNOWN,
            Candidate.only(
                Timing.unknown(Message.of("controller.read:plain_numbers.your_firmware"))),
            PlainAdvice::new);
    return new Config(PlainAdvice.LABEL, List.of(blank), Set.of());
  }

  /** What was typed outranks what the file implies. */
  public static Output layOver(Output output, ControllerOptions options) {
    Timing given = given(options);
    Optional<Double> rate = options.number("fps", "Hz");
    String pixels = options.text("pixels");
    if (!pixels.matches("(?:[1-9]\\d{0,6})?")) {
      throw new BadInputException(
          Text.of("controller.read:plain_numbers.pixels_must_whole_number", pixels));
    }
    List<Candidate> candidates =
        given.times().isEmpty()
            ? output.candidates()
            : Candidate.map(
                output.candidates(),
                timing ->
                    given
                        .or(timing)
                        .called(
                            Message.of("controller.read:plain_numbers.times_given", timing.name()))
                        .asBitBanged(timing.bitBanged() && given.time(Pulse.T0H).isEmpty()));
    return output
        .sending(
            pixels.isEmpty() ? output.pixels() : Integer.valueOf(pixels),
            options.order("order").map(List::of).orElse(output.runs()),
            candidates)
        .limited(rate.isPresent() ? rate.get() : output.frameRate(), output.limiter());
  }

  private static Timing given(ControllerOptions options) {
    Timing timing = fromSpi(options);
    for (Pulse pulse : Pulse.values()) {
      Optional<Double> nanos =
          pulse == Pulse.RESET
              ? options.number("reset", "µs").map(micros -> micros * 1000)
              : options.number(pulse.field(), "ns");
      timing = nanos.isPresent() ? timing.with(pulse, nanos.get()) : timing;
    }
    return timing;
  }

  private static Timing fromSpi(ControllerOptions options) {
    Optional<Double> megahertz = options.number("spi-clock", "MHz");
    if (megahertz.isEmpty()
        && options.text("spi-zero").isEmpty()
        && options.text("spi-one").isEmpty()) {
      return Timing.unknown("");
    }
    String zero = pattern(options, "spi-zero");
    String one = pattern(options, "spi-one");
    if (megahertz.isEmpty() || megahertz.get() > 200 || zero.length() != one.length()) {
      throw new BadInputException(Text.of("controller.read:plain_numbers.spi_needs_spi_clock"));
    }
    return Timing.ofSlots(
        "",
        megahertz.get() * 1e6,
        zero.length(),
        zero.replace("0", "").length(),
        one.replace("0", "").length());
  }

  private static String pattern(ControllerOptions options, String name) {
    String text = options.text(name).toLowerCase(Locale.ROOT).replaceFirst("^0b", "");
    if (text.matches("0x[0-9a-f]{1,8}")) {
      String bits = Long.toBinaryString(Long.decode(text));
      text = "0".repeat((text.length() - 2) * 4 - bits.length()) + bits;
    }
    if (!text.matches("0*1+0*") || !text.contains("0")) {
      throw new BadInputException(
          Text.of("controller.read:plain_numbers.must_bits_one_run", name, options.text(name)));
    }
    return text;
  }
}
