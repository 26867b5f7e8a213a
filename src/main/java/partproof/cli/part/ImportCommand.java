package partproof.cli.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.imports.SheetList;
import partproof.app.part.RevisionEffect;
import partproof.cli.Subcommand;
import partproof.input.ListedFile;
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.history.Imported;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "import")
public final class ImportCommand extends Subcommand {
  @Mixin private final SheetArguments arguments = new SheetArguments();
  @Mixin private final PicturesOption pictures = new PicturesOption();

  @Option(names = "--revision", paramLabel = "LABEL")
  private @Nullable String revision;

  private record Stored(
      String mpn,
      String revision,
      Imported.Outcome outcome,
      int parameterCount,
      int findingCount,
      @Nullable ObjectNode effect) {}

  @Override
  public Integer call() {
    SheetList sheets = arguments.sheets();
    return this.<Imported>each(
        sheets.files(),
        (progress, receiver) ->
            app()
                .imports()
                .with(pictures.extraction(progress::at))
                .addAll(sheets, revision, Partproof.osUser(), receiver),
        this::print);
  }

  private void print(String position, ListedFile listed, Imported imported) {
    String file = listed.path();
    Part part = imported.part();
    int values = part.whole().parameters().size();
    int findings = part.whole().findings().size();
    Optional<RevisionEffect> effect = app().revisions().effect(imported);
    if (json()) {
      terminal()
          .json(
              about(file)
                  .setAll(
                      Json.tree(
                          new Stored(
                              part.mpn(),
                              part.revision(),
                              imported.outcome(),
                              values,
                              findings,
                              effect.map(RevisionEffect::json).orElse(null)))));
    } else {
      terminal()
          .line(
              position
                  + Text.of(
                      "cli.part:import_command.stored",
                      file,
                      part.reference(),
                      imported.outcome().description(),
                      values,
                      findings));
      effect.ifPresent(told -> told.notes().forEach(note -> terminal().line("  " + note)));
    }
  }
}
