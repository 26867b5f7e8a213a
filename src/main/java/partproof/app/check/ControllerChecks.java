package partproof.app.check;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import partproof.app.Partproof;
import partproof.check.GivenFile;
import partproof.check.Input;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.ControllerRead;
import partproof.pixel.controller.FittedParts;
import partproof.report.SavedReport;

/** Checking a controller's configuration. */
public final class ControllerChecks {
  public static final String KIND = "controller";

  private ControllerChecks() {}

  /** The parts as the form takes them. */
  public static List<String> fitted(SavedReport saved) {
    List<String> parts =
        ControllerRead.of(saved.report()).outputs().stream()
            .map(output -> Objects.toString(output.part(), ""))
            .toList();
    return parts.stream().distinct().count() <= 1
        ? parts.stream().limit(1).toList()
        : IntStream.range(0, parts.size())
            .filter(i -> !parts.get(i).isEmpty())
            .mapToObj(i -> (i + 1) + "=" + parts.get(i))
            .toList();
  }

  static Result run(Partproof app, Request request) {
    Map<String, String> typed = request.options();
    // The report names its parts itself, each with its revision.
    typed.remove("part");
    ControllerOptions options = ControllerOptions.parse(typed);
    SourceTree files = request.given(Input.MAIN).map(GivenFile::tree).orElse(null);
    FittedParts fitted = FittedParts.named(request.list("part"), Checks.parts(app, request));
    return new Result(
        app.benchRuns().check(files, fitted, options, request.text("lot")),
        fitted.all().stream().flatMap(part -> part.all().stream()).distinct().toList(),
        typed);
  }
}
