package partproof.pixel.bench.capture;

import java.util.List;
import java.util.Optional;
import partproof.part.Part;
import partproof.pixel.Speeds;

/**
 * One channel, read to its end.
 *
 * @param inferred whether the sample period was worked out from the edges
 * @param idleSeen false if the line never rests, so that its polarity is assumed
 */
record Signal(
    String channel,
    Kind kind,
    Framer tally,
    double sampleNanos,
    boolean inferred,
    boolean idleSeen) {
  /** The most useful first. */
  enum Kind {
    DATA,
    ONE_CLUSTER,
    TOO_COARSE,
    NOISE,
    FLAT
  }

  boolean hasFrames() {
    return kind == Kind.DATA || kind == Kind.ONE_CLUSTER;
  }

  /** In the order of {@code Key.BIT_TIMES}. Only for {@link Kind#DATA}. */
  List<Histogram> times() {
    int threshold = tally.settings.threshold();
    return List.of(
        tally.highs.only(0, threshold),
        tally.zeroLows,
        tally.highs.only(threshold + 1, Framer.LONGEST_HIGH_NS),
        tally.oneLows);
  }

  /** How long the commoner of its two bits usually lasts. Empty unless it is {@link Kind#DATA}. */
  Optional<Double> bitNanos() {
    if (kind != Kind.DATA) {
      return Optional.empty();
    }
    List<Histogram> times = times();
    int high = tally.zeroLows.total() >= tally.oneLows.total() ? 0 : 2;
    return Optional.of((double) times.get(high).median() + times.get(high + 1).median());
  }

  /** A part with several speeds, at the one that was captured. */
  Part atItsSpeed(Part part) {
    return bitNanos().map(bit -> Speeds.forBit(part, bit)).orElse(part);
  }
}
