package partproof.pixel.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import partproof.input.archive.SourceTree;

/**
 * The times that one output may send, in ns. An output has several if its file leaves the chip or
 * the version open. A time that is not known is NaN.
 *
 * @param output from 1
 * @param exact whether the wire carries these very times: they are verified, and not bit-banged
 */
public record SentTiming(
    int output,
    String driver,
    double t0h,
    double t0l,
    double t1h,
    double t1l,
    double reset,
    boolean exact) {
  /** {@code files} is null to take the output from the options alone. */
  public static List<SentTiming> in(@Nullable SourceTree files, ControllerOptions options) {
    Config config = files == null ? PlainNumbers.read(options) : ConfigReaders.read(files, options);
    List<SentTiming> all = new ArrayList<>();
    for (int i = 0; i < config.outputs().size(); i++) {
      for (Candidate each : PlainNumbers.layOver(config.outputs().get(i), options).candidates()) {
        all.add(of(i + 1, each.timing()));
      }
    }
    return all.stream().distinct().toList();
  }

  private static SentTiming of(int output, Timing timing) {
    ToDoubleFunction<Pulse> nanos = pulse -> timing.time(pulse).map(Time::nanos).orElse(Double.NaN);
    return new SentTiming(
        output,
        timing.driver(),
        nanos.applyAsDouble(Pulse.T0H),
        nanos.applyAsDouble(Pulse.T0L),
        nanos.applyAsDouble(Pulse.T1H),
        nanos.applyAsDouble(Pulse.T1L),
        nanos.applyAsDouble(Pulse.RESET),
        !timing.bitBanged() && timing.times().values().stream().allMatch(Time::verified));
  }
}
