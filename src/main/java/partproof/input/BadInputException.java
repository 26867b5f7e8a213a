package partproof.input;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;
import partproof.text.Text;

/** The user's file or request is unusable. The message is one line that names the cause. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Set<Message> notes = new LinkedHashSet<>();

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Something more that may explain the refusal. The same note is given once. */
  public void add(Message note) {
    notes.add(note);
  }

  @Override
  public @Nullable String getMessage() {
    return notes.isEmpty()
        ? super.getMessage()
        : Text.of(
            "input:bad_input_exception.with_notes", super.getMessage(), Message.clauses(notes));
  }

  /** {@code of} is what was counted, such as "cells". */
  public static BadInputException overLimit(String name, long limit, String of) {
    return new BadInputException(
        Text.of("input:bad_input_exception.more_than_limit", name, limit, of));
  }
}
