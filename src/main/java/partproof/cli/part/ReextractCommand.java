package partproof.cli.part;

import java.util.List;
import partproof.app.Partproof;
import partproof.app.part.Extraction;
import partproof.cli.Exit;
import partproof.cli.Progress;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.review.Difference;
import partproof.review.ReviewJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reextract")
public final class ReextractCommand extends Subcommand {
  @Parameters(paramLabel = "PART", arity = "0..*")
  private List<String> references = List.of();

  @Option(names = "--all")
  private boolean all;

  @Mixin private final PicturesOption pictures = new PicturesOption();

  @Override
  public Integer call() {
    if (all != references.isEmpty()) {
      throw new BadInputException(Text.of("cli.part:reextract_command.name_some_parts_give"));
    }
    List<Part> parts =
        all
            ? withOriginals()
            : references.stream().map(name -> app().parts().find(name).chosen()).toList();
    if (parts.isEmpty()) {
      terminal().note(Text.of("cli.part:reextract_command.no_original_stored_so"));
    }
    int status = Exit.OK;
    try (Progress progress =
        Progress.of(terminal(), parts.size(), Text.of("cli.part:reextract_command.sheets"))) {
      Extraction extraction = pictures.extraction(progress::at);
      for (Part part : parts) {
        status = readAgain(part, extraction) ? status : Exit.UNUSABLE;
        progress.advance();
      }
    }
    return status;
  }

  private boolean readAgain(Part part, Extraction extraction) {
    try {
      print(part, app().reviews().extractAgain(part, extraction, Partproof.osUser()));
      return true;
    } catch (BadInputException e) {
      terminal().error(String.valueOf(e.getMessage()));
      if (json()) {
        terminal().json(ReviewJson.about(part).put("error", e.getMessage()));
      }
      return false;
    }
  }

  private List<Part> withOriginals() {
    return app().parts().numbers().stream()
        .flatMap(number -> app().parts().find(number).all().stream())
        .filter(part -> app().documents().has(part.source()))
        .toList();
  }

  private void print(Part part, List<Difference> differences) {
    if (json()) {
      terminal().json(ReviewJson.write(part, differences));
      return;
    }
    terminal()
        .line(
            differences.isEmpty()
                ? Text.of("cli.part:reextract_command.no_value_changed", part.reference())
                : part.reference() + ":");
    differences.forEach(difference -> terminal().line("  " + difference.summary()));
  }
}
