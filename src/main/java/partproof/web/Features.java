package partproof.web;

import java.util.List;
import partproof.app.Partproof;
import partproof.web.account.AccountRoutes;
import partproof.web.account.AuditRoutes;
import partproof.web.account.BackupRoutes;
import partproof.web.account.LoginRoutes;
import partproof.web.account.UserRoutes;
import partproof.web.api.ServiceRoutes;
import partproof.web.bench.BenchRoutes;
import partproof.web.board.BoardRoutes;
import partproof.web.bom.BomRoutes;
import partproof.web.bom.DesignRoutes;
import partproof.web.bulk.BulkRoutes;
import partproof.web.buying.BuyingRoutes;
import partproof.web.capture.CaptureRoutes;
import partproof.web.compare.CompareRoutes;
import partproof.web.controller.ControllerRoutes;
import partproof.web.controller.SuggestRoutes;
import partproof.web.floor.FloorRoutes;
import partproof.web.home.HomeRoutes;
import partproof.web.http.Feature;
import partproof.web.http.HeldFiles;
import partproof.web.moisture.MoistureRoutes;
import partproof.web.parts.PartApi;
import partproof.web.parts.PartRoutes;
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
        new BulkRoutes(app, held),
        new CompareRoutes(app),
        new ReviewRoutes(app),
        new ReviewApi(app),
        new UploadRoutes(app, held),
        new ControllerRoutes(app, held),
        new SuggestRoutes(app),
        new BomRoutes(app, held),
        new BoardRoutes(app, held),
        new ReflowRoutes(app, held),
        new CaptureRoutes(app, held),
        new MoistureRoutes(app, held),
        new ReelApi(app),
        new BenchRoutes(app, held),
        new DesignRoutes(app),
        new ReportRoutes(app, ReportKinds.all()),
        new ServiceRoutes(app.logins()));
  }
}
