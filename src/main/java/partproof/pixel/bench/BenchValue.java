package partproof.pixel.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Edit;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Stamp;
import partproof.part.Status;

/**
 * One result of a run, beside a parameter of the sheet.
 *
 * @param stated what the part has now
 * @param reading what accepting it would make of the parameter; null if it cannot be accepted
 * @param remark why not, or how that reading was chosen
 * @param accepted whether the part's value rests on this run now
 */
public record BenchValue(
    String key,
    String stated,
    String measured,
    @Nullable Reading reading,
    String remark,
    boolean accepted) {
  private static final String RESET = "timing.reset";

  /** One strip at one temperature says little of the next, so a limit keeps a quarter in hand. */
  private static final double RESET_MARGIN = 1.25;

  private static final double RESET_ROUNDING_NS = 10_000;

  /** Only what the run really measured. */
  public static List<BenchValue> of(Part part, BenchRun run) {
    Measurement seen = run.seen();
    List<BenchValue> values = new ArrayList<>();
    seen.wholeColorOrder()
        .ifPresent(
            order ->
                values.add(
                    part.isDriver()
                        ? of(
                            part,
                            run,
                            Profile.ORDER,
                            order,
                            null,
                            "The strip's wiring decides it, not this driver.")
                        : text(part, run, Profile.ORDER, order)));
    seen.bitsPerPixel()
        .ifPresent(bits -> values.add(text(part, run, Profile.BITS, bits.toString())));
    Optional.ofNullable(seen.reset()).ifPresent(reset -> values.add(reset(part, run, reset)));
    Bracket threshold = seen.threshold();
    if (threshold != null) {
      String remark = "A threshold is not a window, so the sheet's stands.";
      values.add(
          of(
              part,
              run,
              "timing.t0h",
              "a 0 up to " + Figure.format(threshold.min()) + " ns",
              null,
              remark));
      values.add(
          of(
              part,
              run,
              "timing.t1h",
              "a 1 from " + Figure.format(threshold.max()) + " ns",
              null,
              remark));
    }
    return values;
  }

  /** The edit that accepts one of them; none if it is accepted already. */
  public static List<Edit> accept(Part part, BenchRun run, String key, Stamp stamp) {
    if (run.seen().simulated()) {
      throw new BadInputException("run " + run.id() + " was simulated, so it can confirm nothing");
    }
    List<BenchValue> values = of(part, run);
    BenchValue value =
        values.stream()
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "run %d did not measure '%s'; it measured %s"
                            .formatted(
                                run.id(),
                                key,
                                values.isEmpty()
                                    ? "nothing"
                                    : values.stream()
                                        .map(BenchValue::key)
                                        .collect(Collectors.joining(", ")))));
    Reading reading = value.reading();
    if (reading == null) {
      throw new BadInputException(key + " cannot be accepted. " + value.remark());
    }
    return value.accepted()
        ? List.of()
        : List.of(new Edit(key, Edit.Kind.MEASURE, reading, run.cite(), stamp));
  }

  public String name() {
    return Keys.info(key).name();
  }

  /** What the part would have; empty if it cannot be accepted. */
  public String becomes() {
    return reading == null ? "" : reading.describe(Keys.info(key).unit());
  }

  public ObjectNode json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("key", key)
            .put("stated", stated)
            .put("measured", measured);
    json.put("acceptable", reading != null).put("accepted", accepted).put("remark", remark);
    return reading == null ? json : json.put("becomes", becomes());
  }

  private static BenchValue text(Part part, BenchRun run, String key, String value) {
    Optional<Reading> same =
        Stream.concat(standing(part, key), superseded(part, key))
            .filter(reading -> value.equals(reading.value()))
            .findFirst();
    Evidence evidence = evidence(run, value);
    return of(
        part,
        run,
        key,
        value,
        same.map(reading -> backed(reading, evidence)).orElse(Reading.of(value, evidence)),
        same.isPresent() ? "" : "No reading of the sheet says so.");
  }

  private static BenchValue reset(Part part, BenchRun run, Bracket reset) {
    Evidence evidence = evidence(run, "resets after " + reset.describe());
    double safe = reset.max() * RESET_MARGIN;
    Comparator<Reading> shortest = Comparator.comparingDouble(BenchValue::least);
    Optional<Reading> stated =
        standing(part, RESET)
            .filter(reading -> least(reading) >= safe)
            .min(shortest)
            .or(
                () ->
                    superseded(part, RESET).filter(reading -> least(reading) >= safe).min(shortest))
            .or(
                () ->
                    standing(part, RESET)
                        .filter(reading -> least(reading) >= reset.max())
                        .max(shortest));
    Bounds own = Bounds.atLeast(Math.ceil(safe / RESET_ROUNDING_NS) * RESET_ROUNDING_NS);
    return of(
        part,
        run,
        RESET,
        reset.describe(),
        stated.map(reading -> backed(reading, evidence)).orElse(Reading.of(own, evidence)),
        stated.isPresent()
            ? "That reading is enough, and keeps its margin."
            : "No reading of the sheet is enough, so this is the measured time and a quarter more, rounded up.");
  }

  private static BenchValue of(
      Part part,
      BenchRun run,
      String key,
      String measured,
      @Nullable Reading reading,
      String remark) {
    Optional<Parameter> now = part.parameter(key);
    String stated = now.map(Parameter::describeAll).orElse("");
    if (run.seen().simulated()) {
      return new BenchValue(
          key, stated, measured, null, "Simulated, so it can confirm nothing.", false);
    }
    boolean accepted =
        now.filter(parameter -> parameter.status() == Status.MEASURED).stream()
            .flatMap(parameter -> parameter.reading().evidence().stream())
            .anyMatch(evidence -> evidence.text().startsWith(run.cite() + ": "));
    return new BenchValue(key, stated, measured, reading, accepted ? "" : remark, accepted);
  }

  private static double least(Reading reading) {
    Figure min = reading.bounds().min();
    return min == null || reading.implausible() ? 0 : min.constant();
  }

  private static Stream<Reading> standing(Part part, String key) {
    return part.parameter(key).stream().flatMap(parameter -> parameter.readings().stream());
  }

  /** What a person corrected was misread, and is not brought back. */
  private static Stream<Reading> superseded(Part part, String key) {
    return part.parameter(key).filter(parameter -> parameter.status() != Status.CORRECTED).stream()
        .flatMap(parameter -> parameter.superseded().stream());
  }

  private static Evidence evidence(BenchRun run, String result) {
    return new Evidence(Place.NOWHERE, run.cite() + ": " + result);
  }

  private static Reading backed(Reading reading, Evidence evidence) {
    return new Reading(
        reading.value(),
        reading.bounds(),
        reading.conditions(),
        Stream.concat(reading.evidence().stream(), Stream.of(evidence)).distinct().toList(),
        false);
  }
}
