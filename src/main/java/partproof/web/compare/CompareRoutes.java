package partproof.web.compare;

import io.javalin.http.Context;
import java.util.List;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.render.pdf.Paper;
import partproof.sourcing.compare.Comparison;
import partproof.sourcing.compare.ComparisonJson;
import partproof.sourcing.compare.ComparisonTables;
import partproof.sourcing.compare.RevisionChanges;
import partproof.sourcing.compare.Substitution;
import partproof.view.sourcing.ComparisonPdf;
import partproof.web.http.Access;
import partproof.web.http.Exports;
import partproof.web.http.Feature;
import partproof.web.http.Listing;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Refusal;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** The comparison, the substitutes of a part and the changes between its sheets. */
public final class CompareRoutes implements Feature {
  private static final int DEFAULT_SUBSTITUTES = 30;
  private static final int MAX_SUBSTITUTES = 200;

  private final Partproof app;

  public CompareRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    new ChooseRoutes(app).addTo(routes);
    routes.get("/compare", Access.READ, this::compare);
    routes.page(
        "/substitutes/<part>",
        Access.READ,
        ctx -> new SubstitutesPage(part(ctx), substitutes(ctx)));
    routes.page("/changes/<part>", Access.READ, ctx -> new ChangesPage(changes(ctx)));
    routes.get("/api/v1/comparison", Access.READ, this::compareFromApi);
    routes.get("/api/v1/comparison/pdf", Access.READ, this::pdf);
    routes.get(
        "/api/v1/substitutes/<part>",
        Access.READ,
        ctx ->
            Replies.json(
                ctx,
                Listing.cut(
                    ctx,
                    app.substitutes().of(part(ctx), MAX_SUBSTITUTES),
                    ComparisonJson::ranking)));
    routes.get(
        "/api/v1/changes/<part>",
        Access.READ,
        ctx -> Replies.json(ctx, ComparisonJson.write(changes(ctx))));
  }

  private void compare(Context ctx) {
    if (Exports.wanted(ctx)) {
      export(ctx);
      return;
    }
    List<String> names = names(ctx);
    String quantity = Query.text(ctx, "quantity");
    String currency = Query.text(ctx, "currency");
    boolean onlyDifferences = Query.text(ctx, "rows").equals("differences");
    try {
      List<Part> parts = parts(ctx);
      Replies.page(
          ctx,
          new ComparePage(
              names,
              parts.size() < 2 ? null : comparison(ctx, parts),
              quantity,
              currency,
              onlyDifferences,
              Refusal.NONE));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(Problem.of(e).status()),
          new ComparePage(names, null, quantity, currency, onlyDifferences, Refusal.of(e)));
    }
  }

  private void compareFromApi(Context ctx) {
    if (Exports.wanted(ctx)) {
      export(ctx);
    } else {
      Replies.json(ctx, ComparisonJson.write(comparison(ctx, parts(ctx))));
    }
  }

  private void export(Context ctx) {
    Comparison comparison = comparison(ctx, parts(ctx));
    Exports.send(ctx, "comparison", () -> ComparisonTables.of(comparison));
  }

  private void pdf(Context ctx) {
    Comparison comparison = comparison(ctx, parts(ctx));
    String user = Visit.of(ctx).user();
    Replies.pdf(
        ctx,
        "comparison",
        Paper.bytes(() -> ComparisonPdf.of(comparison, comparison.report(), user)));
  }

  private Comparison comparison(Context ctx, List<Part> parts) {
    return app.offers().compare(parts, Query.text(ctx, "quantity"), Query.text(ctx, "currency"));
  }

  private static List<String> names(Context ctx) {
    return ctx.queryParams("part").stream()
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .limit(Comparison.MAX_PARTS + 1)
        .toList();
  }

  private List<Part> parts(Context ctx) {
    return names(ctx).stream().map(name -> app.parts().findOrDecode(name).chosen()).toList();
  }

  private Part part(Context ctx) {
    return app.parts().find(ctx.pathParam("part")).chosen();
  }

  private List<Substitution> substitutes(Context ctx) {
    return app.substitutes()
        .of(part(ctx), Query.whole(ctx, "limit", 1, MAX_SUBSTITUTES, DEFAULT_SUBSTITUTES));
  }

  private RevisionChanges changes(Context ctx) {
    return app.substitutes().changes(ctx.pathParam("part"), Query.text(ctx, "to"));
  }
}
