package partproof.pixel.bench.rig;

import java.util.List;
import java.util.OptionalInt;

/**
 * A rig that plays exact pulses into DIN and listens at the last pixel's DOUT. Each train follows a
 * low of at least {@link #IDLE_STEPS}, so the strip has been reset.
 */
public interface PulseRig extends Rig {
  /** One cycle at 16 MHz. */
  double STEP_NS = 62.5;

  /** 2.5 ms, ten times the longest reset that was measured on a real part. */
  int IDLE_STEPS = 40_000;

  /** The most bursts in one train. */
  int MOST_BURSTS = 200;

  /** Plays the train, and gives the number of pulses on DOUT, which must be under 65,536. */
  int count(List<Burst> train);

  /** Plays the train, and gives the steps that DOUT's last pulse was high, give or take one. */
  OptionalInt lastWidth(List<Burst> train);
}
