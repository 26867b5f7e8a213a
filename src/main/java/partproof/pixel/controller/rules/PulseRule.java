package partproof.pixel.controller.rules;

import java.util.List;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.pixel.BitWindows;
import partproof.pixel.Speeds;
import partproof.pixel.controller.Output;
import partproof.pixel.controller.Pulse;
import partproof.pixel.controller.Time;
import partproof.pixel.controller.Timing;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** The high and low time of each bit against the part's windows. */
public final class PulseRule {
  /** Pixels have misread pulses this near the limit that parts a 0 from a 1. */
  private static final double THIN_MARGIN_NS = 35;

  /** Bit-banged high times have been measured at least this much over their nominal value. */
  private static final double BIT_BANG_STRETCH_NS = 60;

  private PulseRule() {}

  public static List<Finding> check(String subject, Output output, Part part) {
    return Pulse.OF_BITS.stream()
        .map(pulse -> Candidates.judge(output, timing -> judge(subject, timing, pulse, part)))
        .toList();
  }

  private static Finding judge(String subject, Timing timing, Pulse pulse, Part part) {
    return timing.inItsSpeed(
        part,
        atSpeed ->
            DocumentedSetups.weigh(
                judgeAtSpeed(subject, timing, pulse, atSpeed), timing, pulse, atSpeed));
  }

  /**
   * A note that halves a table's times prints no least low time. So a low that is short only
   * because its high is long is no second failure.
   */
  private static Finding excused(
      Finding finding, Timing timing, Pulse pulse, Reading limit, Part part) {
    Pulse high = pulse == Pulse.T0L ? Pulse.T0H : Pulse.T1H;
    Figure leastLow = limit.bounds().min();
    Figure leastHigh = BitWindows.common(List.of(part), high.key()).min();
    if (pulse.isHigh()
        || !limit.conditions().equals(Speeds.HALVED)
        || leastLow == null
        || leastHigh == null) {
      return finding;
    }
    double low = timing.time(pulse).map(Time::nanos).orElse(0.0);
    double bit = low + timing.time(high).map(Time::nanos).orElse(0.0);
    return low < leastLow.constant()
            && low >= leastHigh.constant() / 2
            && bit >= leastLow.constant() + leastHigh.constant()
        ? finding.withVerdict(
            Verdict.WARN,
            finding.message().text()
                + " But that window is only derived, and the whole bit is long enough.")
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
        .orElseGet(() -> Readings.missing(pulse.key(), subject, pulse.key()));
  }

  private static Finding judge(
      String subject, Timing timing, Pulse pulse, Time time, Bounds window) {
    double nanos = time.nanos();
    double overMin = window.min() == null ? Double.NaN : nanos - window.min().constant();
    double underMax = window.max() == null ? Double.NaN : window.max().constant() - nanos;
    // The edge on which a pixel tells a 0 from a 1; a low time only has to be long enough.
    double deciding = pulse == Pulse.T0H ? underMax : overMin;
    Verdict verdict = Verdict.PASS;
    String says = "is within " + window.describe("ns");
    if (overMin < 0 || underMax < 0) {
      boolean harmless =
          !pulse.isHigh() && underMax < 0 && nanos <= BitWindows.LONGEST_HARMLESS_LOW_NS;
      verdict = harmless ? Verdict.WARN : Verdict.FAIL;
      says =
          "is outside the datasheet's "
              + window.describe("ns")
              + (harmless
                  ? ", but a pixel reads only the high time and this is far short of a reset"
                  : "");
    } else if (Double.isNaN(deciding)) {
      verdict = Verdict.UNKNOWN;
      says = "cannot be judged: the sheet gives only " + window.describe("ns");
    } else if (pulse.isHigh() && deciding <= THIN_MARGIN_NS) {
      verdict = Verdict.WARN;
      says += ", but only " + Figure.format(deciding) + " ns from the limit";
    } else if (pulse == Pulse.T0H && timing.bitBanged() && deciding <= BIT_BANG_STRETCH_NS) {
      verdict = Verdict.WARN;
      says += ", but bit-banged pulses come out 60 to 120 ns longer";
    } else if (!pulse.isHigh()
        && Double.isNaN(underMax)
        && nanos > BitWindows.LONGEST_HARMLESS_LOW_NS) {
      verdict = Verdict.WARN;
      says += ", but may be taken for a reset";
    }
    String nominal = timing.bitBanged() ? ", nominal" : "";
    return Finding.of(
            pulse.key(),
            subject,
            verdict,
            pulse + " of " + time + " (" + timing.driver() + nominal + ") " + says + ".")
        .measured(nanos, window, window.margin(nanos), "ns");
  }
}
