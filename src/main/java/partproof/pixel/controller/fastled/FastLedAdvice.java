package partproof.pixel.controller.fastled;

import java.util.List;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Timings;
import partproof.text.Message;

/** What to change in FastLED, and settings to suggest for it. */
public record FastLedAdvice(String driver) implements DraftedAdvice {
  @Override
  public String label() {
    return "fastled";
  }

  @Override
  public String title() {
    return "FastLED";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    String note = "// The chipset is named for its timing, whatever the part is called.\n";
    return Stream.concat(
        Timings.profiles(FastLed.LIBRARY).stream().map(chipset -> addLeds(aim, chipset, note)),
        Stream.of(withOwnTimes(aim)));
  }

  @Override
  public List<Way> ways(TargetSignal aim) {
    // A chipset's times come from the table, since reading a sketch for each is slow.
    Stream<Way> chipsets =
        Timings.profiles(FastLed.LIBRARY).stream()
            .filter(FastLed::isPlain)
            .map(
                chipset ->
                    new Way(
                        use(chipset, aim),
                        false,
                        FastLed.withChipset(
                            chipset, Timings.chips(FastLed.LIBRARY, aim.onlyChip()), "")));
    return Stream.concat(chipsets, way(withOwnTimes(aim), aim).stream()).toList();
  }

  @Override
  public Message gap(long micros, long delay) {
    return Message.of("controller.fastled:fast_led_advice.wait_after_fastled_show", delay);
  }

  @Override
  public Message order(String wanted) {
    return wanted.length() == 3
        ? Message.of("controller.fastled:fast_led_advice.order", wanted)
        : Message.of(
            "controller.fastled:fast_led_advice.order_with_white",
            wanted.replace("W", ""),
            wanted.indexOf('W'));
  }

  @Override
  public Message bits(int wanted) {
    return wanted == 48
        ? Message.of("controller.fastled:fast_led_advice.chipset_ws2816_sends_bits")
        : DraftedAdvice.super.bits(wanted);
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.fastled:fast_led_advice.white", bits);
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.fastled:fast_led_advice.current");
  }

  private static Draft withOwnTimes(TargetSignal aim) {
    long zero = aim.on(Pulse.T0H, 25);
    long one = aim.on(Pulse.T1H, 25);
    List<String> own =
        List.of(
            "FASTLED_WS2812_T1 " + zero,
            "FASTLED_WS2812_T2 " + (one - zero),
            "FASTLED_WS2812_T3 " + (aim.period(25) - one));
    return addLeds(aim, "WS2812B", "#define " + String.join("\n#define ", own) + "\n")
        .by(
            Message.of(
                "controller.fastled:fast_led_advice.change_times", use("WS2812B", aim), own));
  }

  private static Draft addLeds(TargetSignal aim, String chipset, String head) {
    String white =
        aim.hasWhite()
            ? ".setRgbw(Rgbw(kRGBWDefaultColorTemp, kRGBWExactColors, W"
                + aim.order().indexOf('W')
                + "))"
            : "";
    return Draft.of(
            "%s#include <FastLED.h>\n\nCRGB leds[%d];\n\nvoid setup() {\n  FastLED.addLeds<%s, 5, %s>(leds, %d)%s;\n}\n\nvoid loop() {\n  FastLED.show();\n  delay(%d); // Long enough for the frame and its reset.\n}\n",
            head, aim.pixels(), chipset, aim.colours(), aim.pixels(), white, aim.frameMillis())
        .assuming("esp32idf5", "3.10.3")
        .by(use(chipset, aim));
  }

  /** The order is always named, since leaving NEOPIXEL would change it. */
  private static Message use(String chipset, TargetSignal aim) {
    return Message.of("controller.fastled:fast_led_advice.change_chipset", chipset, aim.colours());
  }
}
