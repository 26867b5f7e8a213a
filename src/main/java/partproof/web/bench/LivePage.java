package partproof.web.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import partproof.app.bench.LiveRun;
import partproof.json.Json;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.RunStatus;
import partproof.view.Links;
import partproof.web.http.Page;

/** A run as it stands. */
public record LivePage(RunStatus run) implements Page {
  /** Long enough to light the next byte, so that one question leads straight to the next. */
  private static final Duration NEXT_STEP = Duration.ofMillis(700);

  static LivePage settled(LiveRun run) {
    return new LivePage(run.settled(NEXT_STEP));
  }

  public String path() {
    return "/bench/live/" + run.id();
  }

  public String again() {
    Map<String, String> options = new TreeMap<>(run.options());
    options.keySet().retainAll(BenchPlan.OPTIONS);
    options.values().removeIf(String::isEmpty);
    return Links.bench(run.part(), options);
  }

  private record Status(
      String id,
      String part,
      String rig,
      boolean simulated,
      RunStatus.State state,
      String stage,
      int done,
      int total,
      RunStatus.@Nullable Question question,
      @Nullable Long run,
      @Nullable String error) {}

  ObjectNode json() {
    return Json.tree(
        new Status(
            run.id(),
            run.part(),
            run.rig(),
            run.simulated(),
            run.state(),
            run.stage(),
            run.done(),
            run.total(),
            run.question(),
            run.state() == RunStatus.State.FINISHED ? run.report() : null,
            run.state() == RunStatus.State.FAILED ? run.error() : null));
  }

  @Override
  public String template() {
    return "bench/live.jte";
  }
}
