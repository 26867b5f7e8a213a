package partproof.web.http;

import partproof.input.BadFieldException;
import partproof.input.BadInputException;

/**
 * Why a form was refused.
 *
 * @param field the one at fault; empty if it is the form as a whole
 */
public record Refusal(String message, String field) {
  public static final Refusal NONE = new Refusal("", "");

  public static Refusal of(BadInputException e) {
    return new Refusal(Problem.of(e).message(), BadFieldException.fieldOf(e));
  }

  /** What to show at this field; mostly nothing. */
  public String at(String name) {
    return name.equals(field) ? message : "";
  }

  /** What to show above the form. */
  public String general() {
    return at("");
  }
}
