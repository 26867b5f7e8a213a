package partproof.web.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.app.bench.LiveRuns;
import partproof.pixel.bench.RunStatus;
import partproof.web.draw.Picture;
import partproof.web.http.HeldFiles;
import partproof.web.http.Links;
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

  /** This page, filled in. */
  static String address(String part, Map<String, String> options) {
    return "/bench?part="
        + Links.encode(part)
        + options.entrySet().stream()
            .map(option -> "&" + option.getKey() + "=" + Links.encode(option.getValue()))
            .collect(Collectors.joining());
  }

  @Override
  public String template() {
    return "bench/form.jte";
  }
}
