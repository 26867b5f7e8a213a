package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import partproof.part.Figure;
import partproof.text.Message;
import partproof.text.Text;

/** The rows of one run through the oven, in the order of time. */
final class RunRows {
  /** An oven that is hotter than this is in the middle of a run. */
  private static final double HOT_C = 120;

  private static final double COARSE_S = 2;

  private final int[] rows;
  private final double[] seconds;

  private RunRows(int[] rows, double[] times) {
    this.rows = rows;
    seconds = pick(times);
  }

  /** Where the time starts again, the hottest run is taken. */
  static RunRows of(LogTable table, double[] times, double[] hottest, LogNotes notes) {
    int[] rows = inOrder(table, times, notes);
    List<int[]> runs = new ArrayList<>();
    for (int start = 0, i = 1; i <= rows.length; i++) {
      if (i == rows.length || times[rows[i]] < times[rows[i - 1]]) {
        runs.add(Arrays.copyOfRange(rows, start, i));
        start = i;
      }
    }
    int[] best =
        runs.stream()
            .max(Comparator.comparingDouble(run -> peak(run, hottest)))
            .orElseThrow(() -> table.unclear(Text.of("reflow.read:run.no_row_time_see")));
    int last = best[best.length - 1];
    if (times[last] == times[best[0]] || (best[0] != rows[0] && hottest[best[0]] > HOT_C)) {
      throw table.unclear(Text.of("reflow.read:run.time_stands_still_starts", table.line(best[0])));
    }
    if (runs.size() > 1) {
      notes
          .doubts()
          .add(
              Message.of(
                  "reflow.read:run.restarts",
                  runs.size() - 1,
                  table.line(best[0]),
                  table.line(last)));
    }
    RunRows run = new RunRows(best, times);
    run.spreadRepeats(notes);
    double start = run.seconds[0];
    Arrays.setAll(run.seconds, i -> run.seconds[i] - start);
    return run;
  }

  /** From the first row. */
  double[] seconds() {
    return seconds;
  }

  int row(int reading) {
    return rows[reading];
  }

  /** The run's part of a column; the column itself if that is all of it. */
  double[] pick(double[] column) {
    return rows.length == column.length && rows[0] == 0
        ? column
        : Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
  }

  /** Of pairs of readings, so that a spike does not choose the run. */
  private static double peak(int[] run, double[] hottest) {
    double peak = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < run.length; i++) {
      peak = Math.max(peak, Math.min(hottest[run[i - 1]], hottest[run[i]]));
    }
    return peak;
  }

  private static int[] inOrder(LogTable table, double[] times, LogNotes notes) {
    int[] timed = new int[times.length];
    int n = 0;
    int way = 0;
    for (int i = 0; i < times.length; i++) {
      if (!Double.isNaN(times[i])) {
        way += n == 0 ? 0 : Double.compare(times[i], times[timed[n - 1]]);
        timed[n++] = i;
      }
    }
    int last = n - 1;
    int[] all = way < 0 ? IntStream.range(0, n).map(i -> timed[last - i]).toArray() : timed;
    int[] rows = new int[n];
    int kept = 0;
    for (int i = 0; i < n; i++) {
      double time = times[all[i]];
      double before = kept == 0 ? Double.NaN : times[rows[kept - 1]];
      double after = i + 1 == n ? Double.NaN : times[all[i + 1]];
      if (!(before < after && (time < before || time > after))) {
        rows[kept++] = all[i];
      }
    }
    if (kept < times.length) {
      int[] sorted = Arrays.stream(rows, 0, kept).sorted().toArray();
      int first = IntStream.range(0, kept).filter(i -> sorted[i] != i).findFirst().orElse(kept);
      notes
          .doubts()
          .add(Message.of("reflow.read:run.out_of_order", times.length - kept, table.line(first)));
    }
    return Arrays.copyOf(rows, kept);
  }

  /** A clock that is coarser than the readings gives several rows the same time. */
  private void spreadRepeats(LogNotes notes) {
    if (IntStream.range(1, seconds.length).noneMatch(i -> seconds[i] == seconds[i - 1])) {
      return;
    }
    int[] starts =
        IntStream.rangeClosed(0, seconds.length)
            .filter(i -> i == 0 || i == seconds.length || seconds[i] != seconds[i - 1])
            .toArray();
    int groups = starts.length - 1;
    int[] sizes = IntStream.range(0, groups).map(g -> starts[g + 1] - starts[g]).sorted().toArray();
    if (sizes[groups * 3 / 4] == 1 || groups < 3) {
      return;
    }
    double tick =
        IntStream.range(1, groups)
            .mapToDouble(g -> seconds[starts[g]] - seconds[starts[g - 1]])
            .min()
            .orElseThrow();
    for (int g = 0; g < groups; g++) {
      int size = starts[g + 1] - starts[g];
      // The log may begin and end partway through a tick.
      int slots = g == 0 || g == groups - 1 ? Math.max(size, sizes[groups / 2]) : size;
      for (int k = 0; k < size; k++) {
        seconds[starts[g] + k] += tick * (k + (g == 0 ? slots - size : 0)) / slots;
      }
    }
    (tick > COARSE_S ? notes.doubts() : notes.understood())
        .add(Message.of("reflow.read:run.rows_same_time_were", Figure.format(tick)));
  }
}
