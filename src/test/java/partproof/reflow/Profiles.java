package partproof.reflow;

import java.util.stream.IntStream;

/** Profiles drawn through their corners. */
final class Profiles {
  private Profiles() {}

  /** 1 °C/s to 150, a soak of 100 s, 1 °C/s to the peak and 2 °C/s down. */
  static double[] usual(double peak) {
    return new double[] {
      0, 25, 125, 150, 225, 200, 25 + peak, peak, 25 + peak + (peak - 100) / 2, 100
    };
  }

  /** Corners are seconds and °C in turn. */
  static Probe probe(String name, double step, double... corners) {
    int samples = (int) Math.floor((corners[corners.length - 2] - corners[0]) / step) + 1;
    double[] seconds =
        IntStream.range(0, samples).mapToDouble(i -> corners[0] + i * step).toArray();
    double[] celsius = new double[samples];
    int at = 0;
    for (int i = 0; i < samples; i++) {
      while (at + 4 < corners.length && seconds[i] > corners[at + 2]) {
        at += 2;
      }
      celsius[i] =
          corners[at + 1]
              + (corners[at + 3] - corners[at + 1])
                  * (seconds[i] - corners[at])
                  / (corners[at + 2] - corners[at]);
    }
    return new Probe(name, seconds, celsius);
  }
}
