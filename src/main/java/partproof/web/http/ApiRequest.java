package partproof.web.http;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Refuses a field that no handler would see, as it would pass for one that was left out. */
final class ApiRequest {
  /** Javalin drops a value that it cannot decode. */
  private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** The description writes N for the number in a field such as {@code answer-3}. */
  private static final Pattern NUMBER = Pattern.compile("-\\d+$");

  private ApiRequest() {}

  static void check(Route route, Context ctx) {
    requireEncoded(Objects.requireNonNullElse(ctx.queryString(), ""));
    Stream<String> names = ctx.queryParamMap().keySet().stream();
    if (!route.method().equals(HandlerType.GET)) {
      names = Stream.concat(names, Form.of(ctx).names());
      if (!ctx.isMultipartFormData()) {
        requireEncoded(ctx.body());
      }
    }
    Set<String> known = ApiDescription.fields(route);
    names
        .filter(name -> !name.isEmpty() && !name.equals(Csrf.FIELD) && !known.contains(name))
        .filter(name -> !known.contains(NUMBER.matcher(name).replaceFirst("-N")))
        .findFirst()
        .ifPresent(
            name -> {
              throw new UnknownFieldException(name, known);
            });
  }

  private static void requireEncoded(String fields) {
    if (BAD_ESCAPE.matcher(fields).find()) {
      throw new BadInputException(Text.of("web.http:api_request.fields_not_url_encoded"));
    }
  }
}
