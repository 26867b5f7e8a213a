package partproof.cli;

import java.nio.file.Path;
import partproof.app.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Write the whole database to one file. A server may keep running.",
    footer = "%nExample:%n  partproof backup monday.zip")
final class BackupCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A new file to write.")
  private Path file;

  @Override
  public Integer call() {
    Backups.Summary summary;
    try (PercentProgress progress = new PercentProgress(terminal(), "backed up")) {
      summary = app().backups().save(file, progress);
    }
    return print(this, file, summary, "Backed up %s rows of %s tables to %s, as of %s");
  }

  static int print(Subcommand command, Path file, Backups.Summary summary, String sentence) {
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
      command
          .terminal()
          .line(sentence.formatted(summary.rows(), summary.tables(), file, summary.taken()));
    }
    return Exit.OK;
  }
}
