package partproof.cli;

import java.nio.file.Path;
import partproof.app.Backups;
import partproof.store.StoreException;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup")
final class BackupCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private Path file;

  @Override
  public Integer call() {
    Backups.Summary summary;
    try (PercentProgress progress =
        new PercentProgress(terminal(), Text.of("cli:backup_command.backed_up"))) {
      summary = app().backups().save(file, progress);
    }
    return finish(this, file, summary, "cli:backup_command.backed_up_rows_tables");
  }

  /** Puts what was done in the audit log, and prints it. */
  static int finish(Subcommand command, Path file, Backups.Summary summary, String key) {
    String done = Text.of(key, summary.rows(), summary.tables(), file, summary.taken());
    try {
      command.app().backups().log(done);
    } catch (StoreException e) {
      // A database that is full or read-only is the one that most needs its backup.
      command.terminal().note(Text.of("cli:backup_command.done_but", e.getMessage()));
    }
    if (command.json()) {
      command
          .terminal()
          .json(
              about(file.toString())
                  .put("taken", summary.taken())
                  .put("schema", summary.schema())
                  .put("tables", summary.tables())
                  .put("rows", summary.rows()));
    } else {
      command.terminal().line(done);
    }
    return Exit.OK;
  }
}
