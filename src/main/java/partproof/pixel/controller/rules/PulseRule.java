package partproof.pixel.controller.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.pixel.BitWindows;
import partproof.pixel.Speeds;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** The high and low time of each bit against the part's windows. */
public final class PulseRule {
  /** Pixels have misread pulses this near the limit that parts a 0 from a 1. */
  private static final double THIN_MARGIN_NS = 35;

  /** Bit-banged high times have been measured at least this much over their nominal value. */
  private static final double BIT_BANG_STRETCH_NS = 60;

  private PulseRule() {}

  public static List<Finding> check(String subject, Output output, Part part) {
    // Finding the speed is slow, and depends only on the length of a bit.
    Map<OptionalDouble, Timing.AtSpeed> speeds = new HashMap<>();
    Function<Timing, Timing.AtSpeed> speed =
        timing ->
            speeds.computeIfAbsent(timing.periods().average(), bit -> timing.atItsSpeed(part));
    return Pulse.OF_BITS.stream()
        .map(
            pulse ->
                Candidates.judge(
                    output, timing -> judge(subject, timing, pulse, speed.apply(timing))))
        .toList();
  }

  private static Finding judge(String subject, Timing timing, Pulse pulse, Timing.AtSpeed at) {
    return DocumentedSetups.weigh(
            judgeAtSpeed(subject, timing, pulse, at.part()), timing, pulse, at.part())
        .adding(at.note());
  }

  /**
   * Some sheets only say to halve the table's times, so their least low time is derived. A low that
   * is short only because its high is long is then not reported as a second failure.
   */
  private static Finding excused(
      Finding finding, Timing timing, Pulse pulse, Reading limit, Part part) {
    Pulse high = pulse == Pulse.T0L ? Pulse.T0H : Pulse.T1H;
    Figure leastLow = limit.bounds().min();
    if (pulse.isHigh() || !limit.conditions().equals(Speeds.HALVED) || leastLow == null) {
      return finding;
    }
    Figure leastHigh = BitWindows.common(List.of(part), high.key()).min();
    if (leastHigh == null) {
      return finding;
    }
    double low = timing.time(pulse).map(Time::nanos).orElse(0.0);
    double bit = low + timing.time(high).map(Time::nanos).orElse(0.0);
    return low < leastLow.constant()
            && low >= leastHigh.constant() / 2
            && bit >= leastLow.constant() + leastHigh.constant()
        ? finding
            .withVerdict(Verdict.WARN, finding.message())
            .adding(Message.of("controller.rules:pulse_rule.but_window_only_derived"))
        : finding;
  }

  private static Finding judgeAtSpeed(String subject, Timing timing, Pulse pulse, Part part) {
    return part.parameter(pulse.key())
        .map(
            limit ->
                Candidates.judgeTime(
                    subject,
                    timing,
                    pulse,
                    time ->
                        Readings.judge(
                            limit,
                            reading ->
                                excused(
                                    judge(subject, timing, pulse, time, reading.bounds()),
                                    timing,
                                    pulse,
                                    reading,
                                    part))))
        .orElseGet(() -> Readings.missing(pulse.rule(), subject, pulse.key()));
  }

  private static Finding judge(
      String subject, Timing timing, Pulse pulse, Time time, Bounds window) {
    double nanos = time.nanos();
    double overMin = window.min() == null ? Double.NaN : nanos - window.min().constant();
    double underMax = window.max() == null ? Double.NaN : window.max().constant() - nanos;
    // The edge on which a pixel tells a 0 from a 1; a low time only has to be long enough.
    double deciding = pulse == Pulse.T0H ? underMax : overMin;
    Verdict verdict = Verdict.WARN;
    Message sent =
        timing.bitBanged()
            ? Message.of("controller.rules:pulse_rule.sent_nominal", pulse, time, timing.name())
            : Message.of("controller.rules:pulse_rule.sent", pulse, time, timing.name());
    Message says;
    var limits = window.describe("ns");
    boolean harmless = !pulse.isHigh() && nanos <= BitWindows.LONGEST_HARMLESS_LOW_NS;
    if (underMax < 0 && harmless) {
      says = Message.of("controller.rules:pulse_rule.long_low", sent, limits);
    } else if (overMin < 0 || underMax < 0) {
      verdict = Verdict.FAIL;
      says = Message.of("controller.rules:pulse_rule.outside", sent, limits);
    } else if (Double.isNaN(deciding)) {
      verdict = Verdict.UNKNOWN;
      says = Message.of("controller.rules:pulse_rule.no_limit", sent, limits);
    } else if (pulse.isHigh() && deciding <= THIN_MARGIN_NS) {
      says =
          Message.of(
              "controller.rules:pulse_rule.thin_margin", sent, limits, Figure.format(deciding));
    } else if (pulse == Pulse.T0H && timing.bitBanged() && deciding <= BIT_BANG_STRETCH_NS) {
      says = Message.of("controller.rules:pulse_rule.stretched", sent, limits);
    } else if (!pulse.isHigh() && Double.isNaN(underMax) && !harmless) {
      says = Message.of("controller.rules:pulse_rule.like_reset", sent, limits);
    } else {
      verdict = Verdict.PASS;
      says = Message.of("controller.rules:pulse_rule.within", sent, limits);
    }
    return Finding.of(pulse.rule(), subject, verdict, says)
        .measured(nanos, window, window.margin(nanos), "ns")
        .lacking(Missing.Kind.VALUE, pulse.key().id())
        .passingWith(Passing.allowing("ns", nanos));
  }
}
