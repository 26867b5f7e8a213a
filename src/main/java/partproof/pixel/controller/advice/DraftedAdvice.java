package partproof.pixel.controller.advice;

import java.util.List;
import java.util.Optional;
import partproof.pixel.controller.output.PixelRun;
import partproof.text.Message;

/** The advice of a firmware whose drafts are also the changes that it offers an existing output. */
public interface DraftedAdvice extends Advice, Firmware {
  /** The one that the output has now; empty for a new output. */
  String driver();

  @Override
  default List<Way> ways(TargetSignal aim) {
    return drafts(aim.from(driver())).flatMap(draft -> way(draft, aim).stream()).toList();
  }

  /** Empty if the output cannot be changed to the draft, or would then send other pixels. */
  default Optional<Way> way(Draft draft, TargetSignal aim) {
    boolean own = driver().matches(draft.drivers());
    return !own && draft.move().isEmpty()
        ? Optional.empty()
        : draft
            .read(aim.onlyChip())
            .filter(sent -> !sent.inverted())
            .filter(sent -> aim.hasWhite() || List.of(PixelRun.of(aim.order())).equals(sent.runs()))
            .map(sent -> new Way(own ? draft.change() : draft.move(), !own, sent.candidates()));
  }

  @Override
  default Message reset(double nanos, double delay) {
    return gap((long) Math.ceil(nanos / 1000), (long) Math.ceil(delay / 1000))
        .then(Message.of("controller.advice:drafted_advice.if_frames_paced_give"));
  }

  /**
   * How to leave a gap of {@code micros} between frames. A program must wait {@code delay} µs for
   * it.
   */
  default Message gap(long micros, long delay) {
    return Message.of("controller.advice:drafted_advice.wait_after_each_frame", delay);
  }

  @Override
  default Message bits(int wanted) {
    return wanted == 24 || wanted == 32 ? white(wanted) : Advice.super.bits(wanted);
  }

  /** How to turn the white byte on or off, for a part that takes 24 or 32 bits. */
  default Message white(int bits) {
    return Advice.super.bits(bits);
  }
}
