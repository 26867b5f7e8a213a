package partproof.web.buying;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.app.check.QuoteDeclaration;
import partproof.render.Table;
import partproof.report.SavedReport;
import partproof.sourcing.quote.Quote;
import partproof.sourcing.quote.QuoteTables;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Exports;
import partproof.web.http.Feature;
import partproof.web.http.Query;
import partproof.web.http.Routes;
import partproof.web.reports.ReportRoutes;

/** The order lists of a filed quote. */
public final class OrderRoutes implements Feature {
  private final Partproof app;

  public OrderRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/api/v1/reports/{id}/orders", Access.READ, this::order);
  }

  private void order(Context ctx) {
    SavedReport saved = ReportRoutes.find(app, ctx.pathParam("id"));
    String supplier = Query.text(ctx, "supplier");
    Table order =
        Stream.of(saved)
            .filter(it -> it.kind().equals(QuoteDeclaration.KIND))
            .flatMap(it -> QuoteTables.orders(Quote.of(it.report())).stream())
            .filter(table -> table.name().equalsIgnoreCase(supplier))
            .findFirst()
            .orElseThrow(
                () ->
                    new NotFoundResponse(
                        Text.of(
                            "web.buying:order_routes.report_no_order_supplier",
                            saved.id(),
                            supplier)));
    Exports.send(ctx, QuoteTables.fileName(order), () -> List.of(order));
  }
}
