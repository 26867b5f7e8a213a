package partproof.web.http;

import io.javalin.http.Context;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Where people reach a server that stands behind a proxy: {@code https://parts.example.com}. */
public record PublicUrl(String origin, String host) {
  public static PublicUrl parse(String text) {
    Matcher url =
        Pattern.compile("(https?)://([a-z0-9._-]+|\\[[0-9a-f:]+])(:\\d{1,5})?/?")
            .matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!url.matches()) {
      throw new BadInputException(Text.of("web.http:public_url.public_url_must_like", text));
    }
    String usual = url.group(1).equals("https") ? ":443" : ":80";
    String port = url.group(3) == null || url.group(3).equals(usual) ? "" : url.group(3);
    return new PublicUrl(url.group(1) + "://" + url.group(2) + port, url.group(2));
  }

  /** For a link that leaves the browser, as on a label. It has no closing slash. */
  public static String of(Context ctx) {
    PublicUrl given = ctx.attribute(PublicUrl.class.getName());
    return given != null
        ? given.origin()
        : (Client.usesTls(ctx) ? "https://" : "http://") + ctx.host();
  }

  void attachTo(Context ctx) {
    ctx.attribute(PublicUrl.class.getName(), this);
  }
}
