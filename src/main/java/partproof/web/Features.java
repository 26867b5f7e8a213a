package partproof.web;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.app.check.BoardChecks;
import partproof.app.check.BomChecks;
import partproof.app.check.Checks;
import partproof.app.check.ControllerChecks;
import partproof.app.check.MoistureChecks;
import partproof.app.check.ProjectDeclaration;
import partproof.app.check.QuoteDeclaration;
import partproof.app.check.ReflowChecks;
import partproof.view.ReportKinds;
import partproof.web.account.AccountRoutes;
import partproof.web.account.AuditRoutes;
import partproof.web.account.BackupRoutes;
import partproof.web.account.LoginRoutes;
import partproof.web.account.UserRoutes;
import partproof.web.api.ServiceRoutes;
import partproof.web.bench.BenchRoutes;
import partproof.web.board.BoardForm;
import partproof.web.bom.BomForm;
import partproof.web.bom.DesignRoutes;
import partproof.web.bulk.BulkRoutes;
import partproof.web.buying.BuyingRoutes;
import partproof.web.buying.OrderRoutes;
import partproof.web.buying.QuoteForm;
import partproof.web.buying.RateRoutes;
import partproof.web.capture.FrameRoutes;
import partproof.web.check.CheckRoutes;
import partproof.web.check.FormHook;
import partproof.web.compare.CompareRoutes;
import partproof.web.controller.ControllerForm;
import partproof.web.controller.SuggestRoutes;
import partproof.web.exchange.ExportRoutes;
import partproof.web.exchange.KicadRoutes;
import partproof.web.floor.FloorRoutes;
import partproof.web.home.HomeRoutes;
import partproof.web.http.Feature;
import partproof.web.http.HeldFiles;
import partproof.web.moisture.MoistureForm;
import partproof.web.parts.PartApi;
import partproof.web.parts.PartRoutes;
import partproof.web.project.ProjectForm;
import partproof.web.reflow.ReflowForm;
import partproof.web.reflow.ReflowRoutes;
import partproof.web.reports.ReportRoutes;
import partproof.web.review.ReviewApi;
import partproof.web.review.ReviewRoutes;
import partproof.web.search.SearchRoutes;
import partproof.web.tracking.ReelApi;
import partproof.web.upload.UploadRoutes;

/** Everything that the server offers. */
final class Features {
  private Features() {}

  static List<Feature> of(Partproof app) {
    HeldFiles held = new HeldFiles(app.heldUploads());
    FormHook none = new FormHook() {};
    Map<String, FormHook> hooks =
        Map.of(
            ControllerChecks.KIND,
            new ControllerForm(),
            BoardChecks.KIND,
            new BoardForm(app),
            ProjectDeclaration.KIND,
            new ProjectForm(),
            BomChecks.KIND,
            new BomForm(app),
            QuoteDeclaration.KIND,
            new QuoteForm(),
            ReflowChecks.KIND,
            new ReflowForm(app),
            MoistureChecks.KIND,
            new MoistureForm());
    Stream<Feature> checks =
        Checks.all().stream()
            .map(
                check -> new CheckRoutes(app, held, check, hooks.getOrDefault(check.kind(), none)));
    return Stream.concat(others(app, held).stream(), checks).toList();
  }

  private static List<Feature> others(Partproof app, HeldFiles held) {
    return List.of(
        new HomeRoutes(app),
        new LoginRoutes(app),
        new AccountRoutes(app),
        new UserRoutes(app),
        new AuditRoutes(app),
        new BackupRoutes(app),
        new FloorRoutes(app, held),
        new SearchRoutes(app),
        new PartRoutes(app),
        new PartApi(app),
        new BuyingRoutes(app),
        new RateRoutes(app),
        new OrderRoutes(app),
        new BulkRoutes(app, held),
        new ExportRoutes(app),
        new KicadRoutes(app),
        new CompareRoutes(app),
        new ReviewRoutes(app),
        new ReviewApi(app),
        new UploadRoutes(app, held),
        new SuggestRoutes(app),
        new ReflowRoutes(app, held),
        new FrameRoutes(app),
        new ReelApi(app),
        new BenchRoutes(app, held),
        new DesignRoutes(app),
        new ReportRoutes(app, ReportKinds.all()),
        new ServiceRoutes(app.logins()));
  }
}
