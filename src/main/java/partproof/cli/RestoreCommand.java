package partproof.cli;

import java.nio.file.Path;
import partproof.app.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore")
final class RestoreCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private Path file;

  @Override
  public Integer call() {
    Backups.Summary summary;
    try (PercentProgress progress = new PercentProgress(terminal(), "restored")) {
      summary = app().backups().restore(file, progress);
    }
    return BackupCommand.finish(
        this, file, summary, "cli:restore_command.restored_rows_tables_from");
  }
}
