package partproof.pixel.controller;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.output.Time;
import partproof.pixel.controller.output.Timing;
import partproof.pixel.controller.read.Config;
import partproof.pixel.controller.read.ConfigReaders;
import partproof.pixel.controller.read.PlainNumbers;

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

    return new SentTiming(
        output,
        timing.name().text(),
        timing.nanos(Pulse.T0H),
        timing.nanos(Pulse.T0L),
        timing.nanos(Pulse.T1H),
        timing.nanos(Pulse.T1L),
        timing.nanos(Pulse.RESET),
        !timing.bitBanged() && timing.times().values().stream().allMatch(Time::verified));
  }
}
