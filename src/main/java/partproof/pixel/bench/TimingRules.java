package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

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
              part.parameter("timing.t0h").isEmpty() ? "timing.t0h" : "timing.t1h"));
    }
    Measurement.Trial nominal = seen.corners().get(0);
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.of(
            CORNERS,
            "nominal timing",
            verdict(nominal.forwarded()),
            "It " + outcome(nominal.forwarded()) + ": " + sent(nominal) + "."));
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
                "Each " + outcome(forwarded) + ", such as " + sent(alike.get(0)) + "."));
      }
    }
    return findings.stream()
        .map(finding -> BenchCheck.citing(finding, part, "timing.t0h"))
        .toList();
  }

  static Finding threshold(Part part, Measurement seen) {
    Bracket bracket = seen.threshold();
    if (bracket == null) {
      return Finding.of(
          THRESHOLD,
          part.mpn(),
          Verdict.UNKNOWN,
          "The 0/1 threshold is not measurable: the pulses on DOUT show no jump in width.");
    }
    String found = "A 0 turns into a 1 at a high time of " + bracket.describe();
    Optional<Double> zero = edge(part, "timing.t0h", Bounds::max);
    Optional<Double> one = edge(part, "timing.t1h", Bounds::min);
    if (zero.isEmpty() || one.isEmpty()) {
      return Finding.of(
              THRESHOLD,
              part.mpn(),
              Verdict.UNKNOWN,
              found + ", but the sheet gives no high times to hold it against.")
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
                "%s; the part's limits have a 0 up to %s ns and a 1 from %s ns.%s"
                    .formatted(
                        found,
                        Figure.format(zero.get()),
                        Figure.format(one.get()),
                        verdict == Verdict.UNKNOWN ? " One of those lies inside the bracket." : ""))
            .withFound(bracket.describe()),
        part,
        "timing.t0h");
  }

  static Finding reset(Part part, Measurement seen) {
    Bracket bracket = seen.reset();
    if (bracket == null) {
      return Finding.of(
          RESET,
          part.mpn(),
          Verdict.UNKNOWN,
          "The reset time is not measurable: no low of up to 2.5 ms gave a steady change.");
    }
    String found = "The strip resets after a low of " + bracket.describe();
    Finding finding =
        Finding.of(RESET, part.mpn(), Verdict.WARN, found + "; the sheet gives no time.")
            .withFound(bracket.describe());
    List<Reading> stated =
        part.parameter("timing.reset").stream()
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
    String readings =
        IntStream.range(0, stated.size())
            .mapToObj(i -> stated.get(i).cite("ns") + " " + enough(each.get(i)))
            .collect(Collectors.joining(", and its "));
    Verdict verdict =
        each.stream().distinct().count() == 1
            ? each.get(0)
            : each.contains(Verdict.PASS) ? Verdict.WARN : Verdict.UNKNOWN;
    return finding
        .withVerdict(verdict, found + "; the sheet's " + readings + ".")
        .citing(stated.get(0).mainEvidence())
        .withFix(verdict == Verdict.PASS && stated.size() == 1 ? "" : BenchCheck.ACCEPT);
  }

  static Finding replay(Measurement.Replayed replayed, @Nullable Bracket reset) {
    Measurement.Trial harder = replayed.harder();
    Measurement.Trial easier = replayed.easier();
    Verdict verdict = bits(replayed);
    String message =
        "Its timing is "
            + harder.wanted().describe()
            + ". Sent as "
            + harder.sent().describe()
            + ", it "
            + outcome(harder.forwarded())
            + (easier.sent().equals(harder.sent())
                ? ""
                : "; as " + easier.sent().describe() + ", it " + outcome(easier.forwarded()))
            + (stretched(harder)
                ? ". The rig cannot play so short a low, so that proves nothing."
                : ".");
    Double low = replayed.replay().reset();
    if (low != null) {
      Verdict resets = reset == null ? Verdict.UNKNOWN : resets(low, reset);
      verdict = verdict.worse(resets);
      message += " Its reset of " + Bounds.typical(low).describe("ns") + " " + enough(resets) + ".";
    }
    return Finding.of(
        REPLAY,
        replayed.replay().name(),
        verdict,
        message + " That holds for this lot, supply and temperature.");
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

  private static String enough(Verdict verdict) {
    return verdict == Verdict.PASS
        ? "is enough"
        : verdict == Verdict.FAIL ? "is too short" : "may or may not be enough";
  }

  /** Of what all readings allow, or else the typical value. */
  private static Optional<Double> edge(
      Part part, String key, Function<Bounds, @Nullable Figure> side) {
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

  private static String outcome(Measurement.Forwarded forwarded) {
    return switch (forwarded) {
      case RIGHT -> "was forwarded as sent";
      case MISCOUNTED -> "lost or gained pulses";
      case MISREAD -> "had bits read wrongly";
      case UNREADABLE -> "was forwarded, but DOUT does not show how it was read";
      case NOT_SENT -> "was not sent, since the rig has no step inside the window";
    };
  }

  private static String sent(Measurement.Trial trial) {
    return trial.sent().describe()
        + (trial.sent().equals(trial.wanted())
            ? ""
            : ", the rig's nearest to " + trial.wanted().describe());
  }
}
