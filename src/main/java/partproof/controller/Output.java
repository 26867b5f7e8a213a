package partproof.controller;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One single-wire output, whatever kind of file described it.
 *
 * @param pixels on the wire; null if the file leaves it open
 * @param candidates never empty
 * @param inverted the line idles high
 * @param frameRate the most frames a second that it sends; null if nothing limits them
 */
record Output(
    @Nullable Integer pixels,
    List<Run> runs,
    List<Candidate> candidates,
    boolean inverted,
    @Nullable Double frameRate,
    @Nullable Limiter limiter,
    Advice advice) {

  /** The time, if every candidate sends the same. */
  Optional<Double> agreed(Pulse pulse) {
    List<Optional<Double>> all =
        candidates.stream().map(c -> c.timing().time(pulse).map(Time::nanos)).distinct().toList();
    return all.size() == 1 ? all.get(0) : Optional.empty();
  }

  /** How long one frame's data takes at the most, in ns. */
  OptionalDouble dataNanos(Timing timing) {
    int bits = runs.stream().mapToInt(Run::bits).max().orElse(0);
    Integer count = pixels;
    return count == null
        ? OptionalDouble.empty()
        : timing.periods().map(period -> period * bits * count).max();
  }
}
