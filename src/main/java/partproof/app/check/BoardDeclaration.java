package partproof.app.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.board.BoardChoices;
import partproof.board.bom.BomRule;
import partproof.board.read.BoardFiles;
import partproof.check.Check;
import partproof.check.GivenFile;
import partproof.check.Input;
import partproof.check.Input.Need;
import partproof.check.Option;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.pixel.board.PixelBoardCheck;
import partproof.project.Notes;
import partproof.project.OwnSheets;
import partproof.project.ProjectFiles;
import partproof.project.Shelf;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Design;
import partproof.text.Message;
import partproof.text.Text;

/** The check of a board, with its BOM and its controller file. */
public final class BoardDeclaration implements Check<Partproof> {

  @Override
  public String kind() {
    return BoardChecks.KIND;
  }

  @Override
  public String messages() {
    return "checks:board.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(
        Input.main("checks:board.file", Need.UNLESS_SAVED).ofBoard(),
        Input.further(Design.BOM, "checks:board.bom"),
        Input.further(Design.CONTROLLER, "checks:board.controller").ofFirmware(),
        Input.further(Design.SHEETS, "checks:board.sheets").ofFolder());
  }

  @Override
  public List<Option> options() {
    Stream<Option> own =
        Stream.of(
            BomDeclaration.VARIANT,
            BomDeclaration.MAP,
            BomDeclaration.MATCH,
            Option.of("part", "[VALUE=]PART", "checks:board.part").repeated("\n", "[;\\r\\n]"),
            Option.of("rail", "NET=VOLTS", "checks:board.rail").repeated("\n", "[;\\r\\n]"),
            Option.of(BoardChoices.NO_PICTURES, "", "checks:board.no-pictures")
                .as(Option.Kind.FLAG, "no", "yes"),
            Option.of(BomChecks.DESIGN, "NAME", "checks:board.design").labelled("checks:save_as"));
    return Stream.concat(
            own,
            ControllerDeclaration.FIRMWARE.stream()
                .map(option -> option.under("checks:board.firmware")))
        .toList();
  }

  @Override
  public List<String> rules() {
    return Rules.with(
        Stream.of(
                List.of(Notes.RULE, OwnSheets.RULE, BomRule.RULE),
                new BomDeclaration().rules(),
                new ControllerDeclaration().rules())
            .flatMap(List::stream)
            .toList(),
        PixelBoardCheck.ruleNames().toArray(String[]::new));
  }

  @Override
  public Optional<Example> example() {
    return Optional.of(new Example(Map.of(Input.MAIN, "lamp.kicad_pcb"), Map.of()));
  }

  @Override
  public Result run(Partproof app, Request request) {
    BoardChoices choices = BoardChoices.of(request.options());
    String design = request.text(BomChecks.DESIGN);
    InputFile board =
        request
            .given(Input.MAIN)
            .map(
                given ->
                    given.opened(
                        (path, encoding) -> BoardFiles.withSheets(path, given.whole()),
                        BoardFiles::onlySheets))
            .orElse(null);
    InputFile bom = request.whole(Design.BOM);
    InputFile sheets =
        request
            .given(Design.SHEETS)
            .map(given -> Shelf.packed(Shelf.in(given.opened(ProjectFiles::at, ProjectFiles::of))))
            .orElse(null);
    if (!request.local() || !design.isEmpty()) {
      BoardInputs files = new BoardInputs(board, bom, request.whole(Design.CONTROLLER), sheets);
      SavedReport saved = app.boardChecks().save(files, choices, design, request.user());
      request.notes().accept(Message.of("checks:filed_with_design", saved.id(), design));
      return Result.of(saved);
    }
    if (board == null) {
      throw new BadInputException(Text.of("app.check:board_declaration.name_board_file_saved"));
    }
    SourceTree controller = request.given(Design.CONTROLLER).map(GivenFile::tree).orElse(null);
    BoardChecks.Result checked = app.boardChecks().check(board, bom, controller, sheets, choices);
    return new Result(
        request.drawn() ? checked.drawn() : checked.report(), checked.parts(), choices.options());
  }
}
