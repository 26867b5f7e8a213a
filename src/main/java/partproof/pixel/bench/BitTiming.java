package partproof.pixel.bench;

import partproof.part.Figure;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;

/** The four times of a 0 and a 1, in ns. */
public record BitTiming(double t0h, double t0l, double t1h, double t1l) {
  static BitTiming of(Burst zero, Burst one) {
    double step = PulseRig.STEP_NS;
    return new BitTiming(
        zero.high() * step, zero.low() * step, one.high() * step, one.low() * step);
  }

  /** For a timing that is made of whole steps. */
  Burst burst(boolean one) {
    return Burst.once(steps(one ? t1h : t0h), steps(one ? t1l : t0l));
  }

  boolean isKnown() {
    return !Double.isNaN(t0h + t0l + t1h + t1l);
  }

  static int steps(double nanos) {
    return (int) Math.round(nanos / PulseRig.STEP_NS);
  }

  public String describe() {
    return "0 = %s/%s ns, 1 = %s/%s ns"
        .formatted(Figure.format(t0h), Figure.format(t0l), Figure.format(t1h), Figure.format(t1l));
  }
}
