package partproof.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import partproof.view.Links;

/** The kinds of answer that a handler gives. */
public final class Replies {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(ContentType.Html);

  private Replies() {}

  public static void page(Context ctx, Page page) {
    StringOutput html = new StringOutput();
    TEMPLATES.render(page.template(), Map.of("page", page, "visit", Visit.of(ctx)), html);
    text(ctx, "text/html; charset=utf-8", html.toString());
  }

  public static void json(Context ctx, JsonNode json) {
    text(ctx, "application/json", json + "\n");
  }

  /** JSON that is written already, in UTF-8. */
  public static void json(Context ctx, byte[] json) {
    send(ctx, "application/json", json);
  }

  /** After a form, so that reloading the next page does not send the form again. */
  public static void seeOther(Context ctx, String path) {
    ctx.redirect(path, HttpStatus.SEE_OTHER);
  }

  /** Always as an attachment: a user's file must never run as a page of this site. */
  public static void download(Context ctx, String name, byte[] content) {
    ctx.header("Content-Disposition", "attachment; filename*=UTF-8''" + Links.encode(name));
    ctx.contentType("application/octet-stream").result(content);
  }

  /**
   * A form's download leaves the page as it is, so a cookie tells site.js that the wait is over.
   */
  public static void endWait(Context ctx) {
    ctx.res().addHeader("Set-Cookie", "partproof-download=1; Path=/; Max-Age=60; SameSite=Strict");
  }

  /** A PDF that we made, as a download. The name has no extension. */
  public static void pdf(Context ctx, String name, byte[] content) {
    download(ctx, name + ".pdf", content);
    ctx.contentType("application/pdf");
  }

  private static void text(Context ctx, String type, String body) {
    send(ctx, type, body.getBytes(StandardCharsets.UTF_8));
  }

  private static void send(Context ctx, String type, byte[] body) {
    ctx.header(
        "Cache-Control",
        Visit.of(ctx).proof() == Visit.Proof.LOCAL ? "private, no-cache" : "no-store");
    ctx.contentType(type).result(body);
  }
}
