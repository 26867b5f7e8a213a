package partproof.cli;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/** Starts with the first hundredth, so that opening the database does not spoil the estimate. */
final class PercentProgress implements IntConsumer, AutoCloseable {
  private final Terminal terminal;
  private final String what;
  private @Nullable Progress progress;

  PercentProgress(Terminal terminal, String what) {
    this.terminal = terminal;
    this.what = what;
  }

  @Override
  public void accept(int percent) {
    if (progress == null) {
      progress = Progress.of(terminal, 100, Text.of("cli:percent_progress.per_cent", what));
    }
    progress.advance();
  }

  @Override
  public void close() {
    terminal.status("");
  }
}
