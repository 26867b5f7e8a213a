package partproof.web.account;

import io.javalin.http.Context;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import partproof.account.AuditEntry;
import partproof.account.AuditKind;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.quantity.TypedTime;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Listing;
import partproof.web.http.Paging;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** The audit log, as a page and as JSON. */
public final class AuditRoutes implements Feature {
  private final Partproof app;

  public AuditRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/audit", Access.ADMINISTER, this::page);
    routes.get("/api/v1/audit", Access.ADMINISTER, this::json);
  }

  private AuditPage page(Context ctx) {
    String kind = Query.text(ctx, "kind");
    AuditEntry.Filter filter =
        new AuditEntry.Filter(
            Query.text(ctx, "user"),
            kind.isEmpty() ? null : AuditKind.named(kind),
            Query.text(ctx, "text"),
            day(ctx, "from"),
            day(ctx, "to"));
    Paging paging = Paging.of(ctx);
    long total = app.audit().count(filter);
    return new AuditPage(
        filter,
        app.audit().find(filter, paging.offset(), paging.limit()),
        total,
        paging.pager(ctx, paging.offset() + paging.limit() < total));
  }

  private void json(Context ctx) {
    AuditPage page = page(ctx);
    Replies.json(
        ctx,
        Listing.of(Paging.of(ctx), page.entries().stream().map(Json::tree).toList(), page.total()));
  }

  private static @Nullable LocalDate day(Context ctx, String name) {
    String text = Query.text(ctx, name);
    try {
      return text.isEmpty() ? null : TypedTime.anyDate(text, null);
    } catch (BadInputException e) {
      throw new BadInputException(
          Text.of("web.account:audit_routes.must_year_month_day", name, text), e);
    }
  }
}
