package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import partproof.text.Text;

/** The person at the bench. Either call may throw to stop the run. */
public interface Operator {
  void progress(String stage, int done, int total);

  /**
   * Blocks until one of the choices is picked; empty if nobody is there to look.
   *
   * @param choices as they are typed or sent to the API, in any language
   */
  Optional<String> ask(String question, List<String> choices);

  /** What a person reads for one of the choices. */
  static String label(String choice) {
    return Text.of("bench:choice." + choice.replace(' ', '_'));
  }
}
