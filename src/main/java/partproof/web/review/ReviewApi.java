package partproof.web.review;

import io.javalin.http.Context;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.app.part.Extraction;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.review.Decision;
import partproof.review.Questions;
import partproof.review.Review;
import partproof.review.ReviewJson;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Reviewing as JSON. The review page writes through these routes too. */
public final class ReviewApi implements Feature {
  private final Partproof app;

  public ReviewApi(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get(
        "/api/v1/reviews/<part>",
        Access.READ,
        ctx -> Replies.json(ctx, ReviewJson.write(app.reviews().of(named(ctx)))));
    routes.post("/api/v1/reviews/<part>", Access.EDIT_PARTS, this::decide);
    routes.post("/api/v1/extractions/<part>", Access.EDIT_PARTS, this::extractAgain);
    routes.get("/api/v1/questions/<part>", Access.READ, this::questions);
  }

  private void decide(Context ctx) {
    Form form = Form.of(ctx);
    String user = Visit.of(ctx).user();
    Review review =
        form.text("action").equals("undo")
            ? app.reviews().undo(named(ctx), form.text("change"), user)
            : app.reviews().decide(named(ctx), decision(form), form.text("version"), user);
    Replies.json(ctx, ReviewJson.write(review));
  }

  private static Decision decision(Form form) {
    Decision.Action action =
        Stream.of(Decision.Action.values())
            .filter(known -> known.name().equalsIgnoreCase(form.text("action")))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(Text.of("web.review:review_api.form_field_action_must")));
    return new Decision(
        action,
        form.text("key"),
        form.text(action == Decision.Action.PICK ? "reading" : "value"),
        form.text("conditions"),
        form.text("reason"),
        form.isOn("sure"),
        form.text("reading"),
        form.text("variant"));
  }

  private void extractAgain(Context ctx) {
    Part part = named(ctx);
    Extraction extraction = Extraction.quiet(!Form.of(ctx).isOn("no-pictures"));
    Replies.json(
        ctx,
        ReviewJson.write(part, app.reviews().extractAgain(part, extraction, Visit.of(ctx).user())));
  }

  private void questions(Context ctx) {
    Part part = named(ctx);
    Replies.json(ctx, ReviewJson.write(part, Questions.about(part)));
  }

  private Part named(Context ctx) {
    return app.parts().find(ctx.pathParam("part")).chosen();
  }
}
