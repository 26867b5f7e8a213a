package partproof.app.part;

import java.util.List;
import partproof.input.BadInputException;

/** The catalogue has no such part or revision. The message names the nearest. */
public final class UnknownPartException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final List<String> suggestions;

  UnknownPartException(String message, List<String> suggestions) {
    super(message);
    this.suggestions = List.copyOf(suggestions);
  }

  /** References that do exist, the nearest first; may be empty. */
  public List<String> suggestions() {
    return suggestions;
  }
}
