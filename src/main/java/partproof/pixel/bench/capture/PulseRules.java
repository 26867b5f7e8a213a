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
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.BitWindows;
import partproof.pixel.PulseEffect;
import partproof.report.Effects;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** Every pulse against a sheet's windows. A time is known only to within one sample either way. */
final class PulseRules {
  static final Key RESET = Key.TIMING_RESET;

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
    for (Key key : Key.BIT_TIMES) {
      findings.add(
          signal.kind() == Signal.Kind.DATA
              ? rules.judge(key, window -> rules.pulses(key, window))
              : rules
                  .finding(
                      key,
                      Verdict.UNKNOWN,
                      Message.of("bench.capture:pulse_rules.no_were_told_apart"))
                  .lacking(Missing.Kind.MEASUREMENT, key.id()));
    }
    if (signal.hasFrames()) {
      findings.add(rules.judge(RESET, rules::reset));
      findings.add(LengthRule.check(signal, part));
    }
    return findings;
  }

  private Finding judge(Key key, Function<Bounds, Finding> rule) {
    return part.parameter(key)
        .map(limit -> Readings.judge(limit, reading -> rule.apply(reading.bounds())))
        .orElseGet(() -> Readings.missing(key.id(), signal.channel(), key));
  }

  private Finding pulses(Key key, Bounds window) {
    Histogram seen = signal.times().get(Key.BIT_TIMES.indexOf(key));
    int[] times = seen.times();
    String name = CaptureRead.name(key).toUpperCase(Locale.ROOT);
    if (times.length == 0) {
      return finding(
              key,
              Verdict.UNKNOWN,
              Message.of("bench.capture:pulse_rules.no_lies_inside_frame", name))
          .lacking(Missing.Kind.MEASUREMENT, key.id());
    }
    int least = times[0];
    int most = times[times.length - 1];
    double min = window.min() == null ? Double.NEGATIVE_INFINITY : window.min().constant();
    double max = window.max() == null ? Double.POSITIVE_INFINITY : window.max().constant();
    boolean low = key.id().endsWith("l");
    double harmless = BitWindows.LONGEST_HARMLESS_LOW_NS;
    double failsAbove = low ? Math.max(max, harmless) : max;
    long outside = seen.between(0, min - doubt) + seen.between(failsAbove + doubt, most);
    String limits = window.describe("ns");
    Verdict verdict = Verdict.PASS;
    Missing.Kind missing = Missing.Kind.MEASUREMENT;
    Message says = Message.of("bench.capture:pulse_rules.within", limits);
    Message fix = Message.NONE;
    if (outside > 0) {
      verdict = Verdict.FAIL;
      says = Message.of("bench.capture:pulse_rules.outside", outside, seen.total(), limits);
      fix =
          low && most - doubt >= failsAbove
              ? Message.of("bench.capture:pulse_rules.find_what_stalls_controller")
              : Message.of("bench.capture:pulse_rules.change_timing");
    } else if (least - doubt < min || most + doubt > failsAbove) {
      verdict = Verdict.UNKNOWN;
      says = Message.of("bench.capture:pulse_rules.between_samples_they_may", nanos(doubt), limits);
      fix = Message.of("bench.capture:pulse_rules.capture_higher_sample_rate");
    } else if (Double.isInfinite(key.equals(Key.TIMING_T0H) ? max : min)) {
      verdict = Verdict.UNKNOWN;
      missing = Missing.Kind.VALUE;
      says = Message.of("bench.capture:pulse_rules.gives_only", limits);
    } else if (most + doubt > max) {
      verdict = Verdict.WARN;
      says =
          most - doubt >= max
              ? Message.of("bench.capture:pulse_rules.longer", limits)
              : Message.of("bench.capture:pulse_rules.maybe_longer", limits);
    } else if (low && most > harmless && Double.isInfinite(max)) {
      verdict = Verdict.WARN;
      says = Message.of("bench.capture:pulse_rules.like_a_reset", limits);
    }
    double worst = least - min <= max - most ? least : most;
    Finding found =
        finding(
                key,
                verdict,
                Message.of(
                    "bench.capture:pulse_rules.measures",
                    name,
                    least == most ? nanos(least) : Bounds.between(least, most).describe("ns"),
                    says))
            .measured(worst, window, window.margin(worst), "ns")
            .lacking(missing, key.id())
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
      return Readings.missing(RESET.id(), signal.channel(), RESET);
    }
    if (Double.isInfinite(gap)) {
      return finding(
              RESET, Verdict.UNKNOWN, Message.of("bench.capture:pulse_rules.capture_holds_no_gap"))
          .withFix(Message.of("bench.capture:pulse_rules.capture_longer"))
          .lacking(Missing.Kind.MEASUREMENT, RESET.id());
    }
    double margin = gap - least.constant();
    Verdict verdict =
        margin >= doubt ? Verdict.PASS : margin <= -doubt ? Verdict.FAIL : Verdict.UNKNOWN;
    Finding found =
        finding(
                RESET,
                verdict,
                Message.of(
                    "bench.capture:pulse_rules.shortest_gap_between_frames",
                    nanos(gap),
                    limit.describe("ns")))
            .measured(gap, limit, margin, "ns")
            .lacking(Missing.Kind.MEASUREMENT, RESET.id())
            .withFix(
                verdict == Verdict.PASS
                    ? Message.NONE
                    : Message.of("bench.capture:pulse_rules.lengthen_controller_reset_find"));
    return Effects.ifTaken(found, part, RESET, List.of(gap - doubt));
  }

  private Finding finding(Key key, Verdict verdict, Message message) {
    return Finding.of(key.id(), signal.channel(), verdict, message);
  }
}
