package partproof.pixel.controller.advice;

import java.util.List;
import java.util.stream.Stream;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Timing;
import partproof.text.Message;

/**
 * Advice in plain numbers, for home-made firmware and for modules that have no settings to suggest.
 */
public record PlainAdvice(String driver) implements DraftedAdvice {
  public static final String LABEL = "numbers";

  private static final String OVER_SPI = "NeoPixel_SPI";

  @Override
  public String label() {
    return LABEL;
  }

  @Override
  public String title() {
    return LABEL;
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    return Stream.empty();
  }

  @Override
  public List<Way> ways(TargetSignal aim) {
    if (isPicoModule() || driver.equals(OVER_SPI)) {
      return List.of();
    }
    double[] nanos = aim.bits().nanos().stream().mapToDouble(Double::doubleValue).toArray();
    Message change =
        Message.of(
            "controller.advice:plain_advice.change_times",
            Math.round(nanos[0]),
            Math.round(nanos[1]),
            Math.round(nanos[2]),
            Math.round(nanos[3]),
            aim.resetMicros());
    Timing sent =
        Timing.of("", nanos)
            .called(Message.of("controller.advice:plain_advice.your_firmware"))
            .with(Pulse.RESET, aim.resetMicros() * 1000.0);
    return List.of(new Way(change, false, Candidate.only(sent)));
  }

  @Override
  public Message pulses() {
    return isPicoModule()
        ? Message.of("controller.advice:plain_advice.timing_module_cannot_set")
        : driver.equals(OVER_SPI)
            ? Message.of("controller.advice:plain_advice.frequency_bit0_bit1_set")
            : Message.NONE;
  }

  @Override
  public Message gap(long micros, long delay) {
    return driver.equals(OVER_SPI)
        ? Message.of("controller.advice:plain_advice.give_reset_time", micros)
        : DraftedAdvice.super.gap(micros, delay);
  }

  @Override
  public Message order(String wanted) {
    return isPicoModule()
        ? Message.of("controller.advice:plain_advice.give_mode", wanted)
        : driver.equals(OVER_SPI)
            ? Message.of("controller.advice:plain_advice.give_pixel_order", wanted)
            : Message.of("controller.advice:plain_advice.send", wanted);
  }

  @Override
  public Message bits(int wanted) {
    return Message.of("controller.advice:plain_advice.send_bits_pixel", wanted);
  }

  private boolean isPicoModule() {
    return driver.startsWith("MicroPython");
  }
}
