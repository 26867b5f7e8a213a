package partproof.app.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.board.BoardChoices;
import partproof.board.circuit.Identities;
import partproof.board.circuit.Identities.Choice;
import partproof.board.model.Component;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Input.Need;
import partproof.check.Option;
import partproof.check.Request;
import partproof.check.Result;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Design;
import partproof.text.Message;

/** The check of a project's folder: finds its files, and hands them to the check of a board. */
public final class ProjectDeclaration implements Check<Partproof> {
  public static final String KIND = "project";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String messages() {
    return "checks:project.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("checks:project.file", Need.REQUIRED).ofFolder());
  }

  @Override
  public List<Option> options() {
    return Stream.concat(
            Stream.of(Design.BOARD, Design.BOM, Design.CONTROLLER)
                .map(kind -> Option.of(kind, "FILE", "checks:project." + kind)),
            new BoardDeclaration().options().stream())
        .toList();
  }

  @Override
  public List<String> rules() {
    return new BoardDeclaration().rules();
  }

  @Override
  public Result run(Partproof app, Request request) {
    BoardChoices choices = BoardChoices.of(request.options());
    String design = request.text(BomChecks.DESIGN);
    FoundFiles found = FoundFiles.of(request, choices, app.shelf(choices.pictures()));
    if (!request.local() || !design.isEmpty()) {
      SavedReport saved =
          app.boardChecks()
              .save(found, withAnswers(app, design, choices, found), design, request.user());
      request.notes().accept(Message.of("checks:filed_with_design", saved.id(), design));
      return Result.of(saved);
    }
    BoardChecks.Result checked = app.boardChecks().check(found, choices);
    return new Result(
        request.drawn() ? checked.drawn() : checked.report(), checked.parts(), choices.options());
  }

  /** A folder holds no answers, so its design's stand as long as the board has what they name. */
  private static BoardChoices withAnswers(
      Partproof app, String design, BoardChoices given, FoundFiles found) {
    Optional<Design> earlier = design.isEmpty() ? Optional.empty() : app.designs().lookUp(design);
    if (earlier.isEmpty()) {
      return given;
    }
    BoardChoices kept = BoardChoices.of(earlier.get().options());
    List<Component> components = found.board().board().components();
    Set<String> nets =
        components.stream()
            .flatMap(each -> each.nets().stream())
            .map(net -> net.toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    Set<String> names =
        components.stream()
            .flatMap(Identities::keys)
            .collect(Collectors.toCollection(HashSet::new));
    names.add("");
    List<String> catalogued =
        kept.parts().stream()
            .filter(part -> app.parts().lookUp(Choice.of(part).part()).isPresent())
            .toList();
    Map<String, String> firmware = new HashMap<>(kept.firmware());
    firmware.putAll(given.firmware());
    return new BoardChoices(
        over(given.parts(), catalogued, names),
        over(given.rails(), kept.rails(), nets),
        firmware,
        given.bom(),
        given.pictures());
  }

  /** The given entries of {@code KEY=VALUE}, and the kept ones for other keys that are known. */
  private static List<String> over(List<String> given, List<String> kept, Set<String> known) {
    Set<String> open = new HashSet<>(known);
    given.forEach(entry -> open.remove(Choice.of(entry).key()));
    return Stream.concat(
            kept.stream().filter(entry -> open.contains(Choice.of(entry).key())), given.stream())
        .toList();
  }
}
