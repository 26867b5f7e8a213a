package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import partproof.pixel.bench.rig.SimulatedRig;
import partproof.text.Text;

/**
 * Nobody can see a simulated strip, so this says what it shows, and answers if nobody else does.
 */
record SimulatedObserver(SimulatedRig strip, Operator operator) implements Operator {
  @Override
  public void progress(String stage, int done, int total) {
    operator.progress(stage, done, total);
  }

  @Override
  public Optional<String> ask(String question, List<String> choices) {
    String shown = ColorOrder.choice(strip.lit());
    return operator
        .ask(
            Text.of("bench:simulated_observer.simulated_pixel", question, Operator.label(shown)),
            choices)
        .or(() -> Optional.of(shown));
  }
}
