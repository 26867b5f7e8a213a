package partproof.web.review;

import io.javalin.http.Context;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.datasheet.view.PagePictures;
import partproof.datasheet.view.SheetView;
import partproof.input.InputFile;
import partproof.input.pdf.PdfFile;
import partproof.part.Evidence;
import partproof.part.Part;
import partproof.part.Place;
import partproof.review.Review;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Page;
import partproof.web.http.Query;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** The review page, the pictures of its PDF, and the questions for the vendor. */
public final class ReviewRoutes implements Feature {
  private final Partproof app;
  private final PagePictures pictures = new PagePictures();

  public ReviewRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/review/<part>", Access.READ, this::review);
    routes.page("/review-values/<part>", Access.READ, this::values);
    routes.get("/pages/<part>", Access.READ, this::picture);
    routes.get("/api/v1/pages/<part>", Access.READ, this::picture);
    routes.page("/questions/<part>", Access.READ, ctx -> new QuestionsPage(named(ctx)));
  }

  private ValuesPane values(Context ctx) {
    Part part = named(ctx);
    return new ValuesPane(app.reviews().of(part), app.revisions().toReview(part));
  }

  private Page review(Context ctx) {
    ValuesPane values = values(ctx);
    Review review = values.review();
    Set<Place> cited =
        review.log().extracted().parameters().stream()
            .flatMap(parameter -> parameter.readings().stream())
            .flatMap(reading -> reading.evidence().stream())
            .map(Evidence::place)
            .collect(Collectors.toSet());
    Optional<InputFile> file = app.documents().find(review.part().source());
    return new ReviewPage(
        values, file.isPresent(), file.map(f -> SheetView.of(f, cited)).orElse(SheetView.NONE));
  }

  private void picture(Context ctx) {
    Part part = named(ctx);
    int page = Query.whole(ctx, "page", 1, PdfFile.MAX_PAGES, 1);
    byte[] png = pictures.png(part.source().sha256(), page, () -> app.documents().original(part));
    if (!Visit.of(ctx).loggedIn()) {
      ctx.header("Cache-Control", "private, max-age=600");
    }
    ctx.contentType("image/png").result(png);
  }

  private Part named(Context ctx) {
    return app.parts().find(ctx.pathParam("part")).chosen();
  }
}
