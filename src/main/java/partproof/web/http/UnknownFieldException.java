package partproof.web.http;

import java.util.Set;
import partproof.input.BadInputException;
import partproof.text.Text;

/** An API request has a field that its route does not take. */
final class UnknownFieldException extends BadInputException {
  private static final long serialVersionUID = 1;

  UnknownFieldException(String name, Set<String> known) {
    super(
        Text.of(
            "web.http:unknown_field_exception.there_no_field_request",
            "%.40s".formatted(name.replaceAll("\\p{Cc}", " ")),
            known.isEmpty() ? Text.of("web.http:unknown_field_exception.none") : known));
  }
}
