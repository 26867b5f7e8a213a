package partproof.web.upload;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.TooManyRequestsResponse;
import java.util.Comparator;
import java.util.List;
import partproof.app.Partproof;
import partproof.app.imports.ImportJob;
import partproof.input.BadInputException;
import partproof.input.ListedFile;
import partproof.input.SentFile;
import partproof.text.Text;
import partproof.web.http.Access;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Importing several files, a folder or a ZIP in the background. */
final class JobRoutes implements Feature {
  private final Partproof app;

  JobRoutes(Partproof app) {
    this.app = app;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/imports/{id}", Access.READ, ctx -> JobPage.of(job(ctx)));
    routes.post("/imports/{id}/files/{index}", Access.IMPORT_PARTS, this::nameFromPage);
    routes.post("/api/v1/imports", Access.IMPORT_PARTS, this::startFromApi);
    routes.get(
        "/api/v1/imports/{id}", Access.READ, ctx -> Replies.json(ctx, JobPage.of(job(ctx)).json()));
    routes.post("/api/v1/imports/{id}/files/{index}", Access.IMPORT_PARTS, this::nameFromApi);
  }

  /** A browser sends a folder's files in no order. */
  JobPage startFromPage(Form form, Visit visit) {
    List<SentFile> upload = form.sent("file");
    return start(
        SentFile.listed(upload).stream().sorted(Comparator.comparing(ListedFile::path)).toList(),
        upload,
        form,
        visit);
  }

  private JobPage start(List<ListedFile> files, List<SentFile> upload, Form form, Visit visit) {
    if (files.isEmpty()) {
      throw new BadInputException(Text.of("web.upload:job_routes.no_file_only_hidden"));
    }
    return app.importJobs()
        .start(
            files,
            upload,
            form.text("mpn"),
            form.text("revision"),
            !form.isOn("no-pictures"),
            visit.user())
        .map(JobPage::of)
        .orElseThrow(
            () ->
                new TooManyRequestsResponse(
                    Text.of("web.upload:job_routes.other_imports_still_running")));
  }

  private void startFromApi(Context ctx) {
    Form form = Form.of(ctx);
    List<SentFile> upload = form.sent("file");
    JobPage job = start(SentFile.listed(upload), upload, form, Visit.of(ctx));
    ctx.status(HttpStatus.ACCEPTED).header("Location", "/api/v1" + job.path());
    Replies.json(ctx, job.json());
  }

  private void nameFromPage(Context ctx) {
    ImportJob job = job(ctx);
    try {
      name(job, ctx);
      Replies.seeOther(ctx, JobPage.of(job).path());
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          new JobPage(job.id(), job.items(), String.valueOf(e.getMessage())));
    }
  }

  private void nameFromApi(Context ctx) {
    ImportJob job = job(ctx);
    name(job, ctx);
    Replies.json(ctx, JobPage.of(job).json());
  }

  private static void name(ImportJob job, Context ctx) {
    String index = ctx.pathParam("index");
    if (!index.matches("\\d{1,9}")) {
      throw new NotFoundResponse(Text.of("web.upload:job_routes.import_no_such_file"));
    }
    job.name(Integer.parseInt(index), Form.of(ctx).text("mpn"));
  }

  private ImportJob job(Context ctx) {
    return app.importJobs()
        .find(ctx.pathParam("id"), Visit.of(ctx).user())
        .orElseThrow(
            () -> new NotFoundResponse(Text.of("web.upload:job_routes.there_no_such_import")));
  }
}
