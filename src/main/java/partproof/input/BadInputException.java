package partproof.input;

/** The user's file or request is unusable. The message is one line that names the cause. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** {@code of} is what was counted, such as "cells". */
  public static BadInputException overLimit(String name, long limit, String of) {
    return new BadInputException(name + " has more than the limit of " + limit + " " + of);
  }
}
