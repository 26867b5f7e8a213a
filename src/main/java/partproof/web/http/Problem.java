package partproof.web.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpException;
import partproof.account.LoginException;
import partproof.app.imports.MissingNumberException;
import partproof.app.part.UnknownPartException;
import partproof.input.BadInputException;
import partproof.input.ConflictException;
import partproof.input.UnknownRecordException;
import partproof.review.ImplausibleValueException;
import partproof.review.StaleReviewException;
import partproof.store.StoreException;
import partproof.text.Text;
import partproof.tracking.WaiverNeededException;

/**
 * Why a request was not served.
 *
 * @param code a stable name for scripts to test
 * @param suggestions parts that may have been meant
 */
public record Problem(HttpStatus status, String code, String message, List<String> suggestions)
    implements Page {
  public static Problem of(Exception e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnknownPartException unknown) {
      return new Problem(HttpStatus.NOT_FOUND, "unknown_part", message, unknown.suggestions());
    }
    if (e instanceof MissingNumberException) {
      return new Problem(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "missing_mpn",
          Text.of("web.http:problem.sheet_gives_no_part"),
          List.of());
    }
    if (e instanceof LoginException login) {
      return of(
          login.isThrottled() ? HttpStatus.TOO_MANY_REQUESTS : HttpStatus.UNAUTHORIZED, message);
    }
    if (e instanceof WaiverNeededException) {
      return new Problem(HttpStatus.CONFLICT, "waiver_needed", message, List.of());
    }
    if (e instanceof UnknownRecordException) {
      return of(HttpStatus.NOT_FOUND, message);
    }
    if (e instanceof StaleReviewException || e instanceof ConflictException) {
      return of(HttpStatus.CONFLICT, message);
    }
    if (e instanceof ImplausibleValueException) {
      return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, "implausible", message, List.of());
    }
    if (e instanceof UnknownFieldException) {
      return new Problem(HttpStatus.BAD_REQUEST, "unknown_field", message, List.of());
    }
    if (e instanceof BadInputException) {
      return new Problem(HttpStatus.BAD_REQUEST, "bad_input", message, List.of());
    }
    if (e instanceof HttpResponseException http) {
      return of(HttpStatus.forStatus(http.getStatus()), message);
    }
    if (e instanceof HttpException http) {
      return of(
          HttpStatus.forStatus(http.getCode()),
          Text.of("web.http:problem.request_malformed", http.getReason()));
    }
    if (e instanceof StoreException) {
      return of(HttpStatus.SERVICE_UNAVAILABLE, message);
    }
    return internal();
  }

  static Problem internal() {
    return of(
        HttpStatus.INTERNAL_SERVER_ERROR, Text.of("web.http:problem.internal_error_server_log"));
  }

  public static Problem of(HttpStatus status, String message) {
    String code =
        status == HttpStatus.BAD_REQUEST ? "bad_input" : status.name().toLowerCase(Locale.ROOT);
    return new Problem(status, code, message, List.of());
  }

  public ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("error", message).put("code", code);
    if (!suggestions.isEmpty()) {
      suggestions.forEach(json.putArray("suggestions")::add);
    }
    return json;
  }

  @Override
  public String template() {
    return "problem.jte";
  }
}
