package partproof.web.reports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import partproof.app.Partproof;
import partproof.ci.CiFormat;
import partproof.ci.TypedWaiver;
import partproof.ci.WaiverFile;
import partproof.input.BadInputException;
import partproof.render.Format;
import partproof.report.ReportJson;
import partproof.report.SavedReport;
import partproof.report.SavedWaiver;
import partproof.report.Waiver;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Form;
import partproof.web.http.Listing;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** The waivers of a saved report, and the files that a build takes from it. */
final class WaiverRoutes {
  private final Partproof app;
  private final BiFunction<Context, WaiverForm, Page> page;

  WaiverRoutes(Partproof app, BiFunction<Context, WaiverForm, Page> page) {
    this.app = app;
    this.page = page;
  }

  void addTo(Routes routes) {
    String api = "/api/v1/reports/{id}";
    String withdrawal = "/waivers/{waiver}/withdrawal";
    routes.post("/reports/{id}/waivers", Access.WAIVE, ctx -> fromPage(ctx, this::waive));
    routes.post("/reports/{id}" + withdrawal, Access.WAIVE, ctx -> fromPage(ctx, this::withdraw));
    routes.get(api + "/waivers", Access.READ, this::list);
    routes.post(
        api + "/waivers",
        Access.WAIVE,
        ctx -> Replies.json(ctx.status(HttpStatus.CREATED), json(waive(ctx))));
    routes.post(api + withdrawal, Access.WAIVE, ctx -> Replies.json(ctx, json(withdraw(ctx))));
    routes.get(api + "/waivers.csv", Access.READ, this::waiverFile);
    routes.get(api + "/junit", Access.READ, ctx -> download(ctx, CiFormat.JUNIT));
    routes.get(api + "/sarif", Access.READ, ctx -> download(ctx, CiFormat.SARIF));
  }

  private void fromPage(Context ctx, Consumer<Context> action) {
    Form form = Form.of(ctx);
    try {
      action.accept(ctx);
      Replies.seeOther(ctx, Links.report(report(ctx).id()) + "#waivers");
    } catch (BadInputException e) {
      WaiverForm typed =
          new WaiverForm(
              form.text("finding"),
              Visit.of(ctx).signer(form.text("name")),
              form.text("reason"),
              form.text("expires"),
              Problem.of(e).message());
      Replies.page(ctx.status(HttpStatus.BAD_REQUEST), page.apply(ctx, typed));
    }
  }

  private SavedWaiver waive(Context ctx) {
    Form form = Form.of(ctx);
    return app.waivers()
        .waive(
            report(ctx),
            number(form.text("finding")),
            TypedWaiver.read(
                Visit.of(ctx).signer(form.text("name")), form.text("reason"), form.text("expires")),
            Visit.of(ctx).user());
  }

  private SavedWaiver withdraw(Context ctx) {
    Form form = Form.of(ctx);
    return app.waivers()
        .withdraw(
            report(ctx),
            number(ctx.pathParam("waiver")),
            Visit.of(ctx).signer(form.text("name")),
            form.text("reason"),
            Visit.of(ctx).user());
  }

  private static int number(String text) {
    if (!text.matches("\\d{1,9}")) {
      throw new BadInputException(
          Text.of("web.reports:waiver_routes.name_finding_waiver_number", text));
    }
    return Integer.parseInt(text);
  }

  private void list(Context ctx) {
    Replies.json(ctx, Listing.of(ctx, app.waivers().of(report(ctx)), WaiverRoutes::json));
  }

  private static ObjectNode json(SavedWaiver saved) {
    ObjectNode item = ReportJson.write(saved.waiver());
    item.put("id", saved.id()).put("finding", saved.position());
    item.put("rule", saved.finding().rule()).put("subject", saved.finding().subject());
    item.put("state", saved.state(Waiver.today()));
    item.put("by", saved.stamp().who()).put("at", saved.stamp().when().toString());
    if (saved.withdrawn() != null) {
      item.putObject("withdrawn")
          .put("name", saved.withdrawn().name())
          .put("reason", saved.withdrawn().reason())
          .put("by", saved.withdrawn().stamp().who())
          .put("at", saved.withdrawn().stamp().when().toString());
    }
    return item;
  }

  private void waiverFile(Context ctx) throws IOException {
    SavedReport saved = report(ctx);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Format.CSV.write(() -> List.of(WaiverFile.table(app.waivers().lines(saved))), file);
    String stem = saved.inputs().isEmpty() ? "partproof" : input(saved);
    Replies.download(ctx, stem + WaiverFile.SUFFIX, file.toByteArray());
  }

  private void download(Context ctx, CiFormat format) {
    SavedReport saved = app.waivers().applied(report(ctx));
    Replies.download(
        ctx,
        "report-" + saved.id() + "." + format.extension(),
        format.write(
            saved.kind(),
            input(saved),
            saved.inputs().isEmpty() ? saved.report().parts() : List.of(input(saved)),
            saved.report()));
  }

  private static String input(SavedReport saved) {
    return saved.inputs().isEmpty() ? "" : saved.inputs().get(0).name();
  }

  private SavedReport report(Context ctx) {
    return ReportRoutes.find(app, ctx.pathParam("id"));
  }
}
