package partproof.pixel.bench.rig;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A rig and a strip in software, for trying the procedure. It proves nothing about any part. */
public final class SimulatedRig implements PulseRig {
  /** A pixel's input does not notice a shorter pulse. */
  private static final double GLITCH_NS = 80;

  private final StripModel model;
  private final String colorOrder;
  private final int bits;
  private final Random noise = new Random(1);
  private final BitSet shown = new BitSet();

  /** The colour order, such as {@code GRBW}, also gives the bytes of a pixel. */
  public SimulatedRig(StripModel model, String colorOrder, int pixels) {
    this.model = model;
    this.colorOrder = colorOrder;
    bits = pixels * colorOrder.length() * 8;
  }

  @Override
  public String name() {
    return "simulated:" + model.name();
  }

  @Override
  public boolean isSimulated() {
    return true;
  }

  /** The letters of the colours that the first pixel shows, in wire order; empty if it is dark. */
  public synchronized String lit() {
    return IntStream.range(0, colorOrder.length())
        .filter(channel -> !shown.get(channel * 8, channel * 8 + 8).isEmpty())
        .mapToObj(channel -> colorOrder.substring(channel, channel + 1))
        .collect(Collectors.joining());
  }

  @Override
  public int count(List<Burst> train) {
    return play(train).size();
  }

  @Override
  public OptionalInt lastWidth(List<Burst> train) {
    List<Double> out = play(train);
    // The edges fall anywhere between the timer's ticks.
    return out.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of((int) (out.get(out.size() - 1) / STEP_NS + noise.nextDouble()));
  }

  private synchronized List<Double> play(List<Burst> train) {
    List<Double> out = new ArrayList<>();
    int taken = 0;
    for (Burst burst : train) {
      double high = burst.high() * STEP_NS;
      for (int i = 0; i < burst.times() && high >= GLITCH_NS; i++) {
        boolean one = model.readsOne(high, noise.nextDouble());
        if (taken < bits) {
          shown.set(taken++, one);
        } else {
          out.add(model.forwards(high, one));
        }
        if (burst.low() * STEP_NS >= model.reset()) {
          taken = 0;
        }
      }
    }
    return out;
  }

  @Override
  public synchronized void close() {
    shown.clear();
  }
}
