package partproof.controller;

import java.util.function.Predicate;

/** What to change, in the terms of the user's firmware. Each answer is a sentence or two. */
interface Advice {
  /** How to get pulses that {@code fits} accepts. */
  String pulses(Predicate<Timing> fits);

  String reset(double nanos);

  String order(String wanted);

  String bits(int wanted);

  /** How to limit the current of pixels that draw so much at full white. */
  String current(double pixelMilliamps, boolean additive);

  String frameRate(int reachable);
}
