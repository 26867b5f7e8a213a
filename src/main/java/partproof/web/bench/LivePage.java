package partproof.web.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import partproof.app.bench.LiveRun;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.RunStatus;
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
    return BenchPage.address(run.part(), options);
  }

  ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", run.id());
    json.put("part", run.part()).put("rig", run.rig()).put("simulated", run.simulated());
    json.put("state", run.state().name().toLowerCase(Locale.ROOT));
    json.put("stage", run.stage()).put("done", run.done()).put("total", run.total());
    RunStatus.Question question = run.question();
    if (question != null) {
      ObjectNode asked =
          json.putObject("question").put("number", question.number()).put("text", question.text());
      question.choices().forEach(asked.putArray("choices")::add);
    }
    return switch (run.state()) {
      case FINISHED -> json.put("run", run.report());
      case FAILED -> json.put("error", run.error());
      case RUNNING, ASKING, CANCELLED -> json;
    };
  }

  @Override
  public String template() {
    return "bench/live.jte";
  }
}
