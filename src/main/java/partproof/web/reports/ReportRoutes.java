package partproof.web.reports;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.input.InputFile;
import partproof.part.Source;
import partproof.render.Opening;
import partproof.render.Outline;
import partproof.render.ReportKind;
import partproof.render.ReportTables;
import partproof.render.pdf.PdfReport;
import partproof.report.ReportJson;
import partproof.report.SavedReport;
import partproof.text.Message;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Exports;
import partproof.web.http.Feature;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Paging;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Saved reports, as pages and as JSON. */
public final class ReportRoutes implements Feature {
  public static final Message NOT_YOURS = Message.of("web.reports:report_routes.not_yours");

  private final Partproof app;
  private final List<ReportKind> kinds;

  public ReportRoutes(Partproof app, List<ReportKind> kinds) {
    this.app = app;
    this.kinds = List.copyOf(kinds);
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/reports", Access.READ, this::list);
    routes.page(
        "/reports/{id}", Access.READ, ctx -> one(ctx, WaiverForm.EMPTY, AnswerForm.Typed.NONE));
    new WaiverRoutes(app, (ctx, typed) -> one(ctx, typed, AnswerForm.Typed.NONE)).addTo(routes);
    new AnswerRoutes(app, (ctx, typed) -> one(ctx, WaiverForm.EMPTY, typed)).addTo(routes);
    routes.get("/reports/{id}/export", Access.READ, this::export);
    routes.get("/reports/{id}/inputs/{sha256}", Access.READ, this::downloadInput);
    routes.get("/api/v1/reports", Access.READ, this::listFromApi);
    routes.get("/api/v1/reports/{id}", Access.READ, ctx -> Replies.json(ctx, json(named(ctx))));
    routes.get("/api/v1/reports/{id}/pdf", Access.READ, this::pdf);
    routes.get("/api/v1/reports/{id}/export", Access.READ, this::export);
    routes.get("/api/v1/reports/{id}/inputs/{sha256}", Access.READ, this::downloadInput);
  }

  /** The report as the command line prints it, with what filing added. */
  public static ObjectNode json(SavedReport saved) {
    ObjectNode json = ReportJson.write(saved.report().withoutDrawing());
    json.put("id", saved.id()).put("kind", saved.kind());
    json.put("by", saved.stamp().who()).put("at", saved.stamp().when().toString());
    saved.options().forEach(json.putObject("options")::put);
    ArrayNode inputs = json.putArray("inputs");
    saved
        .inputs()
        .forEach(
            input -> inputs.addObject().put("name", input.name()).put("sha256", input.sha256()));
    return json;
  }

  /** The API's answer to a check. */
  public static void created(Context ctx, SavedReport saved) {
    ctx.status(HttpStatus.CREATED).header("Location", "/api/v1" + Links.report(saved.id()));
    Replies.json(ctx, json(saved));
  }

  /** The file that a report checked, to check it again. Never a controller's. */
  public static Optional<InputFile> firstInput(Partproof app, SavedReport saved) {
    return saved.inputs().stream().findFirst().flatMap(app.documents()::find);
  }

  /** The report with this number, as typed in a request. */
  public static SavedReport find(Partproof app, String id) {
    return Optional.of(id)
        .filter(text -> text.matches("\\d{1,18}"))
        .flatMap(text -> app.reports().find(Long.parseLong(text)))
        .orElseThrow(
            () -> new NotFoundResponse(Text.of("web.reports:report_routes.there_no_report", id)));
  }

  private Page list(Context ctx) {
    Paging paging = Paging.of(ctx);
    List<SavedReport> reports = app.reports().newest(paging.offset(), paging.limit() + 1);
    return new ReportsPage(
        reports.stream().limit(paging.limit()).toList(),
        paging.pager(ctx, reports.size() > paging.limit()));
  }

  private void listFromApi(Context ctx) {
    Paging paging = Paging.of(ctx);
    List<ObjectNode> items =
        app.reports().newest(paging.offset(), paging.limit()).stream()
            .map(
                saved ->
                    json(app.waivers().applied(saved))
                        .remove(List.of("read", "findings", ReportJson.QUESTIONS)))
            .toList();
    Replies.json(ctx, Listing.of(paging, items, app.reports().count()));
  }

  private Page one(Context ctx, WaiverForm typed, AnswerForm.Typed answers) {
    SavedReport saved = named(ctx);
    Visit visit = Visit.of(ctx);
    Optional<ReportKind> kind = kind(saved);
    return new ReportPage(
        saved,
        kind.map(ReportKind::title).orElse(saved.kind()),
        kind.map(k -> k.opening(saved)).orElseGet(() -> Opening.of(saved.report())),
        new Outline(saved.report()),
        kind.map(k -> k.pictures(saved)).orElse(List.of()),
        kind.map(k -> k.closeUps(saved)).orElse(Map.of()),
        kind.filter(ReportKind::numbersFindings).isPresent(),
        kind.flatMap(k -> k.again(saved)),
        kind.map(k -> k.links(saved)).orElse(List.of()),
        saved.parts().stream().filter(part -> app.documents().has(part.source())).toList(),
        saved.inputs().stream()
            .filter(input -> app.documents().mayRead(visit.user(), visit.isAdmin(), saved, input))
            .toList(),
        app.waivers().of(find(app, ctx.pathParam("id"))),
        typed,
        new AnswerForm(app, saved, visit, answers));
  }

  private void export(Context ctx) {
    SavedReport saved = named(ctx);
    Exports.send(
        ctx,
        "report-" + saved.id(),
        () -> kind(saved).map(k -> k.tables(saved)).orElseGet(() -> ReportTables.of(saved)));
  }

  private void pdf(Context ctx) {
    SavedReport filed = find(app, ctx.pathParam("id"));
    byte[] pdf =
        PdfReport.bytes(
            () -> PdfReport.of(app.waivers().applied(filed), app.waivers().of(filed), kinds));
    Replies.pdf(ctx, "report-" + filed.id(), pdf);
  }

  private Optional<ReportKind> kind(SavedReport saved) {
    return kinds.stream().filter(k -> k.id().equals(saved.kind())).findFirst();
  }

  private void downloadInput(Context ctx) {
    SavedReport saved = named(ctx);
    Visit visit = Visit.of(ctx);
    Source input =
        saved.inputs().stream()
            .filter(source -> source.sha256().equals(ctx.pathParam("sha256")))
            .findFirst()
            .orElseThrow(
                () ->
                    new NotFoundResponse(
                        Text.of("web.reports:report_routes.report_no_such_input")));
    InputFile file =
        app.documents()
            .findFor(visit.user(), visit.isAdmin(), saved, input)
            .orElseThrow(() -> new ForbiddenResponse(NOT_YOURS.text()));
    Replies.download(ctx, file.name(), file.bytes());
  }

  private SavedReport named(Context ctx) {
    return app.waivers().applied(find(app, ctx.pathParam("id")));
  }
}
