package partproof.web.floor;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.tracking.TrackerSettings;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** The page of the site's settings. */
final class SettingsRoutes implements Feature {
  private static final String PATH = "/reels/settings";

  private final Partproof app;

  SettingsRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page(
        PATH,
        Access.READ,
        ctx ->
            new SettingsPage(
                new Fields(app.reels().settings().typed()), ctx.queryParam("saved") != null, ""));
    routes.post(PATH, Access.SET_PROCESS, this::save);
  }

  private void save(Context ctx) {
    Fields fields = Fields.of(Form.of(ctx), TrackerSettings.FIELDS);
    try {
      app.reels().saveSettings(fields.values(), Visit.of(ctx).user());
      Replies.seeOther(ctx, PATH + "?saved=1");
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          new SettingsPage(fields, false, Problem.of(e).message()));
    }
  }
}
