package partproof.web.tracking;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.app.reel.ReelImports;
import partproof.app.reel.Reels;
import partproof.input.Version;
import partproof.tracking.Correction;
import partproof.tracking.EventFields;
import partproof.tracking.JudgedReel;
import partproof.tracking.Recorded;
import partproof.tracking.ReelBoard;
import partproof.tracking.ReelData;
import partproof.tracking.ReelFilter;
import partproof.tracking.ReelJson;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackerSettings;
import partproof.tracking.UnknownReelException;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Paging;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Receiving reels, recording and correcting their events, and the live board, as JSON. */
public final class ReelApi implements Feature {
  private final Reels reels;

  public ReelApi(Partproof app) {
    reels = app.reels();
  }

  @Override
  public void addTo(Routes routes) {
    routes.get("/api/v1/reels", Access.READ, this::board);
    routes.post("/api/v1/reels", Access.TRACK_REELS, this::receive);
    routes.get(
        "/api/v1/reels/{id}", Access.READ, ctx -> Replies.json(ctx, ReelJson.write(reel(ctx))));
    routes.post("/api/v1/reels/{id}/events", Access.TRACK_REELS, this::record);
    routes.post("/api/v1/reels/{id}/corrections", Access.TRACK_REELS, this::correct);
    routes.post("/api/v1/reel-logs", Access.TRACK_REELS, this::importLog);
    routes.get(
        "/api/v1/lot-uses",
        Access.READ,
        ctx ->
            Replies.json(
                ctx, Listing.cut(ctx, reels.uses(Query.text(ctx, "lot")), ReelJson::write)));
    routes.get("/api/v1/reel-settings", Access.READ, ctx -> reply(ctx, reels.settings()));
    // The switches change verdicts, as a part's values do.
    routes.post(
        "/api/v1/reel-settings",
        Access.SET_PROCESS,
        ctx ->
            reply(
                ctx,
                reels.saveSettings(
                    sent(ctx, TrackerSettings.FIELDS),
                    Version.sent(Form.of(ctx).text("version")),
                    user(ctx))));
  }

  private void board(Context ctx) {
    Paging paging = Paging.of(ctx);
    ReelFilter filter = ReelFilter.parse(name -> Query.text(ctx, name));
    ReelBoard board = reels.board(filter, paging.offset(), paging.limit());
    Replies.json(ctx, Listing.placed(paging, ReelJson.write(board), board.total()));
  }

  private void receive(Context ctx) {
    Form form = Form.of(ctx);
    ReelData data = ReelData.BLANK.with(sent(ctx, ReelData.FIELDS));
    Recorded recorded =
        reels.receive(data, EventFields.sealed(form.text("sealed"), zone()), key(ctx), user(ctx));
    reply(ctx.header("Location", "/api/v1/reels/" + recorded.reel().id()), recorded);
  }

  private void record(Context ctx) {
    ReportedEvent event =
        EventFields.parse(Visit.of(ctx).signed(sent(ctx, EventFields.NAMES)), zone());
    reply(ctx, reels.record(reel(ctx).id(), event, key(ctx), user(ctx)));
  }

  private void correct(Context ctx) {
    Form form = Form.of(ctx);
    Map<String, String> fields = new HashMap<>(sent(ctx, ReelData.FIELDS));
    fields.putAll(Visit.of(ctx).signed(sent(ctx, EventFields.NAMES)));
    Correction correction =
        Correction.parse(form.text("entry"), form.isOn("strike"), fields, form.text("reason"));
    reply(ctx, reels.correct(reel(ctx).reel(), correction, user(ctx)));
  }

  private void importLog(Context ctx) {
    Form form = Form.of(ctx);
    ReelImports.Imported imported =
        reels
            .imports()
            .add(
                form.requiredFile("file"),
                form.text("zone"),
                form.text("date-order"),
                form.columnMap(),
                user(ctx),
                percent -> {});
    Replies.json(ctx, ReelJson.write(imported.counts(), imported.unread()));
  }

  private JudgedReel reel(Context ctx) {
    String id = ctx.pathParam("id");
    return Optional.of(id)
        .filter(text -> text.matches("\\d{1,18}"))
        .flatMap(text -> reels.find(Long.parseLong(text)))
        .orElseThrow(() -> new UnknownReelException(id));
  }

  private ZoneId zone() {
    return reels.settings().site().zone();
  }

  private static void reply(Context ctx, TrackerSettings settings) {
    Replies.json(ctx, ReelJson.write(settings).put("version", Version.of(settings.typed())));
  }

  private static void reply(Context ctx, Recorded recorded) {
    Replies.json(
        ctx.status(recorded.added() ? HttpStatus.CREATED : HttpStatus.OK),
        ReelJson.write(recorded));
  }

  private static String key(Context ctx) {
    return Objects.requireNonNullElse(ctx.header("Idempotency-Key"), Form.of(ctx).text("key"));
  }

  private static String user(Context ctx) {
    return Visit.of(ctx).user();
  }

  private static Map<String, String> sent(Context ctx, List<String> names) {
    Form form = Form.of(ctx);
    return names.stream().filter(form::has).collect(Collectors.toMap(name -> name, form::text));
  }
}
