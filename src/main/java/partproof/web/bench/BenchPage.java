package partproof.web.bench;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.bench.LiveRuns;
import partproof.pixel.bench.RunStatus;
import partproof.render.draw.Picture;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/**
 * The wiring, and the form that starts a run.
 *
 * @param error empty the first time
 */
public record BenchPage(
    List<String> numbers,
    List<LiveRuns.Offered> rigs,
    List<RunStatus> running,
    Map<String, String> typed,
    HeldFiles.@Nullable Held controller,
    String error)
    implements Page {
  public String option(String name) {
    return typed.getOrDefault(name, "");
  }

  public Picture wiring() {
    return WiringPicture.draw();
  }

  @Override
  public String template() {
    return "bench/form.jte";
  }
}
