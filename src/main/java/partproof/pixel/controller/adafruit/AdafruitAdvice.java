package partproof.pixel.controller.adafruit;

import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Timings;
import partproof.text.Message;

/** What to change in Adafruit NeoPixel, and settings to suggest for it. */
public record AdafruitAdvice(String driver) implements DraftedAdvice {
  @Override
  public String label() {
    return "adafruit";
  }

  @Override
  public String title() {
    return "Adafruit NeoPixel";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    Stream<String> chips =
        aim.chips().isEmpty() ? Timings.chips(AdafruitNeoPixel.LIBRARY, "").stream() : Stream.of();
    return Stream.concat(Stream.of(""), chips)
        .flatMap(
            chip ->
                Timings.profiles(AdafruitNeoPixel.LIBRARY).stream()
                    .map(
                        speed ->
                            Draft.of(
                                    "#include <Adafruit_NeoPixel.h>\n\nAdafruit_NeoPixel strip(%d, 5, NEO_%s + %s);\n",
                                    aim.pixels(), aim.order(), speed)
                                .assuming(chip, "")
                                .by(
                                    Message.of(
                                        "controller.adafruit:adafruit_advice.change_speed", speed))
                                .onlyFor("(?!.*ZeroDMA).*")));
  }

  @Override
  public Message pulses() {
    return driver.contains("ZeroDMA")
        ? Message.of("controller.adafruit:adafruit_advice.timing_zerodma_cannot_set")
        : Message.of("controller.adafruit:adafruit_advice.only_neo_khz800_neo");
  }

  @Override
  public Message order(String wanted) {
    return Message.of("controller.adafruit:adafruit_advice.order", wanted);
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.adafruit:adafruit_advice.white", bits);
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.adafruit:adafruit_advice.cap_setbrightness");
  }
}
