package partproof.web.reflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.input.ConflictException;
import partproof.input.Version;
import partproof.reflow.Paste;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Paging;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Listing, storing, changing and removing solder pastes. */
final class PasteRoutes implements Feature {
  private final Partproof app;

  PasteRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/pastes", Access.READ, this::page);
    routes.post("/pastes", Access.SET_PROCESS, this::fromPage);
    routes.get("/api/v1/pastes", Access.READ, this::list);
    routes.post(
        "/api/v1/pastes",
        Access.SET_PROCESS,
        ctx -> {
          Paging.check(ctx);
          change(ctx, Form.of(ctx));
          list(ctx);
        });
  }

  private Page page(Context ctx) {
    String name = Query.text(ctx, "name");
    Map<String, String> typed = name.isEmpty() ? Map.of() : app.pastes().named(name).typed();
    return new PastesPage(app.pastes().all(), name, typed, Version.of(typed), "");
  }

  private void list(Context ctx) {
    Replies.json(ctx, Listing.cut(ctx, app.pastes().all(), PasteRoutes::json));
  }

  private static ObjectNode json(List<Paste> pastes) {
    ObjectNode json = Paste.json(pastes);
    for (int i = 0; i < pastes.size(); i++) {
      ((ObjectNode) json.path("items").path(i)).put("version", Version.of(pastes.get(i).typed()));
    }
    return json;
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    try {
      change(ctx, form);
      Replies.seeOther(ctx, "/pastes");
    } catch (BadInputException e) {
      String version =
          e instanceof ConflictException
              ? app.pastes().version(form.text("name"))
              : form.text("version");
      Replies.page(
          ctx.status(Problem.of(e).status()),
          new PastesPage(
              app.pastes().all(),
              form.text("name"),
              sent(ctx, form),
              version,
              Problem.of(e).message()));
    }
  }

  private void change(Context ctx, Form form) {
    if (form.text("remove").isEmpty()) {
      app.pastes()
          .save(form.text("name"), sent(ctx, form), form.text("version"), Visit.of(ctx).user());
    } else {
      app.pastes().remove(form.text("remove"));
    }
  }

  /** A field that was not sent stays as it is; one that was sent empty is removed. */
  private static Map<String, String> sent(Context ctx, Form form) {
    return Paste.NAMES.stream()
        .filter(name -> ctx.formParam(name) != null || ctx.queryParam(name) != null)
        .collect(Collectors.toMap(name -> name, form::text));
  }
}
