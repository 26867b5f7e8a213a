package partproof.app.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.input.SecretFiles;
import partproof.sourcing.bom.Design;

/**
 * The files of a board check. The board is null only where a saved design has it.
 *
 * @param sheets a ZIP of a project's own datasheets; null unless the files came from a project
 */
public record BoardInputs(
    @Nullable InputFile board,
    @Nullable InputFile bom,
    @Nullable InputFile controller,
    @Nullable InputFile sheets) {
  public static final BoardInputs NONE = new BoardInputs(null, null, null);

  public BoardInputs(
      @Nullable InputFile board, @Nullable InputFile bom, @Nullable InputFile controller) {
    this(board, bom, controller, null);
  }

  /**
   * By their kinds in a design, the board first. The store keeps a report's last file private as
   * the controller's.
   */
  public Map<String, InputFile> byKind() {
    Map<String, InputFile> files = new LinkedHashMap<>();
    Optional.ofNullable(board).ifPresent(file -> files.put(Design.BOARD, file));
    Optional.ofNullable(bom).ifPresent(file -> files.put(Design.BOM, file));
    Optional.ofNullable(sheets).ifPresent(file -> files.put(Design.SHEETS, file));
    Optional.ofNullable(controller).ifPresent(file -> files.put(Design.CONTROLLER, file));
    return files;
  }

  /** As they may be kept. */
  public BoardInputs withoutSecrets() {
    return new BoardInputs(
        board, bom, controller == null ? null : SecretFiles.cleared(controller), sheets);
  }

  public BoardInputs withoutController() {
    return new BoardInputs(board, bom, null, sheets);
  }

  /** These files, and the earlier ones where these have none. */
  BoardInputs over(BoardInputs saved) {
    return new BoardInputs(
        board == null ? saved.board : board,
        bom == null ? saved.bom : bom,
        controller == null ? saved.controller : controller,
        sheets == null ? saved.sheets : sheets);
  }
}
