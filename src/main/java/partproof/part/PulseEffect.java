package partproof.part;

import org.jspecify.annotations.Nullable;
import java.util.function.Function;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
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
    if (pulse.equals(Key.TIMING_T0H) && everyReading(part, Key.TIMING_T1H, Bounds::min, least -> shortest >= least)) {
      return finding.adding(Message.of("«takenForOne=By its limits, the part takes it for a 1.»")).breaks();
    }
    if (pulse.equals(Key.TIMING_T1H) && everyReading(part, Key.TIMING_T0H, Bounds::max, most -> longest <= most)) {
      return finding.adding(Message.of("«takenForZero=By its limits, the part takes it for a 0.»")).breaks();
    }
    boolean low = pulse.equals(Key.TIMING_T0L) || pulse.equals(Key.TIMING_T1L);
    return low && everyReading(part, Key.TIMING_RESET, Bounds::min, least -> shortest >= least)
        ? finding.adding(Message.of("«takenForReset=By its limits, the part takes it for a reset.»")).breaks()
        : finding;
  }

  private static boolean everyReading(Part part, Key key, Function<Bounds, @Nullable Figure> end, DoublePredicate holds) {
    return part.parameter(key).filter(parameter -> parameter.readings().stream()
      .map(reading -> end.apply(reading.bounds())).allMatch(limit -> limit != null && holds.test(limit.constant()))).isPresent();
  }
}
