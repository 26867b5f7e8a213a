package partproof.bench.capture;

import java.util.List;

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

  /** In the order of {@code BitWindows.KEYS}. Only for {@link Kind#DATA}. */
  List<Histogram> times() {
    int threshold = tally.settings.threshold();
    return List.of(
        tally.highs.only(0, threshold),
        tally.zeroLows,
        tally.highs.only(threshold + 1, Framer.LONGEST_HIGH_NS),
        tally.oneLows);
  }

  /** The whole bytes at the start of the typical frame. Only for {@link Kind#DATA}. */
  byte[] bytes() {
    List<Integer> highs = tally.typical().highs();
    byte[] bytes = new byte[highs.size() / 8];
    for (int bit = 0; bit < bytes.length * 8; bit++) {
      int one = highs.get(bit) > tally.settings.threshold() ? 1 : 0;
      bytes[bit / 8] = (byte) ((bytes[bit / 8] << 1) | one);
    }
    return bytes;
  }
}
