package partproof.web.floor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.app.reel.Builds;
import partproof.app.reel.PickLists;
import partproof.app.reel.Signer;
import partproof.input.BadInputException;
import partproof.input.Version;
import partproof.json.Json;
import partproof.production.BuildChoice;
import partproof.production.BuildRecord;
import partproof.production.Draft;
import partproof.production.PickList;
import partproof.render.pdf.Paper;
import partproof.report.SavedReport;
import partproof.view.production.BuildList;
import partproof.view.production.BuildPaper;
import partproof.view.production.PickPaper;
import partproof.web.http.Access;
import partproof.web.http.Client;
import partproof.web.http.Exports;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Paging;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Refusal;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.SiteCookie;
import partproof.web.http.Visit;

/** The pages and the API of builds: the pick list, a record's draft, its signing, and the list. */
final class BuildRoutes implements Feature {
  private static final List<String> SIGNING =
      Stream.of(BuildChoice.FIELDS, Builds.FIELDS, List.of("name")).flatMap(List::stream).toList();

  private final Partproof app;
  private final Builds builds;

  BuildRoutes(Partproof app) {
    this.app = app;
    builds = app.reels().builds();
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/builds", Access.READ, this::listPage);
    routes.get("/builds/pick", Access.READ, this::pickPage);
    routes.get(
        "/builds/draft",
        Access.READ,
        ctx -> draftPage(ctx, Fields.of(ctx, BuildChoice.FIELDS), Refusal.NONE));
    routes.post("/builds", Access.SIGN_BUILDS, this::signFromPage);
    routes.page("/builds/{id}", Access.READ, this::signedPage);
    routes.get("/api/v1/builds", Access.READ, this::list);
    routes.get("/api/v1/builds/pick", Access.READ, this::pick);
    routes.get("/api/v1/builds/draft", Access.READ, this::draft);
    routes.post("/api/v1/builds", Access.SIGN_BUILDS, this::signFromApi);
    routes.get(
        "/api/v1/builds/{id}",
        Access.READ,
        ctx -> Replies.json(ctx, Json.tree(shown(signed(ctx)))));
    routes.get("/api/v1/builds/{id}/record", Access.READ, this::record);
  }

  private Page listPage(Context ctx) {
    Paging paging = Paging.of(ctx);
    Builds.Listed listed = listed(ctx);
    return new BuildsPage(
        listed.items(),
        app.reels().settings().site(),
        paging.pager(ctx, paging.offset() + listed.items().size() < listed.total()));
  }

  private void list(Context ctx) {
    Builds.Listed listed = listed(ctx);
    Replies.json(
        ctx,
        Listing.of(
            Paging.of(ctx), listed.items().stream().map(Json::tree).toList(), listed.total()));
  }

  private Builds.Listed listed(Context ctx) {
    Paging paging = Paging.of(ctx);
    return builds.list(
        Query.text(ctx, "design"), Query.text(ctx, "lot"), paging.offset(), paging.limit());
  }

  private void pickPage(Context ctx) {
    Fields fields = Fields.of(ctx, PickLists.FIELDS);
    Paper paper = null;
    Refusal refusal = Refusal.NONE;
    try {
      paper =
          fields.get("design").isEmpty()
              ? null
              : PickPaper.of(app.reels().pickLists().of(fields::get));
    } catch (BadInputException e) {
      refusal = refusal(ctx, e);
    }
    Replies.page(ctx, new PickPage(fields, Choices.of(app), paper, refusal));
  }

  private void pick(Context ctx) {
    PickList list = app.reels().pickLists().of(name -> Query.text(ctx, name));
    answer(
        ctx, Json.tree(list), "pick-list-" + list.design(), format -> PickPaper.file(list, format));
  }

  private void draftPage(Context ctx, Fields fields, Refusal refused) {
    Paper paper = null;
    String version = "";
    Refusal refusal = refused;
    try {
      Draft draft = builds.draft(BuildChoice.of(fields::get));
      BuildRecord record = draft.record();
      paper = BuildPaper.of(record, BuildPaper.runs(draft));
      // Someone who is only mending a field has not read the draft again.
      version = refused.field().isEmpty() ? record.version() : fields.get("version");
    } catch (BadInputException e) {
      refusal = refused.equals(Refusal.NONE) ? refusal(ctx, e) : refused;
    }
    Replies.page(ctx, new DraftPage(fields, Choices.of(app), paper, version, refusal));
  }

  private void draft(Context ctx) {
    Draft draft = builds.draft(BuildChoice.of(name -> Query.text(ctx, name)));
    BuildRecord record = draft.record();
    answer(
        ctx,
        BuildList.Drafted.json(record),
        "draft-" + record.design(),
        format -> BuildPaper.file(record, draft, format));
  }

  private void signFromPage(Context ctx) {
    try {
      Replies.seeOther(ctx, "/builds/" + sign(ctx).id());
    } catch (BadInputException e) {
      draftPage(ctx, Fields.of(Form.of(ctx), SIGNING), refusal(ctx, e));
    }
  }

  private void signFromApi(Context ctx) {
    Builds.Signed signed = sign(ctx);
    Replies.json(
        ctx.status(HttpStatus.CREATED).header("Location", "/api/v1/builds/" + signed.id()),
        Json.tree(BuildList.Shown.of(signed, List.of())));
  }

  private Builds.Signed sign(Context ctx) {
    Form form = Form.of(ctx);
    Signer signer =
        new Signer(
            Visit.of(ctx).signer(form.text("name")),
            Client.actor(ctx),
            () -> form.verbatim("password"),
            SiteCookie.PASS.read(ctx));
    return builds.sign(
        BuildChoice.of(form::text),
        name -> name.equals("version") ? Version.sent(form.text(name)) : form.text(name),
        signer,
        BuildPaper::file);
  }

  private Page signedPage(Context ctx) {
    Builds.Signed signed = signed(ctx);
    List<SavedReport> runs =
        signed.record().runs().stream()
            .flatMap(run -> app.reports().find(run.report()).stream())
            .toList();
    return new SignedPage(signed, builds.since(signed), BuildPaper.of(signed.record(), runs));
  }

  private void record(Context ctx) {
    Builds.Signed signed = signed(ctx);
    String format = Exports.wanted(ctx) ? Query.text(ctx, "format") : "pdf";
    download(
        ctx,
        "build-" + signed.signOff().build() + "-" + signed.signOff().edition(),
        format,
        builds.file(signed, format));
  }

  private BuildList.Shown shown(Builds.Signed signed) {
    return BuildList.Shown.of(signed, builds.since(signed));
  }

  private Builds.Signed signed(Context ctx) {
    return builds.find(FloorRoutes.number(ctx, "id"));
  }

  private static Refusal refusal(Context ctx, BadInputException e) {
    ctx.status(Problem.of(e).status());
    return Refusal.of(e);
  }

  /** As JSON, unless the query names a format. */
  private static void answer(
      Context ctx, ObjectNode json, String name, Function<String, byte[]> file) {
    if (Exports.wanted(ctx)) {
      download(ctx, name, Query.text(ctx, "format"), file.apply(Query.text(ctx, "format")));
    } else {
      Replies.json(ctx, json);
    }
  }

  private static void download(Context ctx, String name, String format, byte[] content) {
    String stem = FloorRoutes.fileName(name);
    if (format.equalsIgnoreCase("pdf")) {
      Replies.pdf(ctx, stem, content);
    } else {
      Replies.download(
          ctx, stem + "." + FloorRoutes.fileName(format.toLowerCase(Locale.ROOT)), content);
    }
  }
}
