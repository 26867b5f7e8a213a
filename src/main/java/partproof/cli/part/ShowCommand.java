package partproof.cli.part;

import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.part.FieldReport;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.part.json.PartJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "show")
public final class ShowCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String reference;

  @Override
  public Integer call() {
    Revisions revisions = app().parts().findOrRead(reference);
    Part part = revisions.chosen();
    if (json()) {
      terminal().json(PartJson.shown(revisions));
      return Exit.OK;
    }
    terminal().line(part.orderedReference());
    terminal()
        .line(
            part.source().equals(Source.NUMBER)
                ? Text.of("cli.part:show_command.read_from_number_import")
                : Text.of(
                    "cli.part:show_command.machine_extracted_from_unless", part.source().name()));
    if (!revisions.others().isEmpty()) {
      terminal()
          .line(
              Text.of(
                  "cli.part:show_command.other_revisions",
                  revisions.others().stream().map(Part::reference).toList()));
    }
    SheetPrinter.print(part, terminal());
    SheetPrinter.print(FieldReport.of(part), terminal());
    return Exit.OK;
  }
}
