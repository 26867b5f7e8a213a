package partproof.web.controller;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.SecretFiles;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ControllerOptions;
import partproof.report.SavedReport;
import partproof.web.http.Access;
import partproof.web.http.Examples;
import partproof.web.http.Feature;
import partproof.web.http.Form;
import partproof.web.http.HeldFiles;
import partproof.web.http.Links;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Query;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;
import partproof.web.reports.ReportRoutes;

/** The controller check, from the form, the example or the API. */
public final class ControllerRoutes implements Feature {
  private static final String EXAMPLE_FILE = "wled-cfg.json";
  private static final String EXAMPLE_PART = "KTR-2121RGBC-2812-GA4";
  private static final Map<String, String> EXAMPLE_OPTIONS =
      Map.of("supply", "5 V", "logic", "3.3 V");

  private final Partproof app;
  private final HeldFiles held;

  public ControllerRoutes(Partproof app, HeldFiles held) {
    this.app = app;
    this.held = held;
  }

  @Override
  public void addTo(Routes routes) {
    routes.page("/check/controller", Access.READ, this::form);
    routes.post("/check/controller", Access.SAVE_REPORTS, this::fromPage);
    routes.post("/check/controller/example", Access.SAVE_REPORTS, this::example);
    routes.post("/api/v1/checks/controller", Access.SAVE_REPORTS, this::fromApi);
  }

  private Page form(Context ctx) {
    String report = Query.text(ctx, "report");
    if (report.isEmpty()) {
      return new ControllerPage(app.parts().numbers(), Query.text(ctx, "part"), Map.of(), null, "");
    }
    SavedReport earlier = ReportRoutes.find(app, report);
    Visit visit = Visit.of(ctx);
    Optional<InputFile> file =
        earlier.inputs().stream()
            .findFirst()
            .flatMap(
                input -> app.documents().findFor(visit.user(), visit.isAdmin(), earlier, input));
    return new ControllerPage(
        app.parts().numbers(),
        String.join(", ", ControllerReport.fitted(earlier)),
        earlier.options(),
        file.map(own -> held.hold(SecretFiles.cleared(own), visit)).orElse(null),
        file.isEmpty() && !earlier.inputs().isEmpty() ? ReportRoutes.NOT_YOURS : "");
  }

  private void fromPage(Context ctx) {
    Form form = Form.of(ctx);
    Visit visit = Visit.of(ctx);
    InputFile file = null;
    try {
      file =
          form.hasSeveral("file") || form.text("held").isEmpty()
              ? sent(form)
              : SecretFiles.cleared(held.chosen(form, visit));
      Replies.seeOther(ctx, Links.report(check(file, form, visit).id()));
    } catch (BadInputException e) {
      Replies.page(
          ctx.status(HttpStatus.BAD_REQUEST),
          new ControllerPage(
              app.parts().numbers(),
              form.text("part"),
              options(form),
              file == null ? null : held.hold(file, visit),
              Problem.of(e).message()));
    }
  }

  private void example(Context ctx) throws IOException {
    InputFile file = Examples.file(EXAMPLE_FILE);
    SavedReport saved =
        app.controllerChecks()
            .save(file, List.of(EXAMPLE_PART), EXAMPLE_OPTIONS, Visit.of(ctx).user());
    Replies.seeOther(ctx, Links.report(saved.id()));
  }

  private void fromApi(Context ctx) {
    Form form = Form.of(ctx);
    SavedReport saved = check(sent(form), form, Visit.of(ctx));
    ReportRoutes.created(ctx, saved);
  }

  /** Several files are filed as one ZIP. With none, the times must be among the options. */
  private static @Nullable InputFile sent(Form form) {
    return form.hasSeveral("file")
        ? SecretFiles.cleared(SourceTree.pack("sources.zip", form.files("file")))
        : form.file("file").map(SecretFiles::cleared).orElse(null);
  }

  private SavedReport check(@Nullable InputFile file, Form form, Visit visit) {
    // Part numbers may hold commas, so only one before "2=" separates.
    List<String> parts = List.of(form.text("part").split("[,;](?=\\s*\\d+\\s*=)", -1));
    return app.controllerChecks().save(file, parts, options(form), visit.user());
  }

  private static Map<String, String> options(Form form) {
    return Stream.concat(ControllerOptions.OF_FILES.stream(), ControllerOptions.OF_NUMBERS.stream())
        .collect(Collectors.toMap(name -> name, form::text));
  }
}
