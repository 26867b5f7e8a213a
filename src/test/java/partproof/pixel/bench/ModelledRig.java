package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import partproof.pixel.bench.rig.Burst;
import partproof.pixel.bench.rig.PulseRig;
import partproof.pixel.bench.rig.SimulatedRig;
import partproof.pixel.bench.rig.StripModel;

/** Stands in for hardware: a modelled strip behind a rig that is not marked simulated. */
public class ModelledRig implements PulseRig {
  public final SimulatedRig strip;

  public ModelledRig(String model, String colorOrder, int pixels) {
    strip = new SimulatedRig(StripModel.named(model), colorOrder, pixels);
  }

  /** With someone who watches the first pixel. */
  public Measurement measure(BenchPlan plan) {
    return Procedure.run(
        this,
        plan,
        new SimulatedObserver(
            strip,
            new Operator() {
              @Override
              public void progress(String stage, int done, int total) {}

              @Override
              public Optional<String> ask(String question, List<String> choices) {
                return Optional.empty();
              }
            }));
  }

  @Override
  public String name() {
    return "modelled";
  }

  @Override
  public int count(List<Burst> train) {
    return strip.count(train);
  }

  @Override
  public OptionalInt lastWidth(List<Burst> train) {
    return strip.lastWidth(train);
  }

  @Override
  public void close() {
    strip.close();
  }
}
