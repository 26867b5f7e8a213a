package partproof.app.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Input.Need;
import partproof.check.Option;
import partproof.check.Option.Kind;
import partproof.check.Request;
import partproof.check.Result;

/** The check of a moisture log. */
public final class MoistureDeclaration implements Check<Partproof> {

  @Override
  public String kind() {
    return MoistureChecks.KIND;
  }

  @Override
  public String messages() {
    return "checks:msl.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("checks:msl.file", Need.REQUIRED));
  }

  @Override
  public List<Option> options() {
    String disputed = "checks:msl.disputed";
    return List.of(
        Option.mapping("map", "checks:map"),
        Option.of("at", "TIME", "checks:msl.at"),
        Option.of("zone", "ZONE", "checks:msl.zone"),
        Option.of("date-order", "ORDER", "checks:msl.date-order")
            .as(Kind.CHOICE, "dmy", "mdy", "ymd"),
        Option.of("level", "[REEL=]LEVEL", "checks:msl.level").repeated("; ", ";"),
        Option.of("floor-life", "[REEL=]HOURS", "checks:msl.floor-life").repeated("; ", ";"),
        Option.of("pause-after-long-exposure", "yes|no", "checks:msl.pause-after-long-exposure")
            .as(Kind.YES_NO, "no", "yes")
            .under(disputed),
        Option.of("trust-unverified", "yes|no", "checks:msl.trust-unverified")
            .as(Kind.YES_NO, "no", "yes")
            .under(disputed));
  }

  @Override
  public List<String> rules() {
    return List.of(
        "msl.floor_life",
        "msl.shelf_life",
        "msl.card",
        "msl.bake",
        "msl.placement",
        "msl.environment",
        "msl.part",
        "msl.log",
        "reflow.passes");
  }

  @Override
  public Optional<Example> example() {
    return Optional.of(new Example(Map.of(Input.MAIN, "reel-log.csv"), Map.of()));
  }

  @Override
  public Result run(Partproof app, Request request) {
    return new MoistureChecks(app)
        .run(request.file().whole(), new MoistureOptions(request.options()));
  }
}
