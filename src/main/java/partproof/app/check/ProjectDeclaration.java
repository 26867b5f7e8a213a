package partproof.app.check;

import java.util.List;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.board.BoardChoices;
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
    FoundFiles found = FoundFiles.of(request, choices, app.shelf());
    if (!request.local() || !design.isEmpty()) {
      SavedReport saved = app.boardChecks().save(found, choices, design, request.user());
      request.notes().accept(Message.of("checks:filed_with_design", saved.id(), design));
      return Result.of(saved);
    }
    BoardChecks.Result checked = app.boardChecks().check(found, choices);
    return new Result(
        request.drawn() ? checked.drawn() : checked.report(), checked.parts(), choices.options());
  }
}
