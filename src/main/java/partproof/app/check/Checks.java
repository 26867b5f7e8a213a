package partproof.app.check;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.GivenFile;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.InputFile;
import partproof.input.text.TextSource;
import partproof.part.Revisions;
import partproof.report.SavedReport;

/** The registry of checks, and the one way to run them. */
public final class Checks {
  private static final List<Check<Partproof>> ALL =
      new CopyOnWriteArrayList<>(
          List.of(
              new ProjectDeclaration(),
              new ControllerDeclaration(),
              new BoardDeclaration(),
              new BomDeclaration(),
              new QuoteDeclaration(),
              new ReflowDeclaration(),
              new MoistureDeclaration(),
              new CaptureDeclaration()));

  private Checks() {}

  public static List<Check<Partproof>> all() {
    return List.copyOf(ALL);
  }

  /** Adds a check that does not ship with the product, until the result is closed. */
  public static AutoCloseable register(Check<Partproof> check) {
    ALL.add(check);
    return () -> ALL.remove(check);
  }

  public static Result run(Check<Partproof> check, Partproof app, Request request) {
    Collection<GivenFile> files = request.files().values();
    Result result = TextSource.namingEncodings(files, () -> check.run(app, request));
    assert Rules.undeclared(check, result.report()).isEmpty()
        : check.kind() + " does not declare " + Rules.undeclared(check, result.report());
    return result.saved() != null
        ? result
        : new Result(result.report().readFrom(files), result.parts(), result.options());
  }

  /** Runs it, and files the report with a copy of each input. */
  public static SavedReport file(Check<Partproof> check, Partproof app, Request request) {
    Result result = run(check, app, request);
    if (result.saved() != null) {
      return result.saved();
    }
    List<InputFile> inputs = request.files().values().stream().map(GivenFile::whole).toList();
    return app.reports()
        .save(
            check.kind(),
            inputs,
            result.options(),
            result.parts(),
            result.report(),
            request.user());
  }

  /** How this request names a part. A page or the API never reads a path. */
  public static Function<String, Revisions> parts(Partproof app, Request request) {
    return request.local() ? app.parts()::findOrRead : app.parts()::find;
  }
}
