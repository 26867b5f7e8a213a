package partproof.web.home;

import partproof.app.Partproof;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Routes;

/** The home page. */
public final class HomeRoutes implements Feature {
  private static final int SHOWN = 8;

  private final Partproof app;

  public HomeRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page(
        "/",
        Access.READ,
        ctx -> new HomePage(app.parts().list("", 0, SHOWN), app.reports().newest(0, SHOWN)));
  }
}
