package partproof.web.http;

import io.javalin.http.Context;
import java.util.List;
import java.util.function.Supplier;
import partproof.render.Format;
import partproof.render.Table;

/** Tables as a download. The {@code common/export} template makes the links. */
public final class Exports {
  private Exports() {}

  /** Whether the query names a {@code format}. */
  public static boolean wanted(Context ctx) {
    return !Query.text(ctx, "format").isEmpty();
  }

  /** In the query's {@code format}, by default as a workbook. The name has no extension. */
  public static void send(Context ctx, String name, Supplier<List<Table>> tables) {
    Format format = wanted(ctx) ? Format.named(Query.text(ctx, "format")) : Format.XLSX;
    // Written out first, so that a failure is an error page and never a file that is cut short.
    Replies.download(ctx, name + "." + format.extension(), format.bytes(tables));
  }
}
