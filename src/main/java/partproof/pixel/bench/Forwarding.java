package partproof.pixel.bench;

import java.util.List;
import java.util.OptionalInt;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;

/** Sends bits with a given timing, and sees whether they come out as they went in. */
record Forwarding(FilledChain chain, ThresholdSweep sweep) {
  /** Every order of three bits. */
  private static final String LEAD_IN = "0001011100";

  private static final int REPEATS = 2;

  /** The rig times only the last pulse, so each bit is sent last after each other bit. */
  Measurement.Forwarded of(BitTiming timing) {
    boolean readable = sweep.bracket().isPresent();
    for (String end : List.of("00", "01", "10", "11")) {
      String bits = LEAD_IN + end;
      List<Burst> train =
          chain.then(bits.chars().mapToObj(bit -> timing.burst(bit == '1')).toList());
      if (chain.rig().count(train) != bits.length()) {
        return Measurement.Forwarded.MISCOUNTED;
      }
      for (int i = 0; readable && i < REPEATS; i++) {
        OptionalInt width = chain.rig().lastWidth(train);
        if (width.isEmpty() || sweep.isOne(width.getAsInt()) != end.endsWith("1")) {
          return Measurement.Forwarded.MISREAD;
        }
      }
    }
    return readable ? Measurement.Forwarded.RIGHT : Measurement.Forwarded.UNREADABLE;
  }

  Measurement.Trial of(TimingCorners.Point point) {
    BitTiming sent = point.sent();
    return sent == null
        ? new Measurement.Trial(
            point.name(), point.wanted(), point.wanted(), Measurement.Forwarded.NOT_SENT)
        : new Measurement.Trial(point.name(), point.wanted(), sent, of(sent));
  }

  Measurement.Replayed of(Replay replay) {
    return new Measurement.Replayed(replay, rounded(replay, true), rounded(replay, false));
  }

  private Measurement.Trial rounded(Replay replay, boolean harder) {
    BitTiming wanted = replay.timing();
    BitTiming sent =
        BitTiming.of(
            burst(wanted.t0h(), wanted.t0l(), harder), burst(wanted.t1h(), wanted.t1l(), !harder));
    return new Measurement.Trial(replay.name(), wanted, sent, of(sent));
  }

  private static Burst burst(double highNanos, double lowNanos, boolean up) {
    double exact = highNanos / PulseRig.STEP_NS;
    int high = Math.max(1, (int) (up ? Math.ceil(exact) : Math.floor(exact)));
    int low = Math.max(Burst.SHORTEST_LOW, BitTiming.steps(lowNanos));
    return Burst.once(Math.min(high, Burst.LONGEST_PHASE), Math.min(low, Burst.LONGEST_PHASE));
  }
}
