package partproof.pixel.controller.rpi;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.text.Message;

/** What to change in rpi_ws281x, and settings to suggest for it. */
public record RpiAdvice(String driver) implements DraftedAdvice {
  @Override
  public String label() {
    return "rpi_ws281x";
  }

  @Override
  public String title() {
    return "rpi_ws281x";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    String code =
        "from rpi_ws281x import PixelStrip, ws\n\nstrip = PixelStrip(%d, 18, freq_hz=%d, strip_type=ws.%s_STRIP_%s)\n";
    return IntStream.of(800_000, 700_000, 600_000, 500_000, 400_000)
        .filter(hertz -> !aim.hasWhite() || aim.order().endsWith("W"))
        .mapToObj(
            hertz ->
                Draft.of(
                        code,
                        aim.pixels(),
                        hertz,
                        aim.hasWhite() ? "SK6812" : "WS2811",
                        aim.order())
                    .by(Message.of("controller.rpi:rpi_advice.change_frequency", hertz)));
  }

  @Override
  public Message pulses() {
    return Message.of("controller.rpi:rpi_advice.only_frequency_can_set");
  }

  @Override
  public Message order(String wanted) {
    return wanted.matches("...W?")
        ? Message.of(
            "controller.rpi:rpi_advice.order", wanted.length() == 3 ? "WS2811" : "SK6812", wanted)
        : DraftedAdvice.super.order(wanted);
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.rpi:rpi_advice.white", bits);
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.rpi:rpi_advice.lower_brightness_setting");
  }
}
