package partproof.cli.part;

import java.util.List;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.cli.sourcing.CompareCommand;
import partproof.sourcing.compare.ComparisonJson;
import partproof.sourcing.compare.RevisionChanges;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "changes")
public final class ChangesCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String from;

  @Option(names = "--to", paramLabel = "REVISION")
  private String to = "";

  @Override
  public Integer call() {
    RevisionChanges changes = app().substitutes().changes(from, to);
    if (json()) {
      terminal().json(ComparisonJson.write(changes));
      return Exit.OK;
    }
    CompareCommand.printRows(List.of(changes.from(), changes.to()), changes.changed(), terminal());
    for (RevisionChanges.Affected touched : changes.reports()) {
      terminal()
          .line(
              touched.rules().isEmpty()
                  ? Text.of("cli.part:changes_command.untouched", touched.report().id())
                  : Text.of(
                      "cli.part:changes_command.touched", touched.report().id(), touched.rules()));
    }
    return Exit.OK;
  }
}
