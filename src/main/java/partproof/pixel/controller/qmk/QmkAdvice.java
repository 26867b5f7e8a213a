package partproof.pixel.controller.qmk;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Pulse;
import partproof.text.Message;

/** What to change in QMK, and settings to suggest for it. */
public record QmkAdvice(String driver) implements DraftedAdvice {
  private static final Set<String> ORDERS = Set.of("GRB", "RGB", "BGR");

  @Override
  public String label() {
    return "qmk";
  }

  @Override
  public String title() {
    return "QMK";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    List<String> times =
        List.of(
            "WS2812_TIMING " + aim.period(50),
            "WS2812_T0H " + aim.on(Pulse.T0H, 50),
            "WS2812_T1H " + aim.on(Pulse.T1H, 50),
            "WS2812_TRST_US " + aim.resetMicros());

    boolean sendable = ORDERS.contains(aim.colours());
    // The same macros serve every chip, so a file that could be for several gets them too.
    return Stream.of("rp2040", "avr16", "avr8", "arm")
        .filter(chip -> sendable && (aim.suits(chip) || aim.chips().size() > 1))
        .map(
            chip -> {
              String backend = chip.equals("rp2040") ? "vendor" : "bitbang";
              return Draft.of(
                      "// config.h; the driver is \"%s\"\n#define %s\n#define WS2812_BYTE_ORDER WS2812_BYTE_ORDER_%s\n%s",
                      backend,
                      String.join("\n#define ", times),
                      aim.colours(),
                      aim.hasWhite() ? "#define WS2812_RGBW\n" : "")
                  .assuming(chip, "")
                  .by(Message.of("controller.qmk:qmk_advice.change_times", times))
                  .onlyFor(chip.equals("rp2040") ? "QMK vendor.*" : "QMK (?:bit|pwm).*")
                  .orElse(Message.of("controller.qmk:qmk_advice.change_driver", backend, times));
            });
  }

  @Override
  public Message gap(long micros, long delay) {
    return Message.of("controller.qmk:qmk_advice.config_define_ws2812_trst", micros);
  }

  @Override
  public Message order(String wanted) {
    return ORDERS.contains(wanted)
        ? Message.of("controller.qmk:qmk_advice.order", wanted)
        : ORDERS.contains(wanted.replaceFirst("W$", ""))
            ? Message.of("controller.qmk:qmk_advice.order_with_white", wanted.replace("W", ""))
            : DraftedAdvice.super.order(wanted);
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.qmk:qmk_advice.white", bits);
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.qmk:qmk_advice.lower_max_brightness_keyboard");
  }
}
