package partproof.web.floor;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.reel.Scans;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.tracking.EventFields;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelData;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Scanning, receiving a reel, and correcting what it was received with. */
final class ReceiveRoutes implements Feature {
  private record Scanned(
      @Nullable Long reel, Map<String, String> fields, List<String> notes, List<Long> alike) {}

  private static final List<String> NAMES =
      Stream.concat(ReelData.FIELDS.stream(), Stream.of("sealed", "key", "reason")).toList();

  private final Partproof app;
  private final Scans scans;

  ReceiveRoutes(Partproof app) {
    this.app = app;
    scans = new Scans(app);
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/reels/receive", Access.READ, this::scan);
    routes.post("/reels/receive", Access.TRACK_REELS, this::receive);
    routes.page("/reels/{id}/data", Access.READ, this::amendForm);
    routes.post("/reels/{id}/data", Access.TRACK_REELS, this::amend);
    routes.get("/api/v1/scan", Access.READ, this::scanFromApi);
  }

  private void scan(Context ctx) {
    String code = Query.text(ctx, "code");
    if (code.isEmpty()) {
      Replies.page(ctx, form(Fields.NONE, ""));
      return;
    }
    try {
      Scans.Scan scan = scans.read(code);
      JudgedReel reel = scan.reel();
      if (reel != null) {
        Replies.seeOther(ctx, Links.reel(reel.id()));
        return;
      }
      Fields fields = new Fields(scan.fields());
      Replies.page(
          ctx, new ReceivePage(fields, scan.notes(), scan.alike(), app.parts().numbers(), ""));
    } catch (BadInputException e) {
      Replies.page(ctx.status(Problem.of(e).status()), form(Fields.NONE, Problem.of(e).message()));
    }
  }

  private void scanFromApi(Context ctx) {
    Scans.Scan scan = scans.read(Query.text(ctx, "code"));
    Long reel = scan.reel() == null ? null : Long.valueOf(scan.reel().id());
    List<Long> alike = scan.alike().stream().map(JudgedReel::id).toList();
    Replies.json(
        ctx, Json.tree(new Scanned(reel, new TreeMap<>(scan.fields()), scan.notes(), alike)));
  }

  private void receive(Context ctx) {
    Fields fields = Fields.of(Form.of(ctx), NAMES);
    try {
      Instant sealed =
          EventFields.sealed(fields.get("sealed"), app.reels().settings().site().zone());
      ReelData data = ReelData.BLANK.with(fields.values());
      FloorRoutes.show(
          ctx, app.reels().receive(data, sealed, fields.get("key"), Visit.of(ctx).user()));
    } catch (BadInputException e) {
      // With a new key: the old one may be spent on another reel.
      Fields again =
          Fields.of(Form.of(ctx), NAMES.stream().filter(name -> !name.equals("key")).toList());
      Replies.page(ctx.status(Problem.of(e).status()), form(again, Problem.of(e).message()));
    }
  }

  private Page form(Fields fields, String error) {
    return new ReceivePage(fields, List.of(), List.of(), app.parts().numbers(), error);
  }

  private Page amendForm(Context ctx) {
    JudgedReel reel = FloorRoutes.reel(app, ctx);
    return new AmendPage(reel, new Fields(reel.data().typed()), app.parts().numbers(), "");
  }

  private void amend(Context ctx) {
    JudgedReel reel = FloorRoutes.reel(app, ctx);
    Fields fields = Fields.of(Form.of(ctx), NAMES);
    try {
      FloorRoutes.show(
          ctx,
          app.reels()
              .amend(reel.id(), fields.values(), fields.get("reason"), Visit.of(ctx).user()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(Problem.of(e).status()),
          new AmendPage(reel, fields, app.parts().numbers(), Problem.of(e).message()));
    }
  }
}
