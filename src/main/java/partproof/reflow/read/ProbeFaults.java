package partproof.reflow.read;

import java.util.function.IntUnaryOperator;
import partproof.part.Figure;
import partproof.text.Message;

/** Leaves a probe's open-circuit readings and spikes out, and says so. */
final class ProbeFaults {
  private static final double JUMP_C = 50;

  /** In a log with rows further apart than this, the oven itself may move by a jump. */
  private static final double SPARSE_S = 15;

  private static final int LONGEST_SPIKE = 5;

  private final double[] seconds;
  private final double[] celsius;
  private int spikes;
  private int firstSpike;
  private double worstSpike = Double.NEGATIVE_INFINITY;

  private ProbeFaults(double[] seconds, double[] celsius) {
    this.seconds = seconds;
    this.celsius = celsius;
  }

  /** Changes {@code celsius}, in which infinity marks what no oven could have given. */
  static void remove(
      Message probe,
      double[] seconds,
      double[] celsius,
      boolean inEveryRow,
      IntUnaryOperator line,
      LogNotes notes) {
    int open = 0;
    int firstOpen = 0;
    for (int i = 0; i < celsius.length; i++) {
      if (inEveryRow ? !Double.isFinite(celsius[i]) : Double.isInfinite(celsius[i])) {
        firstOpen = open++ == 0 ? i : firstOpen;
        celsius[i] = Double.NaN;
      }
    }
    // Controllers print 0 until the first conversion is done.
    for (int i = 0; i < celsius.length && celsius[i] == 0; i++) {
      celsius[i] = Double.NaN;
    }
    if (open > 0) {
      notes
          .doubts()
          .add(
              Message.of(
                  "reflow.read:faults.open_circuit", open, probe, line.applyAsInt(firstOpen)));
    }
    ProbeFaults faults = new ProbeFaults(seconds, celsius);
    faults.removeSpikes();
    if (faults.spikes > 0) {
      notes
          .doubts()
          .add(
              Message.of(
                  "reflow.read:faults.spikes",
                  faults.spikes,
                  probe,
                  line.applyAsInt(faults.firstSpike),
                  Figure.format(Math.rint(faults.worstSpike))));
    }
  }

  /** Walks the stretches between jumps; one that is short or stuck, and jumps back, is a spike. */
  private void removeSpikes() {
    int kept = -1;
    for (int start = next(-1); start < celsius.length; ) {
      int end = start;
      int length = 1;
      boolean stuck = true;
      int after = next(end);
      while (after < celsius.length && !jumps(end, after)) {
        stuck &= celsius[after] == celsius[start];
        end = after;
        after = next(end);
        length++;
      }
      boolean dead = stuck && celsius[start] <= 0;
      if ((length <= LONGEST_SPIKE || dead) && standsOut(kept, start, end, after)) {
        firstSpike = spikes == 0 ? start : firstSpike;
        spikes += length;
        for (int i = start; i <= end; i++) {
          worstSpike = celsius[i] > worstSpike ? celsius[i] : worstSpike;
          celsius[i] = Double.NaN;
        }
      } else {
        kept = end;
      }
      start = after;
    }
  }

  private boolean standsOut(int before, int start, int end, int after) {
    if (before < 0) {
      // Of the first two stretches, the spike is the one that the readings do not come back to.
      int probe = after;
      for (int n = 0; n < LONGEST_SPIKE && next(probe) < celsius.length; n++) {
        probe = next(probe);
      }
      return after < celsius.length && Math.abs(celsius[probe] - celsius[end]) > JUMP_C;
    }
    return jumps(before, start)
        && (after == celsius.length
            || (celsius[start] - celsius[before]) * (celsius[after] - celsius[end]) < 0);
  }

  private boolean jumps(int from, int to) {
    return Math.abs(celsius[to] - celsius[from]) > JUMP_C
        && seconds[to] - seconds[from] <= SPARSE_S * (to - from);
  }

  private int next(int reading) {
    int i = reading + 1;
    while (i < celsius.length && Double.isNaN(celsius[i])) {
      i++;
    }
    return i;
  }
}
