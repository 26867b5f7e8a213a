package partproof.pixel.bench;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run in the background, at one moment.
 *
 * @param options {@code part} as {@code NUMBER@REVISION}, and the {@link BenchPlan#OPTIONS}
 * @param report its number, once it is finished
 * @param error why it failed
 */
public record RunStatus(
    String id,
    String user,
    Map<String, String> options,
    boolean simulated,
    State state,
    String stage,
    int done,
    int total,
    @Nullable Question question,
    long report,
    String error) {
  /** How a run stands. */
  public enum State {
    RUNNING,
    ASKING,
    FINISHED,
    CANCELLED,
    FAILED
  }

  /** {@code number} counts from 1, so that an answer which is sent twice cannot answer the next. */
  public record Question(int number, String text, List<String> choices) {}

  public String part() {
    return options.getOrDefault("part", "");
  }

  public String rig() {
    return options.getOrDefault("rig", "");
  }

  public String operator() {
    return options.getOrDefault("operator", "");
  }

  public boolean over() {
    return state != State.RUNNING && state != State.ASKING;
  }
}
