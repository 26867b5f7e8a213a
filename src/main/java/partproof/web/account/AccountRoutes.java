package partproof.web.account;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import partproof.account.LoginException;
import partproof.account.Role;
import partproof.account.Token;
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
import partproof.web.http.SiteCookie;
import partproof.web.http.Visit;

/** One's own password and API tokens, as a page and as JSON. */
public final class AccountRoutes implements Feature {
  /** {@code login} is false while there are no users. */
  record Account(String name, Role role, boolean login) {}

  private final Partproof app;

  public AccountRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    Access own = Access.OWN_ACCOUNT;
    routes.page("/account", own, ctx -> page(ctx, null, ""));
    routes.post("/account/password", own, fromPage(this::changePasswordFromPage));
    routes.post("/account/tokens", own, fromPage(this::issueFromPage));
    routes.post("/account/tokens/{id}/revocation", own, fromPage(this::revokeFromPage));
    routes.get("/api/v1/account", own, AccountRoutes::describe);
    routes.post(
        "/api/v1/account/password", own, ctx -> Replies.json(ctx, Json.tree(changePassword(ctx))));
    routes.get(
        "/api/v1/tokens",
        own,
        ctx -> Replies.json(ctx, Listing.of(ctx, revocable(ctx), Json::tree)));
    routes.post("/api/v1/tokens", own, this::issueFromApi);
    routes.post(
        "/api/v1/tokens/{id}/revocation", own, ctx -> Replies.json(ctx, Json.tree(revoke(ctx))));
  }

  private Page page(Context ctx, Token.@Nullable Issued issued, String error) {
    return new AccountPage(own(ctx), issued, !Query.text(ctx, "changed").isEmpty(), error);
  }

  private Handler fromPage(Consumer<Context> action) {
    return ctx -> {
      try {
        action.accept(ctx);
      } catch (BadInputException | LoginException e) {
        Problem problem = Problem.of(e);
        Replies.page(ctx.status(problem.status()), page(ctx, null, problem.message()));
      }
    };
  }

  private static void describe(Context ctx) {
    Visit visit = Visit.of(ctx);
    Replies.json(
        ctx,
        Json.tree(
            new Account(visit.user(), Objects.requireNonNull(visit.role()), visit.loggedIn())));
  }

  private void changePasswordFromPage(Context ctx) {
    Form form = Form.of(ctx);
    if (!form.verbatim("password").equals(form.verbatim("again"))) {
      throw new BadInputException(Text.of("web.account:account_routes.two_new_passwords_differ"));
    }
    String name = changePassword(ctx).name();
    LoginRoutes.open(ctx, app.logins(), name, form.verbatim("password"), app.logins().pass(name));
    Replies.seeOther(ctx, "/account?changed=1");
  }

  private User changePassword(Context ctx) {
    Form form = Form.of(ctx);
    return app.logins()
        .changePassword(
            Client.actor(ctx),
            form.verbatim("current"),
            form.verbatim("password"),
            SiteCookie.PASS.read(ctx));
  }

  private void issueFromPage(Context ctx) {
    Token.Issued issued =
        app.accounts().addTokenOnce(issuer(ctx), Form.of(ctx).text("label"), Client.actor(ctx));
    Replies.page(ctx, page(ctx, issued, ""));
  }

  private void issueFromApi(Context ctx) {
    Token.Issued issued =
        app.accounts().addToken(issuer(ctx), Form.of(ctx).text("label"), Client.actor(ctx));
    Replies.json(ctx.status(HttpStatus.CREATED), Json.tree(issued));
  }

  private static String issuer(Context ctx) {
    Visit visit = Visit.of(ctx);
    if (visit.proof() == Visit.Proof.TOKEN) {
      // Otherwise revoking a leaked token would not be enough.
      throw new BadInputException(Text.of("web.account:account_routes.token_cannot_make_another"));
    }
    return visit.user();
  }

  private void revokeFromPage(Context ctx) {
    Replies.seeOther(ctx, revoke(ctx).user().equals(Visit.of(ctx).user()) ? "/account" : "/users");
  }

  private Token revoke(Context ctx) {
    return app.accounts().revoke(ctx.pathParam("id"), revocable(ctx), Client.actor(ctx));
  }

  private List<Token> revocable(Context ctx) {
    return Visit.of(ctx).may(Access.ADMINISTER) ? app.accounts().tokens() : own(ctx);
  }

  private List<Token> own(Context ctx) {
    String user = Visit.of(ctx).user();
    return app.accounts().tokens().stream().filter(token -> token.user().equals(user)).toList();
  }
}
