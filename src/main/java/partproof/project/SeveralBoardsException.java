package partproof.project;

import java.util.List;
import partproof.input.BadInputException;
import partproof.text.Message;
import partproof.text.Text;

/** Only a person can say which of a project's boards is meant. */
public final class SeveralBoardsException extends BadInputException {
  private static final long serialVersionUID = 1L;

  SeveralBoardsException(String project, List<String> boards) {
    super(
        Text.of(
            "project:several_boards_exception.several_boards_choose_one",
            project,
            Message.either(boards)));
  }
}
