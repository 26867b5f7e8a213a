package partproof.cli;

import java.time.Duration;
import java.util.function.LongSupplier;
import partproof.text.Text;

/** Shows on standard error how far a batch has come. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 24;

  /** Without a terminal the lines pile up in a log, so they are few and a short run has none. */
  private static final long LINE_INTERVAL_NANOS = Duration.ofSeconds(2).toNanos();

  private final Terminal terminal;
  private final int total;
  private final String what;
  private final boolean bar;
  private final LongSupplier nanos;
  private final long start;
  private long lastLine;
  private int done;

  Progress(Terminal terminal, int total, String what, boolean bar, LongSupplier nanos) {
    this.terminal = terminal;
    this.total = total;
    this.what = what;
    this.bar = bar;
    this.nanos = nanos;
    start = nanos.getAsLong();
    lastLine = start;
    show("");
  }

  /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
  public static Progress of(Terminal terminal, int total, String what) {
    return new Progress(
        terminal, total, what, Boolean.getBoolean("partproof.terminal"), System::nanoTime);
  }

  /** Such as {@code [2/5] } for the file at hand; empty if it is the only one. */
  String position() {
    return total > 1 ? "[" + (done + 1) + "/" + total + "] " : "";
  }

  public synchronized void advance() {
    done++;
    show("");
  }

  /** Says what a slow step is at. Any thread may call it. */
  public synchronized void at(String step) {
    show(step);
  }

  @Override
  public void close() {
    terminal.status("");
  }

  private void show(String step) {
    if (total < 2 && step.isEmpty()) {
      return;
    }
    long now = nanos.getAsLong();
    String count = Text.of("cli:progress.count", done, total, what);
    if (done > 0 && done < total) {
      count =
          Text.of(
              "cli:progress.time_left",
              count,
              Duration.ofNanos((now - start) / done * (total - done)).toSeconds() + 1);
    }
    if (!step.isEmpty()) {
      count = total < 2 ? step : Text.of("cli:progress.format", count, step);
    }
    if (bar) {
      int filled = BAR_WIDTH * done / total;
      terminal.status("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + count);
    } else if (now - lastLine >= LINE_INTERVAL_NANOS || (done == total && lastLine != start)) {
      terminal.note(count);
      lastLine = now;
    }
  }
}
