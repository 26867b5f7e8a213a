package partproof.web.account;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.account.Role;
import partproof.account.User;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Client;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** An admin's view of the users, as a page and as JSON. */
public final class UserRoutes implements Feature {
  private final Partproof app;

  public UserRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    Access admin = Access.ADMINISTER;
    routes.page("/users", admin, ctx -> page(ctx, "", "", ""));
    routes.post("/users", admin, ctx -> fromPage(ctx, this::add));
    routes.post("/users/{name}", admin, ctx -> fromPage(ctx, this::change));
    routes.get(
        "/api/v1/users",
        admin,
        ctx -> Replies.json(ctx, Listing.of(ctx, app.accounts().all(), Json::tree)));
    routes.post(
        "/api/v1/users",
        admin,
        ctx -> Replies.json(ctx.status(HttpStatus.CREATED), Json.tree(add(ctx))));
    routes.post("/api/v1/users/{name}", admin, ctx -> Replies.json(ctx, Json.tree(change(ctx))));
  }

  private Page page(Context ctx, String name, String role, String error) {
    return new UsersPage(
        app.accounts().all(),
        app.accounts().tokens(),
        name,
        role,
        !Query.text(ctx, "saved").isEmpty(),
        error);
  }

  private void fromPage(Context ctx, Function<Context, User> action) {
    Form form = Form.of(ctx);
    try {
      User user = action.apply(ctx);
      boolean steppedDown = user.name().equals(Visit.of(ctx).user()) && user.role() != Role.ADMIN;
      Replies.seeOther(ctx, steppedDown ? "/account" : "/users?saved=1");
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          page(ctx, form.text("name"), form.text("role"), Problem.of(e).message()));
    }
  }

  private User add(Context ctx) {
    Form form = Form.of(ctx);
    return app.accounts()
        .add(
            form.text("name"),
            Role.named(form.text("role")),
            form.verbatim("password"),
            Client.actor(ctx));
  }

  private User change(Context ctx) {
    Form form = Form.of(ctx);
    String name = ctx.pathParam("name");
    String role = form.text("role");
    String password = form.verbatim("password");
    String disabled = form.text("disabled");
    if (Stream.of(role, password, disabled).filter(field -> !field.isEmpty()).count() != 1) {
      throw new BadInputException(Text.of("web.account:user_routes.send_exactly_one_role"));
    }
    if (!role.isEmpty()) {
      return app.accounts().setRole(name, Role.named(role), Client.actor(ctx));
    }
    if (!password.isEmpty()) {
      return app.accounts().setPassword(name, password, Client.actor(ctx));
    }

    return app.accounts().setDisabled(name, form.isOn("disabled"), Client.actor(ctx));
  }
}
