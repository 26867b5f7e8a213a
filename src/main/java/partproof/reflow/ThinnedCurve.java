package partproof.reflow;

import java.util.ArrayList;
import java.util.List;

/**
 * A probe's curve, thinned for drawing. The lowest and highest reading of each stretch are kept.
 */
final class ThinnedCurve {
  /** About one to a pixel. */
  private static final int STRETCHES = 1000;

  private final Probe probe;
  private final List<Plot.Point> points = new ArrayList<>();
  private int written = -1;
  private int lowest = -1;
  private int highest = -1;

  private ThinnedCurve(Probe probe) {
    this.probe = probe;
  }

  static List<Plot.Point> of(Curve curve) {
    Probe probe = curve.probe();
    ThinnedCurve trace = new ThinnedCurve(probe);
    int length = Math.max(1, (probe.size() + STRETCHES - 1) / STRETCHES);
    double visible = (probe.seconds(probe.size() - 1) - probe.seconds(0)) / STRETCHES;
    int before = -1;
    for (int i = 0; i < probe.size(); i++) {
      if (Double.isNaN(probe.celsius(i))) {
        continue;
      }
      if (before < 0) {
        trace.write(i);
      } else if (curve.isGap(before, i) && probe.seconds(i) - probe.seconds(before) > visible) {
        trace.endStretch();
        trace.write(before);
        trace.points.add(
            new Plot.Point(rounded((probe.seconds(before) + probe.seconds(i)) / 2), null));
        trace.write(i);
      } else if (i / length != before / length) {
        trace.endStretch();
      }
      trace.add(i);
      before = i;
    }
    trace.endStretch();
    trace.write(before);
    return trace.points;
  }

  private void add(int sample) {
    lowest = lowest < 0 || probe.celsius(sample) < probe.celsius(lowest) ? sample : lowest;
    highest = highest < 0 || probe.celsius(sample) > probe.celsius(highest) ? sample : highest;
  }

  private void endStretch() {
    write(Math.min(lowest, highest));
    write(Math.max(lowest, highest));
    lowest = -1;
    highest = -1;
  }

  private void write(int sample) {
    if (sample > written) {
      points.add(new Plot.Point(rounded(probe.seconds(sample)), rounded(probe.celsius(sample))));
      written = sample;
    }
  }

  static double rounded(double number) {
    return Math.rint(number * 1000) / 1000;
  }
}
