package partproof.app.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.part.Parts;
import partproof.board.BoardChoices;
import partproof.board.BoardOptions;
import partproof.board.BomValues;
import partproof.board.circuit.Identities;
import partproof.board.model.Board;
import partproof.board.read.BoardFiles;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.board.ControllerFit;
import partproof.pixel.board.PixelBoardCheck;
import partproof.pixel.board.PixelDrawing;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.BomReader;
import partproof.sourcing.bom.BomTables;
import partproof.sourcing.bom.Design;
import partproof.text.Text;

/** Checking a board with its BOM and its controller file, by itself or as a design's. */
public final class BoardChecks {
  public static final String KIND = "board";

  /** The names of a board's further files, as its report's {@code read} has them. */
  private record FurtherFiles(@Nullable String bomFile, @Nullable String controllerFile) {}

  private final Partproof app;

  /**
   * A check and its report.
   *
   * @param parts every revision that it rests on
   */
  public record Result(PixelBoardCheck check, Report report, List<Part> parts) {
    /** The report with what its pictures are made from. */
    public Report drawn() {
      return report.withRead(new Report.Drawing(PixelDrawing.of(check)));
    }

    private Result and(Report other, List<Part> more) {
      ObjectNode read = report.read().deepCopy();
      other.read().forEachEntry(read::putIfAbsent);
      return new Result(
          check,
          new Report(
              read,
              Stream.concat(report.parts().stream(), other.parts().stream()).distinct().toList(),
              Stream.concat(report.findings().stream(), other.findings().stream()).toList()),
          Stream.concat(parts.stream(), more.stream()).distinct().toList());
    }
  }

  public BoardChecks(Partproof app) {
    this.app = app;
  }

  /** For a command: a part may be named by a path. Stores nothing. */
  public Result check(
      InputFile board,
      @Nullable InputFile bom,
      @Nullable SourceTree controller,
      BoardChoices choices) {
    return run(board, bom, controller, choices, app.parts(), app.parts()::findOrRead);
  }

  /** A design's board alone, with the revisions that the design keeps. Stores nothing. */
  Result check(InputFile board, Design design) {
    return run(
        new BoardInputs(board, null, null),
        BoardChoices.of(design.options()),
        app.designs().parts(design));
  }

  /**
   * Files the report. Unless {@code design} is empty, the files replace that design's of the same
   * kind. A board brings its own choices; without one, they are laid over the design's.
   */
  public SavedReport save(BoardInputs sent, BoardChoices choices, String design, String user) {
    BoardInputs given = sent.withoutSecrets();
    if (design.isBlank()) {
      return file(run(given, choices, app.parts()), given, choices.options(), user);
    }
    Optional<Design> earlier =
        given.board() == null
            ? Optional.of(app.designs().named(design))
            : app.designs().lookUp(design);
    BoardInputs files = given.over(earlier.map(this::inputs).orElse(BoardInputs.NONE));
    Map<String, String> options = new HashMap<>();
    earlier
        .filter(saved -> given.board() == null)
        .ifPresent(saved -> options.putAll(saved.options()));
    options.putAll(choices.options());
    if (files.bom() != null) {
      options.keySet().removeAll(BomChoices.NAMES);
      options.putAll(BomChecks.read(files.bom(), choices.bom(), earlier).choices().options());
    }
    // Checked first, so that a refusal leaves the design as it was.
    Result result =
        run(
            files,
            BoardChoices.of(options),
            earlier.map(app.designs()::parts).orElseGet(app::parts));
    return app.atomically(() -> fileWithDesign(result, files, options, design, user));
  }

  private SavedReport fileWithDesign(
      Result checked, BoardInputs files, Map<String, String> options, String design, String user) {
    Result result = checked;
    Design saved = app.designs().save(design, files.byKind(), options, user);
    if (files.bom() != null) {
      BomCheck bom = app.bomChecks().check(saved);
      result = result.and(BomTables.withoutLines(bom.report()), bom.parts());
    }
    options.put(BomChecks.DESIGN, saved.name());
    SavedReport report = file(result, files, options, user);
    app.designs().attach(saved, report);
    return report;
  }

  /** The files that are in force. */
  public BoardInputs inputs(Design design) {
    Function<String, @Nullable InputFile> file =
        kind -> design.file(kind).flatMap(app.documents()::stored).orElse(null);
    return new BoardInputs(
        file.apply(Design.BOARD), file.apply(Design.BOM), file.apply(Design.CONTROLLER));
  }

  /** The files that a board's report was made from. */
  public BoardInputs inputs(SavedReport saved) {
    if (!saved.kind().equals(KIND)) {
      throw new BadInputException(Text.of("app.check:board_checks.report_not_board", saved.id()));
    }
    List<InputFile> files =
        saved.inputs().stream().map(input -> app.documents().stored(input).orElseThrow()).toList();
    FurtherFiles further = Json.bind(saved.report().read(), FurtherFiles.class);
    return new BoardInputs(
        files.get(0),
        further.bomFile() != null ? files.get(1) : null,
        further.controllerFile() != null ? files.get(files.size() - 1) : null);
  }

  private Result run(BoardInputs files, BoardChoices choices, Parts catalogue) {
    if (files.board() == null) {
      throw new BadInputException(Text.of("app.check:board_checks.give_board_file_name"));
    }
    SourceTree controller = files.controller() == null ? null : SourceTree.of(files.controller());
    return run(files.board(), files.bom(), controller, choices, catalogue, catalogue::find);
  }

  private Result run(
      InputFile file,
      @Nullable InputFile bom,
      @Nullable SourceTree controller,
      BoardChoices choices,
      Parts catalogue,
      Function<String, Revisions> find) {
    BoardOptions options = BoardOptions.parse(choices.rails());
    Board board = BoardFiles.read(file);
    if (bom == null) {
      choices.bom().requireNone();
    }
    Bom lines = bom == null ? null : BomReader.read(bom, choices.bom());
    PixelBoardCheck check =
        PixelBoardCheck.run(
            lines == null ? board : BomValues.added(board, lines),
            new Identities(catalogue::lookUp, choices.parts(), find),
            options);
    List<Part> parts =
        check.circuit().parts().stream().flatMap(part -> part.all().stream()).toList();
    Result result = new Result(check, check.report(), parts);
    if (lines != null) {
      result = result.and(new Report(Json.tree(lines.notes()), List.of(), List.of()), List.of());
    }
    return controller == null
        ? result
        : result.and(
            ControllerFit.run(
                check,
                choices.firmware(),
                (fitted, typed) -> app.benchRuns().check(controller, fitted, typed, "")),
            List.of());
  }

  private SavedReport file(
      Result result, BoardInputs files, Map<String, String> options, String user) {
    Report drawn =
        result
            .drawn()
            .withRead(
                new FurtherFiles(
                    files.bom() == null ? null : files.bom().name(),
                    files.controller() == null ? null : files.controller().name()));
    return app.reports()
        .save(KIND, List.copyOf(files.byKind().values()), options, result.parts(), drawn, user);
  }
}
