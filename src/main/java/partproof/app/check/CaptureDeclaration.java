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

/** The decoding of a logic analyser's capture. */
public final class CaptureDeclaration implements Check<Partproof> {

  @Override
  public String kind() {
    return CaptureChecks.KIND;
  }

  @Override
  public String messages() {
    return "checks:capture.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("checks:capture.file", Need.REQUIRED));
  }

  @Override
  public List<Option> options() {

    return List.of(
        Option.of("part", "PART", "checks:capture.part"),
        Option.of("channel", "NAME", "checks:capture.channel"),
        Option.of("sample-rate", "RATE", "checks:capture.sample-rate"),
        Option.of("frame", "N", "checks:capture.frame").as(Kind.WHOLE_NUMBER),
        Option.mapping("map", "checks:capture.map"));
  }

  @Override
  public List<String> rules() {
    return Rules.with(
        Rules.TIMING,
        "protocol.bits_per_pixel",
        "capture.data",
        "capture.resolution",
        "capture.strays",
        "capture.undefined",
        "capture.length",
        "capture.idle",
        "capture.channel",
        "capture.part");
  }

  @Override
  public List<String> command() {
    return List.of("bench", "decode");
  }

  @Override
  public Optional<Example> example() {
    return Optional.of(
        new Example(Map.of(Input.MAIN, "strip.sr"), Map.of("part", "KTR-2121RGBC-2812-GA4")));
  }

  @Override
  public Result run(Partproof app, Request request) {
    return CaptureChecks.run(app, request);
  }
}
