package partproof.app.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Input.Need;
import partproof.check.Option;
import partproof.check.Option.Kind;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.InputFile;
import partproof.reflow.read.TimeScale;
import partproof.report.SavedReport;
import partproof.text.Message;

/** The check of an oven's log. */
public final class ReflowDeclaration implements Check<Partproof> {
  public static final Input BOM = Input.further("bom", "checks:reflow.bom");
  public static final String LOG_GROUP = "checks:reflow.log";

  /** What goes through the oven. */
  private static final List<Option> LOAD =
      List.of(
          BomDeclaration.VARIANT,
          Option.mapping(ReflowChoices.BOM_MAP, "checks:reflow.bom-map"),
          Option.of("part", "PART", "checks:reflow.part").repeated("; ", "[;；]"),
          Option.of("design", "NAME", "checks:reflow.design").as(Kind.LISTED),
          Option.of("paste", "NAME", "checks:reflow.paste").as(Kind.LISTED),
          Option.of("alloy", "ALLOY", "checks:reflow.alloy")
              .as(Kind.CHOICE, "lead-free", "tin-lead"));

  /** The options of the board's window, which has no log. */
  public static final List<Option> WINDOW =
      Stream.concat(LOAD.stream(), Stream.of(Option.ENCODING)).toList();

  /** What a person says of a log that does not explain itself. */
  private static final List<Option> LOG =
      List.of(
          Option.of("column", "COLUMN", "checks:reflow.column").repeated(",", "\\R"),
          Option.of("scale", "SCALE", "checks:reflow.scale")
              .as(Kind.LISTED, "C", "F", "K", "C/10", "C/100", "C/1000"),
          Option.of("time-column", "COLUMN", "checks:reflow.time-column"),
          Option.of("unit", "UNIT", "checks:reflow.unit")
              .as(
                  Kind.LISTED,
                  Stream.of(TimeScale.values()).map(TimeScale::symbol).toArray(String[]::new)),
          Option.of("interval", "SECONDS", "checks:reflow.interval").as(Kind.AMOUNT),
          Option.mapping("map", "checks:reflow.map"));

  @Override
  public String kind() {
    return ReflowChecks.KIND;
  }

  @Override
  public String messages() {
    return "checks:reflow.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("checks:reflow.file", Need.REQUIRED), BOM);
  }

  @Override
  public List<Option> options() {
    Stream<Option> run =
        Stream.of(
            Option.of("oven", "NAME", "checks:reflow.oven"),
            Option.of("passes", "N", "checks:reflow.passes").as(Kind.AMOUNT),
            Option.of("slope-window", "SECONDS", "checks:reflow.slope-window").as(Kind.AMOUNT));
    return Stream.of(LOG.stream().map(option -> option.under(LOG_GROUP)), LOAD.stream(), run)
        .flatMap(options -> options)
        .toList();
  }

  @Override
  public List<String> rules() {
    return List.of(
        "reflow.peak",
        "reflow.time_at_peak",
        "reflow.time_above_liquidus",
        "reflow.soak_time",
        "reflow.ramp_up",
        "reflow.ramp_down",
        "reflow.time_to_peak",
        "reflow.passes",
        "reflow.window",
        "reflow.part",
        "reflow.log");
  }

  @Override
  public Optional<Example> example() {
    return Optional.of(
        new Example(Map.of(Input.MAIN, "oven-run.csv", BOM.name(), "panel-bom.csv"), Map.of()));
  }

  @Override
  public Result run(Partproof app, Request request) {
    ReflowChoices choices = ReflowChoices.of(request);
    InputFile log = request.file().whole();
    if (request.local()
        && choices.option(ReflowChoices.OVEN).isEmpty()
        && choices.option(BomChecks.DESIGN).isEmpty()) {
      return app.reflowChecks().check(log, choices, request.drawn());
    }
    SavedReport saved = app.reflowChecks().save(log, choices, request.user());
    request.notes().accept(Message.of("app.check:reflow_declaration.filed_report", saved.id()));
    return Result.of(saved);
  }
}
