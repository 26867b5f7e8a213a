package partproof.pixel.controller.advice;

import java.util.List;
import partproof.pixel.controller.output.Candidate;
import partproof.text.Message;

/** What to change, in the terms of the user's firmware. Each answer is a sentence or two. */
public interface Advice {
  /**
   * A change to an output, and what it would then send on each chip and version.
   *
   * @param change a clause, as it follows "the nearest is to"
   * @param anotherDriver whether it takes more than the present driver's own settings
   */
  record Way(Message change, boolean anotherDriver, List<Candidate> candidates) {}

  /** The chips that an output with these candidates could be on; empty if that is not known. */
  default List<String> chips(List<Candidate> candidates) {
    return candidates.stream().map(Candidate::chip).filter(c -> !c.isEmpty()).distinct().toList();
  }

  /** The ways to other pulses that all the aim's chips have, the plainest first. */
  List<Way> ways(TargetSignal aim);

  /** Whether the user picks the version that the candidates name. */
  default boolean choosesVersion() {
    return true;
  }

  /** Why the pulses cannot be set freely; may be empty. */
  default Message pulses() {
    return Message.NONE;
  }

  /** {@code delay} is what a program must wait after each frame, for a gap of {@code nanos}. */
  Message reset(double nanos, double delay);

  default Message order(String wanted) {
    return Message.of("controller.advice:advice.firmware_cannot_send", wanted);
  }

  default Message bits(int wanted) {
    return Message.of("controller.advice:advice.firmware_cannot_send_bits", wanted);
  }

  /** How to limit the current of pixels that draw so much at full white. */
  default Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.advice:advice.cap_brightness_so_supply");
  }

  default Message frameRate(int reachable) {
    return Message.of("controller.advice:advice.ask_most_frames_second", reachable);
  }
}
