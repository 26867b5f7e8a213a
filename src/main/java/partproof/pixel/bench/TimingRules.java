package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** Measured times, against the sheet. */
final class TimingRules {
  private static final String CORNERS = "bench.timing";
  private static final String THRESHOLD = "bench.threshold";
  private static final String RESET = "bench.reset";
  private static final String REPLAY = "bench.replay";

  private TimingRules() {}

  static List<Finding> corners(Part part, Measurement seen) {
    if (seen.corners().isEmpty()) {
      return List.of(
          Readings.missing(
              CORNERS,
              part.mpn(),
              part.parameter(Key.TIMING_T0H).isEmpty() ? Key.TIMING_T0H : Key.TIMING_T1H));
    }
    Measurement.Trial nominal = seen.corners().get(0);
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.of(
            CORNERS,
            "nominal timing",
            verdict(nominal.forwarded()),
            Message.of("bench:timing_rules.nominal", outcome(nominal.forwarded()), sent(nominal))));
    List<Measurement.Trial> corners = seen.corners().subList(1, seen.corners().size());
    for (Measurement.Forwarded forwarded : Measurement.Forwarded.values()) {
      List<Measurement.Trial> alike =
          corners.stream().filter(trial -> trial.forwarded() == forwarded).toList();
      if (!alike.isEmpty()) {
        findings.add(
            Finding.of(
                CORNERS,
                alike.size() + " of " + corners.size() + " corners",
                verdict(forwarded),
                Message.of(
                    "bench:timing_rules.each_such", outcome(forwarded), sent(alike.get(0)))));
      }
    }
    return findings.stream()
        .map(
            finding ->
                BenchCheck.citing(finding, part, Key.TIMING_T0H)
                    .lacking(Missing.Kind.MEASUREMENT, "timing"))
        .toList();
  }

  static Finding threshold(Part part, Measurement seen) {
    Bracket bracket = seen.threshold();
    if (bracket == null) {
      return Finding.of(
              THRESHOLD,
              part.mpn(),
              Verdict.UNKNOWN,
              Message.of("bench:timing_rules.threshold_not_measurable_pulses"))
          .lacking(Missing.Kind.MEASUREMENT, "threshold");
    }

    Optional<Double> zero = edge(part, Key.TIMING_T0H, Bounds::max);
    Optional<Double> one = edge(part, Key.TIMING_T1H, Bounds::min);
    if (zero.isEmpty() || one.isEmpty()) {
      return Finding.of(
              THRESHOLD,
              part.mpn(),
              Verdict.UNKNOWN,
              Message.of("bench:timing_rules.no_high_times", bracket.describe()))
          .lacking(Missing.Kind.VALUE, (zero.isEmpty() ? Key.TIMING_T0H : Key.TIMING_T1H).id())
          .withFound(bracket.describe());
    }
    Verdict verdict =
        zero.get() >= bracket.max() || one.get() <= bracket.min()
            ? Verdict.FAIL
            : zero.get() <= bracket.min() && one.get() >= bracket.max()
                ? Verdict.PASS
                : Verdict.UNKNOWN;
    return BenchCheck.citing(
        Finding.of(
                THRESHOLD,
                part.mpn(),
                verdict,
                Message.of(
                    "bench:timing_rules.threshold",
                    bracket.describe(),
                    Figure.format(zero.get()),
                    Figure.format(one.get())))
            .adding(
                verdict == Verdict.UNKNOWN
                    ? Message.of("bench:timing_rules.one_those_lies_inside")
                    : Message.NONE)
            .lacking(Missing.Kind.MEASUREMENT, "threshold")
            .withFound(bracket.describe()),
        part,
        Key.TIMING_T0H);
  }

  static Finding reset(Part part, Measurement seen) {
    Bracket bracket = seen.reset();
    if (bracket == null) {
      return Finding.of(
              RESET,
              part.mpn(),
              Verdict.UNKNOWN,
              Message.of("bench:timing_rules.reset_time_not_measurable"))
          .lacking(Missing.Kind.MEASUREMENT, Key.TIMING_RESET.id());
    }

    Finding finding =
        Finding.of(
                RESET,
                part.mpn(),
                Verdict.WARN,
                Message.of("bench:timing_rules.reset_unstated", bracket.describe()))
            .withFound(bracket.describe());
    List<Reading> stated =
        part.parameter(Key.TIMING_RESET).stream()
            .flatMap(reset -> reset.readings().stream())
            .filter(reading -> !reading.bounds().isEmpty())
            .toList();
    if (stated.isEmpty()) {
      return finding.withFix(BenchCheck.ACCEPT);
    }
    List<Verdict> each =
        stated.stream()
            .map(reading -> resets(reading.bounds().figures().get(0).constant(), bracket))
            .toList();
    Message readings =
        IntStream.range(0, stated.size())
            .mapToObj(i -> enough(stated.get(i).cite("ns"), each.get(i)))
            .reduce((first, next) -> Message.of("bench:timing_rules.and_its", first, next))
            .orElseThrow();
    Verdict verdict =
        each.stream().distinct().count() == 1
            ? each.get(0)
            : each.contains(Verdict.PASS) ? Verdict.WARN : Verdict.UNKNOWN;
    return finding
        .withVerdict(verdict, Message.of("bench:timing_rules.reset", bracket.describe(), readings))
        .lacking(Missing.Kind.MEASUREMENT, Key.TIMING_RESET.id())
        .citing(stated.get(0).mainEvidence())
        .withFix(verdict == Verdict.PASS && stated.size() == 1 ? Message.NONE : BenchCheck.ACCEPT);
  }

  static Finding replay(Measurement.Replayed replayed, @Nullable Bracket reset) {
    Measurement.Trial harder = replayed.harder();
    Measurement.Trial easier = replayed.easier();
    Verdict verdict = bits(replayed);
    Message message =
        Message.of("bench:timing_rules.timing", harder.wanted().describe())
            .then(
                easier.sent().equals(harder.sent())
                    ? Message.of(
                        "bench:timing_rules.sent_once",
                        harder.sent().describe(),
                        outcome(harder.forwarded()))
                    : Message.of(
                        "bench:timing_rules.sent_twice",
                        harder.sent().describe(),
                        outcome(harder.forwarded()),
                        easier.sent().describe(),
                        outcome(easier.forwarded())))
            .then(
                stretched(harder)
                    ? Message.of("bench:timing_rules.rig_cannot_play_so")
                    : Message.NONE);
    Double low = replayed.replay().reset();
    if (low != null) {
      Verdict resets = reset == null ? Verdict.UNKNOWN : resets(low, reset);
      verdict = verdict.worse(resets);
      message =
          message.then(
              Message.of(
                  "bench:timing_rules.reset_2",
                  enough(Bounds.typical(low).describe("ns"), resets)));
    }
    return Finding.of(
            REPLAY,
            replayed.replay().name(),
            verdict,
            message.then(Message.of("bench:timing_rules.holds_lot_supply_temperature")))
        .lacking(Missing.Kind.MEASUREMENT, "timing");
  }

  /** What a replay proves of the four bit times. */
  static Verdict bits(Measurement.Replayed replayed) {
    Verdict harder = verdict(replayed.harder().forwarded());
    return harder == verdict(replayed.easier().forwarded()) && !stretched(replayed.harder())
        ? harder
        : Verdict.UNKNOWN;
  }

  /** Whether a low was sent longer than its nearest step. */
  private static boolean stretched(Measurement.Trial trial) {
    return BitTiming.steps(trial.sent().t0l()) > BitTiming.steps(trial.wanted().t0l())
        || BitTiming.steps(trial.sent().t1l()) > BitTiming.steps(trial.wanted().t1l());
  }

  static Verdict resets(double low, Bracket reset) {
    return low >= reset.max() ? Verdict.PASS : low <= reset.min() ? Verdict.FAIL : Verdict.UNKNOWN;
  }

  private static Message enough(Object time, Verdict verdict) {
    return switch (verdict) {
      case PASS -> Message.of("bench:timing_rules.enough", time);
      case FAIL -> Message.of("bench:timing_rules.too_short", time);
      default -> Message.of("bench:timing_rules.may_may_not_enough", time);
    };
  }

  /** Of what all readings allow, or else the typical value. */
  private static Optional<Double> edge(
      Part part, Key key, Function<Bounds, @Nullable Figure> side) {
    return part.parameter(key)
        .flatMap(
            parameter ->
                Optional.ofNullable(side.apply(parameter.strictest()))
                    .map(Figure::constant)
                    .or(() -> parameter.reading().bounds().centre()));
  }

  private static Verdict verdict(Measurement.Forwarded forwarded) {
    return switch (forwarded) {
      case RIGHT -> Verdict.PASS;
      case MISCOUNTED, MISREAD -> Verdict.FAIL;
      case UNREADABLE, NOT_SENT -> Verdict.UNKNOWN;
    };
  }

  private static Message outcome(Measurement.Forwarded forwarded) {
    return switch (forwarded) {
      case RIGHT -> Message.of("bench:timing_rules.forwarded_sent");
      case MISCOUNTED -> Message.of("bench:timing_rules.lost_gained_pulses");
      case MISREAD -> Message.of("bench:timing_rules.had_bits_read_wrongly");
      case UNREADABLE -> Message.of("bench:timing_rules.forwarded_but_dout_does");
      case NOT_SENT -> Message.of("bench:timing_rules.not_sent_since_rig");
    };
  }

  private static Message sent(Measurement.Trial trial) {
    String sent = trial.sent().describe();
    return trial.sent().equals(trial.wanted())
        ? Message.verbatim(sent)
        : Message.of("bench:timing_rules.rig_nearest", sent, trial.wanted().describe());
  }
}
