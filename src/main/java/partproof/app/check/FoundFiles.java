package partproof.app.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.board.BoardChoices;
import partproof.check.Request;
import partproof.input.InputFile;
import partproof.pixel.controller.read.ProjectFirmware;
import partproof.project.Notes;
import partproof.project.ProjectBoard;
import partproof.project.ProjectBom;
import partproof.project.ProjectFiles;
import partproof.project.Shelf;
import partproof.report.Finding;
import partproof.sourcing.bom.Design;

/**
 * What a project's folder holds for the check of its board.
 *
 * @param controller a ZIP of the program that drives its LEDs
 * @param notes on the files that were taken or passed over
 */
record FoundFiles(
    ProjectBoard board,
    @Nullable InputFile bom,
    @Nullable InputFile controller,
    List<Shelf.Entry> sheets,
    List<Finding> notes) {

  /** The sheets take longest, so they are read while the rest is found. */
  static FoundFiles of(Request request, BoardChoices choices, Shelf shelf) {
    ProjectFiles files = request.file().opened(ProjectFiles::at, ProjectFiles::sent);
    List<Finding> notes = new ArrayList<>(Notes.links(files));
    try (Shelf.Reading sheets = shelf.start(Shelf.in(files))) {
      ProjectBoard board = ProjectBoard.in(files, request.text(Design.BOARD));
      InputFile bom =
          request.text(Design.BOM).isEmpty()
              ? new ProjectBom(board.board(), notes).in(files, choices.bom()).orElse(null)
              : files.named(request.text(Design.BOM)).read();
      InputFile controller =
          ProjectFirmware.in(files, request.text(Design.CONTROLLER), choices.firmware(), notes)
              .orElse(null);
      return new FoundFiles(board, bom, controller, sheets.entries(request.meter()), notes);
    }
  }
}
