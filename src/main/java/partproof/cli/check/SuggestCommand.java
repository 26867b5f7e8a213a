package partproof.cli.check;

import java.util.Iterator;
import java.util.List;
import partproof.app.check.ControllerDeclaration;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.json.Json;
import partproof.part.Part;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.advice.Suggestion;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "suggest")
public final class SuggestCommand extends Subcommand {
  @Parameters(paramLabel = "PART", arity = "1..*")
  private List<String> names;

  @Option(
      names = "--for",
      required = true,
      paramLabel = "FIRMWARE",
      completionCandidates = Firmwares.class)
  private String firmware;

  private final DeclaredArguments known =
      new DeclaredArguments(List.of(), ControllerDeclaration.FIRMWARE);

  @Spec
  void declare(CommandSpec command) {
    known.addTo(command);
  }

  static final class Firmwares implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Suggestion.FIRMWARES.iterator();
    }
  }

  /** Only the settings go to standard output, so that they can be sent to a file. */
  @Override
  public Integer call() {
    List<Part> parts = names.stream().map(name -> app().parts().findOrRead(name).chosen()).toList();
    Suggestion suggestion =
        Suggestion.of(
            parts, firmware, ControllerOptions.parse(known.request(false, terminal()).options()));
    if (json()) {
      terminal().json(Json.tree(suggestion));
    } else {
      suggestion.settings().lines().forEach(terminal()::line);
      if (!suggestion.flags().isEmpty()) {
        terminal()
            .error(Text.of("cli.check:suggest_command.these_settings_hold", suggestion.flags()));
      }
      suggestion.notes().forEach(note -> terminal().error(note.text()));
    }
    return Exit.of(suggestion.verdict());
  }
}
