package partproof.web.http;

import io.javalin.http.Context;
import java.util.Objects;
import partproof.input.BadInputException;
import partproof.text.Text;

/** The parameters after the question mark. */
public final class Query {
  private Query() {}

  /** Empty if it is absent. */
  public static String text(Context ctx, String name) {
    return Objects.requireNonNullElse(ctx.queryParam(name), "").strip();
  }

  public static int whole(Context ctx, String name, int least, int most, int ifAbsent) {
    String text = text(ctx, name);
    if (text.isEmpty()) {
      return ifAbsent;
    }
    if (!text.matches("\\d{1,18}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
      throw new BadInputException(
          Text.of("web.http:query.must_whole_number_from", name, least, most, text));
    }
    return Integer.parseInt(text);
  }
}
