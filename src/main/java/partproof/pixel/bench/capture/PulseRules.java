package partproof.pixel.bench.capture;

import static partproof.pixel.bench.capture.SignalRules.nanos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.pixel.BitWindows;
import partproof.pixel.PulseEffect;
import partproof.report.Effects;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** Every pulse against a sheet's windows. A time is known only to within one sample either way. */
final class PulseRules {
  static final String RESET = "timing.reset";

  private final Signal signal;
  private final Part part;
  private final double doubt;

  private PulseRules(Signal signal, Part part) {
    this.signal = signal;
    this.part = part;
    doubt = signal.sampleNanos();
  }

  static List<Finding> check(Signal signal, Part part) {
    PulseRules rules = new PulseRules(signal, signal.atItsSpeed(part));
    List<Finding> findings = new ArrayList<>();
    for (String key : BitWindows.KEYS) {
      findings.add(
          signal.kind() == Signal.Kind.DATA
              ? rules.judge(key, window -> rules.pulses(key, window))
              : rules.finding(key, Verdict.UNKNOWN, "No 0s and 1s were told apart."));
    }
    if (signal.hasFrames()) {
      findings.add(rules.judge(RESET, rules::reset));
      findings.add(LengthRule.check(signal, part));
    }
    return findings;
  }

  private Finding judge(String key, Function<Bounds, Finding> rule) {
    return part.parameter(key)
        .map(limit -> Readings.judge(limit, reading -> rule.apply(reading.bounds())))
        .orElseGet(() -> Readings.missing(key, signal.channel(), key));
  }

  private Finding pulses(String key, Bounds window) {
    Histogram seen = signal.times().get(BitWindows.KEYS.indexOf(key));
    int[] times = seen.times();
    String name = key.substring(key.indexOf('.') + 1).toUpperCase(Locale.ROOT);
    if (times.length == 0) {
      return finding(key, Verdict.UNKNOWN, "No " + name + " lies inside a frame.");
    }
    int least = times[0];
    int most = times[times.length - 1];
    double min = window.min() == null ? Double.NEGATIVE_INFINITY : window.min().constant();
    double max = window.max() == null ? Double.POSITIVE_INFINITY : window.max().constant();
    boolean low = key.endsWith("l");
    double harmless = BitWindows.LONGEST_HARMLESS_LOW_NS;
    double failsAbove = low ? Math.max(max, harmless) : max;
    long outside = seen.between(0, min - doubt) + seen.between(failsAbove + doubt, most);
    String limits = window.describe("ns");
    Verdict verdict = Verdict.PASS;
    String says = "all are within " + limits;
    String fix = "";
    if (outside > 0) {
      verdict = Verdict.FAIL;
      says = "%d of %d are outside %s".formatted(outside, seen.total(), limits);
      fix =
          low && most - doubt >= failsAbove
              ? "Find what stalls the controller inside a frame: a pixel may take that for a reset."
              : "Change the controller's timing; partproof suggest gives settings for this part.";
    } else if (least - doubt < min || most + doubt > failsAbove) {
      verdict = Verdict.UNKNOWN;
      says = "with " + nanos(doubt) + " between samples, they may be inside or outside " + limits;
      fix = "Capture at a higher sample rate, or measure with an oscilloscope.";
    } else if (Double.isInfinite(key.equals("timing.t0h") ? max : min)) {
      verdict = Verdict.UNKNOWN;
      says = "the sheet gives only " + limits;
    } else if (most + doubt > max) {
      verdict = Verdict.WARN;
      says =
          (most - doubt >= max ? "some are" : "some may be")
              + " longer than "
              + limits
              + ", but a pixel reads only the high time and this is far short of a reset";
    } else if (low && most > harmless && Double.isInfinite(max)) {
      verdict = Verdict.WARN;
      says += ", but the longest may be taken for a reset";
    }
    double worst = least - min <= max - most ? least : most;
    Finding found =
        finding(
                key,
                verdict,
                "%s measures %s; %s."
                    .formatted(
                        name,
                        least == most ? nanos(least) : Bounds.between(least, most).describe("ns"),
                        says))
            .measured(worst, window, window.margin(worst), "ns")
            .withFix(fix);
    // The times that are outside, each of which may be a sample shorter or longer.
    List<Double> possible =
        Arrays.stream(times)
            .filter(time -> time <= min - doubt || time >= failsAbove + doubt)
            .boxed()
            .flatMap(time -> Stream.of(time - doubt, time + doubt))
            .toList();
    return PulseEffect.of(found, part, possible);
  }

  private Finding reset(Bounds limit) {
    Figure least = limit.min();
    double gap = Math.rint(signal.tally().shortestGap);
    if (least == null) {
      return Readings.missing(RESET, signal.channel(), RESET);
    }
    if (Double.isInfinite(gap)) {
      return finding(RESET, Verdict.UNKNOWN, "The capture holds no gap between two frames.")
          .withFix("Capture for longer.");
    }
    double margin = gap - least.constant();
    Verdict verdict =
        margin >= doubt ? Verdict.PASS : margin <= -doubt ? Verdict.FAIL : Verdict.UNKNOWN;
    Finding found =
        finding(
                RESET,
                verdict,
                "The shortest gap between frames is %s, and the part needs %s."
                    .formatted(nanos(gap), limit.describe("ns")))
            .measured(gap, limit, margin, "ns")
            .withFix(
                verdict == Verdict.PASS
                    ? ""
                    : "Lengthen the controller's reset, or find what stalls it inside a frame.");
    return Effects.ifTaken(found, part, RESET, List.of(gap - doubt));
  }

  private Finding finding(String key, Verdict verdict, String message) {
    return Finding.of(key, signal.channel(), verdict, message);
  }
}
