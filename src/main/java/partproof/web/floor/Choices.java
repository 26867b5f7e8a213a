package partproof.web.floor;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.reflow.OvenRun;
import partproof.sourcing.bom.Design;

/** The saved designs, by name, and the newest reflow runs, which an event can name. */
public record Choices(Map<String, Long> designs, List<OvenRun> runs) {
  private static final int RUNS = 30;

  static Choices of(Partproof app) {
    return new Choices(
        app.designs().all().stream()
            .collect(Collectors.toMap(Design::name, Design::id, (one, other) -> one, TreeMap::new)),
        app.reflowChecks().runs("", "", 0, RUNS));
  }
}
