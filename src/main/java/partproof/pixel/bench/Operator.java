package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;

/** The person at the bench. Either call may throw to stop the run. */
public interface Operator {
  void progress(String stage, int done, int total);

  /** Blocks until one of the choices is picked; empty if nobody is there to look. */
  Optional<String> ask(String question, List<String> choices);
}
