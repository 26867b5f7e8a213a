package partproof.cli.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.part.RevisionEffect;
import partproof.cli.Subcommand;
import partproof.input.FileList;
import partproof.input.ListedFile;
import partproof.part.Imported;
import partproof.part.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Read datasheets or part records and store them.",
    footer = {
      "%nThe same file twice changes nothing. A new file for a known number is a new revision, and the default only if it is plainly that part's newer sheet. One bad file does not stop the rest.",
      "%nExamples:%n  partproof import sheets/%n  partproof import sheet.txt --mpn EX-5050"
    })
public final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A datasheet, a part record, or a folder or ZIP of them.")
  private List<Path> paths;

  @Option(
      names = "--mpn",
      paramLabel = "NAME",
      description = "The part number, in place of the sheet's own.")
  private @Nullable String mpn;

  @Option(
      names = "--revision",
      paramLabel = "LABEL",
      description =
          "The revision's label. Default: the sheet's revision, else its date, else a counter.")
  private @Nullable String revision;

  @Override
  public Integer call() {
    List<ListedFile> files = FileList.at(paths);
    return this.<Imported>each(
        files,
        receiver -> app().imports().addAll(files, mpn, revision, Partproof.osUser(), receiver),
        this::print);
  }

  private void print(String position, ListedFile listed, Imported imported) {
    String file = listed.path();
    Part part = imported.part();
    int values = part.sheet().parameters().size();
    int findings = part.sheet().findings().size();
    Optional<RevisionEffect> effect = app().revisions().effect(imported);
    if (json()) {
      ObjectNode json =
          about(file)
              .put("mpn", part.mpn())
              .put("revision", part.revision())
              .put("outcome", imported.outcome().label())
              .put("parameter_count", values)
              .put("finding_count", findings);
      effect.ifPresent(told -> json.set("effect", told.json()));
      terminal().json(json);
    } else {
      terminal()
          .line(
              "%s%s: %s, %s (values: %d, findings: %d)"
                  .formatted(
                      position,
                      file,
                      part.reference(),
                      imported.outcome().description(),
                      values,
                      findings));
      effect.ifPresent(told -> told.notes().forEach(note -> terminal().line("  " + note)));
    }
  }
}
