package partproof.app.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.app.Storage;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.reflow.OvenRun;
import partproof.reflow.Plot;
import partproof.reflow.ProcessWindowIndex;
import partproof.reflow.ReflowCheck;
import partproof.reflow.ReflowWindow;
import partproof.reflow.WindowCheck;
import partproof.reflow.read.LogOptions;
import partproof.reflow.read.OvenLogs;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.store.Names;
import partproof.store.reflow.OvenRunStore;
import partproof.text.Text;

/** Checking an oven's log, the board's window by itself, and the runs that were filed. */
public final class ReflowChecks {
  public static final String KIND = "reflow";

  /** The option of a saved report that holds the parts that were named, between semicolons. */
  public static final String PART = "part";

  private final Storage storage;
  private final Partproof app;

  public ReflowChecks(Storage storage, Partproof app) {
    this.storage = storage;
    this.app = app;
  }

  /** For a command: a part may be named by a path. Stores nothing, and plots only if asked to. */
  Result check(InputFile log, ReflowChoices choices, boolean plot) {
    OvenLoad load = OvenLoad.of(choices, app, app.parts()::findOrRead);
    ReflowCheck check = run(log, choices, load);
    Report report = load.complete(check.report());
    return new Result(
        plot ? plotted(check, report) : report, load.revisions(), options(choices, load));
  }

  /** Files the report with its plot, and lists the run under its oven and design. */
  public SavedReport save(InputFile log, ReflowChoices choices, String user) {
    String oven =
        choices.option(ReflowChoices.OVEN).isEmpty()
            ? ""
            : Names.checked(
                Text.of("app.check:reflow_checks.oven_name"), choices.option(ReflowChoices.OVEN));
    OvenLoad load = OvenLoad.of(choices, app, app.parts()::find);
    ReflowCheck check = run(log, choices, load);
    Report report = plotted(check, load.complete(check.report()));
    return app.atomically(() -> file(log, choices, load, check, report, oven, user));
  }

  private SavedReport file(
      InputFile log,
      ReflowChoices choices,
      OvenLoad load,
      ReflowCheck check,
      Report report,
      String oven,
      String user) {
    Design design = load.design();
    SavedReport saved =
        app.reports()
            .save(KIND, inputs(log, load), options(choices, load), load.revisions(), report, user);
    if (design != null) {
      app.designs().attach(design, saved);
    }
    new OvenRunStore(storage.database())
        .add(
            new OvenRun(
                saved.id(),
                oven,
                design == null ? "" : design.name(),
                log.name(),
                check.curves().stream()
                    .mapToDouble(curve -> curve.peak().rounded("°C"))
                    .max()
                    .orElseThrow(),
                check
                    .window()
                    .range(load.options().alloy().prefix() + "peak")
                    .map(ReflowWindow.Range::max)
                    .map(ReflowWindow.Edge::value)
                    .orElse(null),
                check.index().map(ProcessWindowIndex::percent).orElse(null),
                report.verdict(),
                saved.stamp()));
    return saved;
  }

  /** What the parts and the paste allow, with no log. Stores nothing. */
  public SavedReport window(Request request) {
    ReflowChoices choices = ReflowChoices.of(request);
    if (choices.namesNothing()) {
      throw new BadInputException(Text.of("app.check:reflow_checks.name_part_bom_design"));
    }
    OvenLoad load = OvenLoad.of(choices, app, Checks.parts(app, request));
    load.logMap().requireUsed(List.of());
    return SavedReport.unfiled(
        KIND,
        Stream.ofNullable(load.bom()).toList(),
        choices.options(),
        load.revisions(),
        load.complete(
            WindowCheck.report(
                load.parts(), load.standIns(), load.pastePart(), load.options().alloy())),
        request.user());
  }

  /** The newest first. An empty name matches every run. */
  public List<OvenRun> runs(String oven, String design, int offset, int limit) {
    return storage
        .existing()
        .map(database -> new OvenRunStore(database).newest(oven, design, offset, limit))
        .orElse(List.of());
  }

  public long countRuns(String oven, String design) {
    return storage
        .existing()
        .map(database -> new OvenRunStore(database).count(oven, design))
        .orElse(0L);
  }

  public List<String> ovens() {
    return storage.existing().map(OvenRunStore::new).map(OvenRunStore::ovens).orElse(List.of());
  }

  private static Report plotted(ReflowCheck check, Report report) {
    return report.withRead(new Report.Drawing(Plot.write(check, report)));
  }

  private static List<InputFile> inputs(InputFile log, OvenLoad load) {
    return Stream.concat(Stream.of(log), Stream.ofNullable(load.bom())).toList();
  }

  private static Map<String, String> options(ReflowChoices choices, OvenLoad load) {
    Map<String, String> options = new HashMap<>(choices.options());
    if (!choices.parts().isEmpty()) {
      options.put(PART, String.join("; ", choices.parts()));
    }
    Optional.ofNullable(load.design())
        .ifPresent(named -> options.put(BomChecks.DESIGN, named.name()));
    return options;
  }

  private static ReflowCheck run(InputFile log, ReflowChoices choices, OvenLoad load) {
    log.hashAhead();
    Map<String, String> typed = new HashMap<>(choices.options());
    typed.put(BomChoices.MAP, String.join("\n", load.logMap().typed()));
    return ReflowCheck.of(
        OvenLogs.read(log, LogOptions.parse(typed)),
        load.parts(),
        load.standIns(),
        load.pastePart(),
        load.options());
  }
}
