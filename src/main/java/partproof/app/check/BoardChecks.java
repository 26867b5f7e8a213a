package partproof.app.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.part.Parts;
import partproof.board.BoardChoices;
import partproof.board.BoardOptions;
import partproof.board.BomValues;
import partproof.board.bom.BomRule;
import partproof.board.circuit.Identities;
import partproof.board.circuit.Identity;
import partproof.board.model.Board;
import partproof.board.read.BoardFiles;
import partproof.check.Meter;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.pixel.board.ControllerFit;
import partproof.pixel.board.PixelBoardCheck;
import partproof.pixel.board.PixelDrawing;
import partproof.pixel.controller.read.ProjectFirmware;
import partproof.project.OwnSheets;
import partproof.project.ProjectFiles;
import partproof.project.Shelf;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Assembly;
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

  /** What a project's report adds to {@code read}. {@code sheets} is by designator. */
  private record ProjectRead(String board, @Nullable String bom, Map<String, String> sheets) {}

  /** A board's files, opened. {@code sheets} is null unless they came from a project. */
  private record Opened(
      Board board,
      @Nullable Bom bom,
      @Nullable SourceTree controller,
      @Nullable OwnSheets sheets) {}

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
              Stream.concat(report.findings().stream(), other.findings().stream())
                  .map(finding -> OwnSheets.withOwnFix(finding, read.path(Design.SHEETS)::has))
                  .toList()),
          Stream.concat(parts.stream(), more.stream()).distinct().toList());
    }

    private Result and(BomCheck bom) {
      return and(BomTables.withoutLines(bom.report(Placements.of(check.circuit()))), bom.parts());
    }

    /** A project without a BOM still has a reflow window and a moisture list. */
    private Result withAssembly() {
      return and(Assembly.of(Placements.of(check.circuit())).report(), List.of());
    }

    private Result withRead(Record read, List<Finding> findings) {
      return and(new Report(Json.tree(read), List.of(), findings), List.of());
    }

    private Result noting(List<Finding> notes) {
      return and(new Report(report.read(), List.of(), notes), List.of());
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
      @Nullable InputFile sheets,
      BoardChoices choices) {
    return check(
        open(BoardFiles.read(board), bom, controller, read(sheets, choices), choices), choices);
  }

  /** For a command. Stores nothing. */
  Result check(FoundFiles found, BoardChoices choices) {
    Opened files = open(found, choices);
    return check(files, choices).noting(found.notes());
  }

  private Result check(Opened files, BoardChoices choices) {
    return withBom(run(files, choices, app.parts(), app.parts()::findOrRead, Map.of()), files);
  }

  /** Files a project's report with the files that it used, and with none of the others. */
  SavedReport save(FoundFiles found, BoardChoices choices, String design, String user) {
    OwnSheets own = Objects.requireNonNull(open(found, choices).sheets());
    InputFile sheets = Shelf.packed(own.used());
    return save(
        new BoardInputs(found.board().file(), found.bom(), found.controller(), sheets),
        Stream.concat(found.notes().stream(), own.leftOver().stream()).toList(),
        choices,
        design,
        user);
  }

  /** The parts of a design's own sheets, by the texts of a BOM that mean them. */
  Map<String, Revisions> ownParts(Design design, Bom bom) {
    BoardInputs files = design.file(Design.SHEETS).isPresent() ? inputs(design) : BoardInputs.NONE;
    BoardChoices choices = BoardChoices.of(design.options());
    List<Shelf.Entry> sheets = read(files.sheets(), choices);
    return files.board() == null || sheets == null
        ? Map.of()
        : new OwnSheets(
                BomValues.added(BoardFiles.read(files.board()), bom), sheets, choices.parts())
            .byText(bom);
  }

  /**
   * Checks a design's board and controller with other parts at some designators, which are in
   * capitals. The files are opened once, and nothing is stored.
   */
  Function<Map<String, Revisions>, Result> refitting(Design design) {
    BoardChoices choices = BoardChoices.of(design.options());
    Opened files = open(inputs(design), choices);
    Parts catalogue = app.designs().parts(design);
    return refitted -> run(files, choices, catalogue, catalogue::find, refitted);
  }

  /** A design's board alone, with the revisions that the design keeps. Stores nothing. */
  Result check(InputFile board, Design design) {
    BoardChoices choices = BoardChoices.of(design.options());
    BoardInputs files = new BoardInputs(board, null, null, inputs(design).sheets());
    return run(open(files, choices), choices, app.designs().parts(design));
  }

  /**
   * Files the report. Unless {@code design} is empty, the files replace that design's of the same
   * kind. A board brings its own choices; without one, they are laid over the design's.
   */
  public SavedReport save(BoardInputs sent, BoardChoices choices, String design, String user) {
    return save(sent, List.of(), choices, design, user);
  }

  private SavedReport save(
      BoardInputs sent, List<Finding> notes, BoardChoices choices, String design, String user) {
    BoardInputs given = sent.withoutSecrets();
    if (design.isBlank()) {
      Opened opened = open(given, choices);
      Result result = withBom(run(opened, choices, app.parts()), opened);
      return file(result.noting(notes), given, choices.options(), user);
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
    BoardChoices inForce = BoardChoices.of(options);
    Result result =
        run(open(files, inForce), inForce, earlier.map(app.designs()::parts).orElseGet(app::parts))
            .noting(notes);
    return app.atomically(() -> fileWithDesign(result, files, options, design, user));
  }

  private SavedReport fileWithDesign(
      Result checked, BoardInputs files, Map<String, String> options, String design, String user) {
    Result result = checked;
    Design saved = app.designs().save(design, files.byKind(), options, user);
    if (files.bom() != null) {
      result = result.and(app.bomChecks().check(saved));
    } else if (files.sheets() != null) {
      result = result.withAssembly();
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
        file.apply(Design.BOARD),
        file.apply(Design.BOM),
        file.apply(Design.CONTROLLER),
        file.apply(Design.SHEETS));
  }

  /** The files that a board's report was made from. */
  public BoardInputs inputs(SavedReport saved) {
    if (!saved.kind().equals(KIND)) {
      throw new BadInputException(Text.of("app.check:board_checks.report_not_board", saved.id()));
    }
    List<InputFile> files =
        saved.inputs().stream().map(input -> app.documents().stored(input).orElseThrow()).toList();
    FurtherFiles further = Json.bind(saved.report().read(), FurtherFiles.class);
    Deque<InputFile> left = new ArrayDeque<>(files);
    return new BoardInputs(
        left.poll(),
        further.bomFile() != null ? left.poll() : null,
        further.controllerFile() != null ? left.pollLast() : null,
        left.poll());
  }

  private Opened open(FoundFiles found, BoardChoices choices) {
    return open(
        found.board().board(), found.bom(), tree(found.controller()), found.sheets(), choices);
  }

  private Opened open(BoardInputs files, BoardChoices choices) {
    if (files.board() == null) {
      throw new BadInputException(Text.of("app.check:board_checks.give_board_file_name"));
    }
    return open(
        BoardFiles.read(files.board()),
        files.bom(),
        tree(files.controller()),
        read(files.sheets(), choices),
        choices);
  }

  private static Opened open(
      Board board,
      @Nullable InputFile bom,
      @Nullable SourceTree controller,
      @Nullable List<Shelf.Entry> sheets,
      BoardChoices choices) {
    if (bom == null) {
      choices.bom().requireNone();
    }
    Bom lines = bom == null ? null : BomReader.read(bom, choices.bom());
    OwnSheets own =
        sheets == null
            ? null
            : new OwnSheets(
                lines == null ? board : BomValues.added(board, lines), sheets, choices.parts());
    return new Opened(board, lines, controller, own);
  }

  private static @Nullable SourceTree tree(@Nullable InputFile controller) {
    return controller == null ? null : SourceTree.of(controller);
  }

  private @Nullable List<Shelf.Entry> read(@Nullable InputFile sheets, BoardChoices choices) {
    if (sheets == null) {
      return null;
    }
    try (Shelf.Reading reading =
        app.shelf(choices.pictures()).start(ProjectFiles.of(sheets).all())) {
      return reading.entries(Meter.NONE);
    }
  }

  /** A project's BOM is judged too. A design's is judged once it is saved, with its approvals. */
  private Result withBom(Result result, Opened files) {
    if (files.sheets() == null) {
      return result;
    }
    return files.bom() == null
        ? result.withAssembly()
        : result.and(
            BomChecks.check(
                files.bom(), app.parts(), List.of(), files.sheets().byText(files.bom())));
  }

  private Result run(Opened files, BoardChoices choices, Parts catalogue) {
    return run(files, choices, catalogue, catalogue::find, Map.of());
  }

  private Result run(
      Opened files,
      BoardChoices choices,
      Parts catalogue,
      Function<String, Revisions> find,
      Map<String, Revisions> refitted) {
    Board board = files.board();
    Bom lines = files.bom();
    OwnSheets own = files.sheets();
    SourceTree controller = files.controller();
    PixelBoardCheck check =
        PixelBoardCheck.run(
            lines == null ? board : BomValues.added(board, lines),
            new Identities(
                component ->
                    Optional.ofNullable(
                            refitted.get(component.designator().toUpperCase(Locale.ROOT)))
                        .map(part -> new Identity(part, Identity.By.CHOICE))
                        .or(() -> own == null ? Optional.empty() : own.identity(component)),
                catalogue::lookUp,
                own == null ? choices.parts() : own.otherChoices(),
                find),
            BoardOptions.parse(choices.rails()));
    List<Part> parts =
        check.circuit().parts().stream().flatMap(part -> part.all().stream()).toList();
    Result result = new Result(check, check.report(), parts);
    if (lines != null) {
      result = result.withRead(lines.notes(), BomRule.check(board, lines));
    }
    if (own != null) {
      result =
          result.withRead(
              new ProjectRead(board.file(), lines == null ? null : lines.file(), own.paths()),
              Stream.concat(own.findings().stream(), own.leftOver().stream()).toList());
    }
    return controller == null
        ? result
        : result.and(
            ControllerFit.run(
                check,
                choices.firmware(),
                (fitted, typed) -> {
                  Report report = app.benchRuns().check(controller, fitted, typed, "");
                  return own == null ? report : ProjectFirmware.withPaths(report, controller);
                }),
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
