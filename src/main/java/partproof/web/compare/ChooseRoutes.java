package partproof.web.compare;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import partproof.app.Partproof;
import partproof.app.sourcing.Choices;
import partproof.input.BadInputException;
import partproof.render.Format;
import partproof.sourcing.bom.Design;
import partproof.sourcing.choice.Choice;
import partproof.sourcing.choice.ChoiceJson;
import partproof.sourcing.choice.Need;
import partproof.view.sourcing.ChoicePaper;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Refusal;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** Choosing a part by a search, or in the place of another. */
final class ChooseRoutes implements Feature {
  private final Partproof app;

  ChooseRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/choose", Access.READ, this::page);
    routes.get("/api/v1/choice", Access.READ, this::fromApi);
  }

  private void page(Context ctx) {
    Need need = need(ctx);
    List<String> designs = app.designs().all().stream().map(Design::name).toList();
    try {
      // A link fills the form, and leaves the quantity to be asked for.
      ChoicePaper paper =
          ctx.queryParam("quantity") == null ? null : new ChoicePaper(new Choices(app).of(need));
      Replies.page(ctx, new ChoosePage(need, designs, paper, Refusal.NONE));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(Problem.of(e).status()), new ChoosePage(need, designs, null, Refusal.of(e)));
    }
  }

  private void fromApi(Context ctx) {
    Need need = need(ctx);
    Choice choice = new Choices(app).of(need);
    String format = Query.text(ctx, "format").toLowerCase(Locale.ROOT);
    if (format.isEmpty()) {
      Replies.json(ctx, ChoiceJson.write(choice));
    } else if (format.equals("pdf")) {
      Replies.pdf(ctx, "choice", new ChoicePaper(choice).file(need, format));
    } else {
      String name = "choice." + Format.named(format).extension();
      Replies.download(ctx, name, new ChoicePaper(choice).file(need, format));
    }
  }

  private static Need need(Context ctx) {
    return new Need(
        Query.text(ctx, "q"),
        Query.text(ctx, "part"),
        Query.text(ctx, "design"),
        Query.text(ctx, "quantity"),
        Query.text(ctx, "currency"),
        Query.text(ctx, "for"));
  }
}
