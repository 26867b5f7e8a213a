package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Stamp;
import partproof.part.Status;
import partproof.part.history.Edit;
import partproof.text.Text;

/**
 * One result of a run, beside a parameter of the sheet.
 *
 * @param stated what the part has now
 * @param reading what accepting it would make of the parameter; null if it cannot be accepted
 * @param remark why not, or how that reading was chosen
 * @param accepted whether the part's value rests on this run now
 */
public record BenchValue(
    Key key,
    String stated,
    String measured,
    @Nullable Reading reading,
    String remark,
    boolean accepted) {

  /**
   * One strip at one temperature says little of the next, so a limit gets a margin of a quarter.
   */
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
                            Key.PROTOCOL_COLOR_ORDER,
                            order,
                            null,
                            Text.of("bench:bench_value.strip_wiring_decides_not"))
                        : text(part, run, Key.PROTOCOL_COLOR_ORDER, order)));
    seen.bitsPerPixel()
        .ifPresent(
            bits -> values.add(text(part, run, Key.PROTOCOL_BITS_PER_PIXEL, bits.toString())));
    Optional.ofNullable(seen.reset()).ifPresent(reset -> values.add(reset(part, run, reset)));
    Bracket threshold = seen.threshold();
    if (threshold != null) {
      String remark = Text.of("bench:bench_value.threshold_not_window_so");
      values.add(
          of(
              part,
              run,
              Key.TIMING_T0H,
              Text.of("bench:bench_value.up_ns", Figure.format(threshold.min())),
              null,
              remark));
      values.add(
          of(
              part,
              run,
              Key.TIMING_T1H,
              Text.of("bench:bench_value.from_ns", Figure.format(threshold.max())),
              null,
              remark));
    }
    return values;
  }

  /** The edit that accepts one of them; none if it is accepted already. */
  public static List<Edit> accept(Part part, BenchRun run, Key key, Stamp stamp) {
    if (run.seen().simulated()) {
      throw new BadInputException(Text.of("bench:bench_value.run_simulated_so_can", run.id()));
    }
    List<BenchValue> values = of(part, run);
    BenchValue value =
        values.stream()
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        values.isEmpty()
                            ? Text.of("bench:bench_value.measured_nothing", run.id(), key)
                            : Text.of(
                                "bench:bench_value.run_did_not_measure",
                                run.id(),
                                key,
                                values.stream().map(BenchValue::key).toList())));
    Reading reading = value.reading();
    if (reading == null) {
      throw new BadInputException(
          Text.of("bench:bench_value.cannot_accepted", key, value.remark()));
    }
    return value.accepted()
        ? List.of()
        : List.of(new Edit(key.id(), Edit.Kind.MEASURE, reading, run.citation(), stamp));
  }

  public String name() {
    return key.label();
  }

  /** What the part would have; empty if it cannot be accepted. */
  public String becomes() {
    return reading == null ? "" : reading.describe(key.unit());
  }

  /** The value as JSON has it. */
  public record Summary(
      String key,
      String stated,
      String measured,
      boolean acceptable,
      boolean accepted,
      String remark,
      @Nullable String becomes) {}

  Summary summary() {
    return new Summary(
        key.id(),
        stated,
        measured,
        reading != null,
        accepted,
        remark,
        reading == null ? null : becomes());
  }

  private static BenchValue text(Part part, BenchRun run, Key key, String value) {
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
        same.isPresent() ? "" : Text.of("bench:bench_value.no_reading_sheet_says"));
  }

  private static BenchValue reset(Part part, BenchRun run, Bracket reset) {
    Evidence evidence = evidence(run, Text.of("bench:bench_value.resets_after", reset.describe()));
    double safe = reset.max() * RESET_MARGIN;
    Comparator<Reading> shortest = Comparator.comparingDouble(BenchValue::least);
    Optional<Reading> stated =
        standing(part, Key.TIMING_RESET)
            .filter(reading -> least(reading) >= safe)
            .min(shortest)
            .or(
                () ->
                    superseded(part, Key.TIMING_RESET)
                        .filter(reading -> least(reading) >= safe)
                        .min(shortest))
            .or(
                () ->
                    standing(part, Key.TIMING_RESET)
                        .filter(reading -> least(reading) >= reset.max())
                        .max(shortest));
    Bounds own = Bounds.atLeast(Math.ceil(safe / RESET_ROUNDING_NS) * RESET_ROUNDING_NS);
    return of(
        part,
        run,
        Key.TIMING_RESET,
        reset.describe(),
        stated.map(reading -> backed(reading, evidence)).orElse(Reading.of(own, evidence)),
        stated.isPresent()
            ? Text.of("bench:bench_value.reading_enough_keeps_margin")
            : Text.of("bench:bench_value.no_reading_sheet_enough"));
  }

  private static BenchValue of(
      Part part, BenchRun run, Key key, String measured, @Nullable Reading reading, String remark) {
    Optional<Parameter> now = part.parameter(key);
    String stated = now.map(Parameter::describeAll).orElse("");
    if (run.seen().simulated()) {
      return new BenchValue(
          key,
          stated,
          measured,
          null,
          Text.of("bench:bench_value.simulated_so_can_confirm"),
          false);
    }
    boolean accepted =
        now.filter(parameter -> parameter.status() == Status.MEASURED).stream()
            .flatMap(parameter -> parameter.reading().evidence().stream())
            .anyMatch(evidence -> evidence.text().startsWith(run.citation() + ": "));
    return new BenchValue(key, stated, measured, reading, accepted ? "" : remark, accepted);
  }

  private static double least(Reading reading) {
    Figure min = reading.bounds().min();
    return min == null || reading.implausible() ? 0 : min.constant();
  }

  private static Stream<Reading> standing(Part part, Key key) {
    return part.parameter(key).stream().flatMap(parameter -> parameter.readings().stream());
  }

  /** What a person corrected was misread, and is not brought back. */
  private static Stream<Reading> superseded(Part part, Key key) {
    return part.parameter(key).filter(parameter -> parameter.status() != Status.CORRECTED).stream()
        .flatMap(parameter -> parameter.superseded().stream());
  }

  private static Evidence evidence(BenchRun run, String result) {
    return new Evidence(Place.NOWHERE, run.citation() + ": " + result);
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
