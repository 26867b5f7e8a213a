package partproof.pixel;

import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.report.Effects;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Says how bad a pulse outside its window is, where a field report or the sheet shows it. */
public final class PulseEffect {
  private PulseEffect() {}

  /** For a rule named after a pulse's key, with each length that the pulse may have, in ns. */
  public static Finding of(Finding finding, Part part, List<Double> nanos) {
    if (finding.verdict() != Verdict.FAIL || nanos.isEmpty()) {
      return finding;
    }
    Key pulse = new Key(finding.rule());
    Finding taken = Effects.ifTaken(finding, part, pulse, nanos);
    if (taken.effect() != null) {
      return taken;
    }
    double shortest = Collections.min(nanos);
    double longest = Collections.max(nanos);
    if (pulse.equals(Key.TIMING_T0H)
        && everyReading(part, Key.TIMING_T1H, Bounds::min, least -> shortest >= least)) {
      return finding.adding(Message.of("pixel:pulse_effect.taken_for_one")).breaks();
    }
    if (pulse.equals(Key.TIMING_T1H)
        && everyReading(part, Key.TIMING_T0H, Bounds::max, most -> longest <= most)) {
      return finding.adding(Message.of("pixel:pulse_effect.taken_for_zero")).breaks();
    }
    boolean low = pulse.equals(Key.TIMING_T0L) || pulse.equals(Key.TIMING_T1L);
    return low && everyReading(part, Key.TIMING_RESET, Bounds::min, least -> shortest >= least)
        ? finding.adding(Message.of("pixel:pulse_effect.taken_for_reset")).breaks()
        : finding;
  }

  private static boolean everyReading(
      Part part, Key key, Function<Bounds, @Nullable Figure> end, DoublePredicate holds) {
    return part.parameter(key)
        .filter(
            parameter ->
                parameter.readings().stream()
                    .map(reading -> end.apply(reading.bounds()))
                    .allMatch(limit -> limit != null && holds.test(limit.constant())))
        .isPresent();
  }
}
