package partproof.cli.check;

import org.jspecify.annotations.Nullable;
import partproof.check.Meter;
import partproof.cli.Progress;
import partproof.cli.Terminal;
import partproof.text.Text;

/** A check's progress through its files, on standard error. */
final class FileMeter implements Meter {
  private final Terminal terminal;
  private @Nullable Progress progress;

  FileMeter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void show(int done, int total) {
    if (progress == null) {
      progress = Progress.of(terminal, total, Text.of("cli.check:file_meter.files_read"));
    } else {
      progress.advance();
    }
    if (done == total) {
      progress.close();
    }
  }
}
