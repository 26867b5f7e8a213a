package partproof.web.controller;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.part.Part;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.advice.Compatibility;
import partproof.pixel.controller.advice.Suggestion;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;

/** From a part to the controllers and settings that suit it. */
public final class SuggestRoutes implements Feature {
  private static final int MAX_PARTS = 20;
  private final Partproof app;

  public SuggestRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/suggest", Access.READ, this::page);
    routes.get(
        "/api/v1/suggestion",
        Access.READ,
        ctx -> Replies.json(ctx, Json.tree(asked(ctx, parts(ctx), Query.text(ctx, "for")))));
    routes.get(
        "/api/v1/presets/<part>",
        Access.READ,
        ctx ->
            Replies.json(
                ctx,
                Listing.cut(
                    ctx,
                    Compatibility.of(
                        app.parts().find(ctx.pathParam("part")).chosen(), Query.text(ctx, "chip")),
                    Compatibility::toJson)));
  }

  private Page page(Context ctx) {
    List<Part> parts = parts(ctx);
    if (parts.isEmpty()) {
      return new SuggestFormPage(app.parts().numbers());
    }
    // A version belongs to one firmware.
    List<Suggestion> all =
        Suggestion.ofEveryFirmware(
            parts,
            ControllerOptions.parse(
                Map.of(
                    "strip-order",
                    Query.text(ctx, "strip-order"),
                    "chip",
                    SuggestPage.forAnyFirmware(Query.text(ctx, "chip")))));
    String firmware = Query.text(ctx, "for");
    return new SuggestPage(
        parts,
        app.parts().numbers(),
        typed(ctx),
        all,
        asked(ctx, parts, firmware.isEmpty() ? Suggestion.FIRMWARES.get(0) : firmware));
  }

  private static Suggestion asked(Context ctx, List<Part> parts, String firmware) {
    return Suggestion.of(parts, firmware, ControllerOptions.parse(typed(ctx)));
  }

  private static Map<String, String> typed(Context ctx) {
    return Stream.of("chip", "library-version", "strip-order", "pixels")
        .collect(Collectors.toMap(name -> name, name -> Query.text(ctx, name)));
  }

  private List<Part> parts(Context ctx) {
    List<String> names =
        ctx.queryParams("part").stream().filter(name -> !name.isBlank()).distinct().toList();
    if (names.size() > MAX_PARTS) {
      throw new BadInputException(
          Text.of("web.controller:suggest_routes.name_most_parts", MAX_PARTS));
    }
    return names.stream().map(name -> app.parts().find(name).chosen()).toList();
  }
}
