package partproof.pixel.controller.advice;

import java.util.List;
import partproof.pixel.controller.Candidate;

/** What to change, in the terms of the user's firmware. Each answer is a sentence or two. */
public interface Advice {
  /**
   * A change to an output, and what it would then send on each chip and version.
   *
   * @param change as it follows "the nearest is to"
   * @param anotherDriver whether it takes more than the present driver's own settings
   */
  record Way(String change, boolean anotherDriver, List<Candidate> candidates) {}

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
  String pulses();

  /** {@code delay} is what a program must wait after each frame, for a gap of {@code nanos}. */
  String reset(double nanos, double delay);

  String order(String wanted);

  String bits(int wanted);

  /** How to limit the current of pixels that draw so much at full white. */
  String current(double pixelMilliamps, boolean additive);

  String frameRate(int reachable);
}
