package partproof.pixel.controller.klipper;

import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.text.Message;

/** What to change in Klipper, and settings to suggest for it. */
public record KlipperAdvice(String driver) implements DraftedAdvice {
  @Override
  public String label() {
    return "klipper";
  }

  @Override
  public String title() {
    return "Klipper";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    Draft draft =
        Draft.of(
                "[neopixel strip]\npin: %s\nchain_count: %d\ncolor_order: %s\n",
                aim.isOn("rp2040") ? "gpio4" : "PB0", aim.pixels(), aim.order())
            .by(Message.of("controller.klipper:klipper_advice.change_version"));
    return Stream.of(draft, draft.assuming("", "2025.11"));
  }

  @Override
  public Message pulses() {
    return Message.of("controller.klipper:klipper_advice.klipper_timing_cannot_set");
  }

  @Override
  public Message gap(long micros, long delay) {
    return Message.of("controller.klipper:klipper_advice.klipper_reset_cannot_set", micros);
  }

  @Override
  public Message order(String wanted) {
    return Message.of("controller.klipper:klipper_advice.order", wanted);
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.klipper:klipper_advice.white", bits);
  }
}
