package partproof.web.floor;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.moisture.EventKind;
import partproof.text.Message;
import partproof.text.Text;
import partproof.tracking.Bookkeeper;
import partproof.tracking.JudgedReel;
import partproof.tracking.Recorded;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackerFields;
import partproof.tracking.WaiverNeededException;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Recording and correcting events, with the questions that come first. */
final class EventRoutes implements Feature {
  private record Warnings(List<Message> warnings) {}

  private final Partproof app;

  EventRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/reels/{id}/events", Access.READ, ctx -> form(ctx, null));
    routes.post("/reels/{id}/events", Access.TRACK_REELS, ctx -> take(ctx, null));
    routes.page("/reels/{id}/events/{entry}", Access.READ, ctx -> form(ctx, entry(ctx)));
    routes.post("/reels/{id}/events/{entry}", Access.TRACK_REELS, ctx -> take(ctx, entry(ctx)));
    routes.get("/api/v1/reels/{id}/bake", Access.READ, this::bake);
  }

  private void bake(Context ctx) {
    Double celsius = TrackerFields.celsius(Query.text(ctx, "temperature"));
    if (celsius == null) {
      throw new BadInputException(Text.of("web.floor:event_routes.bake_needs_temperature"));
    }
    Replies.json(
        ctx, Json.tree(new Warnings(FloorRoutes.reel(app, ctx).check().bakeWarnings(celsius))));
  }

  private ReelEntry entry(Context ctx) {
    return Bookkeeper.event(FloorRoutes.reel(app, ctx).reel(), FloorRoutes.number(ctx, "entry"));
  }

  private Page form(Context ctx, @Nullable ReelEntry entry) {
    JudgedReel reel = FloorRoutes.reel(app, ctx);
    Fields fields =
        entry == null
            ? new Fields(Map.of("event", Query.text(ctx, "event")))
            : EventForm.of(entry.requireEvent(), reel.site());
    return new EventPage(reel, entry, fields, Choices.of(app), List.of(), false, "");
  }

  private void take(Context ctx, @Nullable ReelEntry entry) {
    JudgedReel reel = FloorRoutes.reel(app, ctx);
    Fields fields =
        new Fields(Visit.of(ctx).signed(Fields.of(Form.of(ctx), EventForm.NAMES).values()));
    String user = Visit.of(ctx).user();
    try {
      Recorded recorded;
      if (entry != null) {
        ReportedEvent right =
            fields.get("strike").isEmpty() ? corrected(entry, fields, reel) : null;
        recorded = app.reels().correct(reel.id(), entry.id(), right, fields.get("reason"), user);
      } else {
        ReportedEvent event = EventForm.read(fields, reel.site());
        List<Message> warnings = unreadWarnings(reel, event, fields);
        if (!warnings.isEmpty()) {
          Replies.page(
              ctx.status(HttpStatus.CONFLICT),
              new EventPage(reel, null, fields, Choices.of(app), warnings, false, ""));
          return;
        }
        recorded = app.reels().record(reel.id(), event, fields.get("key"), user);
      }
      FloorRoutes.show(ctx, recorded);
    } catch (BadInputException e) {
      Problem problem = Problem.of(e);
      boolean waiver = e instanceof WaiverNeededException || EventForm.hasWaiver(fields);
      Replies.page(
          ctx.status(problem.status()),
          new EventPage(
              reel, entry, fields, Choices.of(app), List.of(), waiver, problem.message()));
    }
  }

  /** The form shows minutes, so a time that was not touched keeps its seconds. */
  private static ReportedEvent corrected(ReelEntry entry, Fields fields, JudgedReel reel) {
    ReportedEvent event = EventForm.read(fields, reel.site());
    return fields.get("time").equals(reel.site().show(entry.time())) ? event.at(null) : event;
  }

  /** A warning that was read holds for that temperature alone. */
  private static List<Message> unreadWarnings(JudgedReel reel, ReportedEvent event, Fields fields) {
    Double celsius = event.celsius();
    return event.kind() != EventKind.BAKE_START
            || celsius == null
            || fields.get("warned_at").equals(fields.get("temperature"))
        ? List.of()
        : reel.check().bakeWarnings(celsius);
  }
}
