package partproof.cli.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.app.part.PartRevisions;
import partproof.app.part.RevisionEffect;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.history.Lineage;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "revisions")
public final class RevisionsCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String reference = "";

  @Option(names = "--default", paramLabel = "LABEL")
  private String byDefault = "";

  @Option(names = "--withdraw", paramLabel = "LABEL")
  private String withdraw = "";

  @Option(names = "--restore", paramLabel = "LABEL")
  private String restore = "";

  @Option(names = "--reason", paramLabel = "TEXT")
  private String reason = "";

  @Override
  public Integer call() {
    Part part = app().parts().find(reference).chosen();
    PartRevisions revisions = app().revisions();
    PartRevisions.Choice choice = new PartRevisions.Choice(byDefault, withdraw, restore, reason);
    Optional<RevisionEffect> effect =
        choice.isEmpty() && reason.isEmpty()
            ? Optional.empty()
            : revisions.decide(part, choice, Partproof.osUser());
    if (json()) {
      ObjectNode json = revisions.json(part);
      effect.ifPresent(told -> json.set("effect", told.json()));
      terminal().json(json);
      return Exit.OK;
    }
    Lineage lineage = revisions.of(part);
    Table table = new Table();
    table.add(
        Text.of("cli.part:revisions_command.revision", part.mpn()),
        Text.of("cli.part:revisions_command.state"),
        Text.of("cli.part:revisions_command.sheet_date"),
        Text.of("cli.part:revisions_command.document"));
    for (Part each : lineage.all()) {
      table.add(
          each.revision(),
          lineage.isDefault(each)
              ? Text.of("cli.part:revisions_command.default")
              : lineage.isWithdrawn(each) ? Text.of("cli.part:revisions_command.withdrawn") : "",
          each.sheet().value(Key.DATE).orElse(""),
          each.source().name());
    }
    terminal().print(table);
    revisions
        .decisions(part)
        .forEach(each -> terminal().line(each.stamp().when() + " " + each.describe()));
    effect
        .map(RevisionEffect::notes)
        .orElseGet(() -> RevisionEffect.asNotes(revisions.toReview(lineage.byDefault())))
        .forEach(terminal()::line);
    return Exit.OK;
  }
}
