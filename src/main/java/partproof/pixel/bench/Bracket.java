package partproof.pixel.bench;

import partproof.part.Bounds;
import partproof.pixel.bench.rig.PulseRig;

/** A time that lies above {@code min} and at or below {@code max}, in ns. */
public record Bracket(double min, double max) {
  static Bracket ofSteps(int below, int atOrAbove) {
    return new Bracket(below * PulseRig.STEP_NS, atOrAbove * PulseRig.STEP_NS);
  }

  public String describe() {
    return Bounds.between(min, max).describe("ns");
  }
}
