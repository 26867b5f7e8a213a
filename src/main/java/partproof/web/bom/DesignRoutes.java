package partproof.web.bom;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.sourcing.Designs;
import partproof.input.BadInputException;
import partproof.input.table.UnclearColumnsException;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.Design;
import partproof.sourcing.bom.DesignJson;
import partproof.sourcing.bom.VariantNeededException;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;
import partproof.web.reports.ReportRoutes;

/** Saved designs and their approvals, as pages and as JSON. */
public final class DesignRoutes implements Feature {
  private static final List<String> FIELDS =
      List.of("design", "original", "substitute", "name", "reason");
  private static final int REPORTS_SHOWN = 20;

  private static final String NO_DESIGN = "web.bom:design_routes.no_design";
  private static final String NO_APPROVAL = "web.bom:design_routes.no_approval";

  private final Partproof app;

  public DesignRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/designs", Access.READ, ctx -> all());
    routes.get(
        "/designs/open",
        Access.READ,
        ctx -> open(ctx, app.designs().named(Query.text(ctx, "name"))));
    routes.page("/designs/approve", Access.READ, ctx -> form(name -> Query.text(ctx, name), ""));
    routes.post("/designs/approve", Access.APPROVE, this::approveFromPage);
    routes.page("/designs/{id}", Access.READ, this::one);
    routes.post("/designs/{id}/check", Access.SAVE_REPORTS, this::check);
    routes.post(
        "/designs/{id}/move",
        Access.SAVE_REPORTS,
        ctx -> Replies.seeOther(ctx, Links.report(moved(ctx).id())));
    routes.post("/approvals/{id}/withdrawal", Access.APPROVE, ctx -> open(ctx, withdraw(ctx)));
    routes.get(
        "/api/v1/designs",
        Access.READ,
        ctx ->
            Replies.json(
                ctx,
                Listing.cut(
                    ctx,
                    app.designs().all(),
                    designs -> DesignJson.write(designs, app.designs()::changes))));
    routes.get("/api/v1/designs/{id}", Access.READ, ctx -> json(ctx, design(ctx)));
    routes.post("/api/v1/designs/{id}/check", Access.SAVE_REPORTS, this::checkFromApi);
    routes.post(
        "/api/v1/designs/{id}/move",
        Access.SAVE_REPORTS,
        ctx -> ReportRoutes.created(ctx, moved(ctx)));
    routes.post("/api/v1/approvals", Access.APPROVE, this::approveFromApi);
    routes.post(
        "/api/v1/approvals/{id}/withdrawal",
        Access.APPROVE,
        ctx -> approval(ctx, withdraw(ctx), id(ctx, NO_APPROVAL)));
  }

  private Page all() {
    List<Design> designs = app.designs().all();
    return new DesignsPage(
        designs,
        designs.stream().filter(design -> !app.designs().changes(design).isEmpty()).toList());
  }

  private Page one(Context ctx) {
    Design design = design(ctx);
    List<SavedReport> reports =
        design.reportIds().stream()
            .limit(REPORTS_SHOWN)
            .flatMap(id -> app.reports().find(id).stream())
            .toList();
    return new DesignPage(
        design,
        design.file(Design.BOM).isPresent() ? bomToday(design) : null,
        reports,
        app.designs().changes(design));
  }

  /** Null if a person must first choose its variant or map its columns, which the page says. */
  private @Nullable BomCheck bomToday(Design design) {
    try {
      return app.bomChecks().check(design);
    } catch (VariantNeededException | UnclearColumnsException e) {
      return null;
    }
  }

  private void check(Context ctx) {
    Replies.seeOther(ctx, Links.report(checked(ctx).id()));
  }

  private void checkFromApi(Context ctx) {
    ReportRoutes.created(ctx, checked(ctx));
  }

  private SavedReport checked(Context ctx) {
    return app.designs().check(design(ctx), Visit.of(ctx).user());
  }

  private SavedReport moved(Context ctx) {
    return app.designs().move(design(ctx), Visit.of(ctx).user());
  }

  private void json(Context ctx, Design design) {
    Replies.json(ctx, DesignJson.write(design, app.designs().changes(design)));
  }

  private Page form(UnaryOperator<String> field, String error) {
    return new ApprovePage(
        app.designs().all().stream().map(Design::name).toList(),
        FIELDS.stream().collect(Collectors.toMap(name -> name, field)),
        error);
  }

  private void approveFromPage(Context ctx) {
    Form form = Form.of(ctx);
    try {
      open(ctx, approve(ctx));
    } catch (BadInputException e) {
      Replies.page(ctx.status(HttpStatus.BAD_REQUEST), form(form::text, Problem.of(e).message()));
    }
  }

  private void approveFromApi(Context ctx) {
    Design design = approve(ctx);
    long newest = design.approvals().stream().mapToLong(Approval::id).max().orElseThrow();
    approval(ctx.status(HttpStatus.CREATED), design, newest);
  }

  private static void approval(Context ctx, Design design, long id) {
    Approval approval =
        design.approvals().stream().filter(each -> each.id() == id).findFirst().orElseThrow();
    Replies.json(ctx, DesignJson.write(approval, design));
  }

  private Design approve(Context ctx) {
    Form form = Form.of(ctx);
    Designs designs = app.designs();
    return designs.approve(
        designs.named(form.text("design")),
        form.text("original"),
        form.text("substitute"),
        Visit.of(ctx).signer(form.text("name")),
        form.text("reason"),
        Visit.of(ctx).user());
  }

  private Design withdraw(Context ctx) {
    Form form = Form.of(ctx);
    return app.designs()
        .withdraw(
            id(ctx, NO_APPROVAL),
            Visit.of(ctx).signer(form.text("name")),
            form.text("reason"),
            Visit.of(ctx).user());
  }

  private Design design(Context ctx) {
    long id = id(ctx, NO_DESIGN);
    return app.designs().find(id).orElseThrow(() -> new NotFoundResponse(Text.of(NO_DESIGN, id)));
  }

  /** {@code refusal} is the key of the sentence for an id that is no number. */
  private static long id(Context ctx, String refusal) {
    String id = ctx.pathParam("id");
    if (!id.matches("\\d{1,18}")) {
      throw new NotFoundResponse(Text.of(refusal, id));
    }
    return Long.parseLong(id);
  }

  private static void open(Context ctx, Design design) {
    Replies.seeOther(ctx, "/designs/" + design.id());
  }
}
