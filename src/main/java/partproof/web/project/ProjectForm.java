package partproof.web.project;

import gg.jte.Content;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.check.Input;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.project.ProjectBoard;
import partproof.project.ProjectFiles;
import partproof.sourcing.bom.Design;
import partproof.web.check.DeclaredFields;
import partproof.web.check.Filled;
import partproof.web.check.FormHook;

/** Takes a dropped folder, and asks which board is meant where it has several. */
public final class ProjectForm implements FormHook {
  @Override
  public Map<String, Content> markup(Filled filled) {
    List<String> boards = boards(filled);
    Map<String, Content> markup = new HashMap<>();
    markup.put(
        Input.MAIN,
        DeclaredFields.markup(
            "project/boards.jte", Map.of("boards", boards, "chosen", filled.text(Design.BOARD))));
    if (!boards.isEmpty()) {
      markup.put(Design.BOARD, out -> {});
    }
    return markup;
  }

  /** Empty unless there is a choice. */
  private static List<String> boards(Filled filled) {
    InputFile zip = filled.files().get(Input.MAIN);
    try {
      List<ProjectBoard> boards =
          zip == null ? List.of() : ProjectBoard.all(ProjectFiles.sent(zip));
      return boards.size() < 2 ? List.of() : boards.stream().map(ProjectBoard::path).toList();
    } catch (BadInputException shownAsTheFormsError) {
      return List.of();
    }
  }
}
