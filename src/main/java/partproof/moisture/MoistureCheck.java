package partproof.moisture;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import partproof.part.DatasheetJson;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Report;

/** The report on the reels of a log. */
public final class MoistureCheck {
  private MoistureCheck() {}

  /**
   * A log that ends with a reflow says nothing of leftovers, so that reel is judged as it was then.
   */
  public static ReelCheck ofLogged(Reel reel, SiteSettings site, Instant now) {
    List<ReelEvent> events = reel.until(now).events();
    ReelEvent last = events.isEmpty() ? null : events.get(events.size() - 1);
    return ReelCheck.at(
        reel, site, last != null && last.kind() == EventKind.REFLOWED ? last.time() : now);
  }

  public static Report report(List<ReelCheck> checks, SiteSettings site) {
    ObjectNode read = JsonNodeFactory.instance.objectNode();
    ArrayNode reels = read.putArray("reels");
    read.put("zone", site.zone().getId());
    read.put("pause_after_long_exposure", site.pauseAfterLongExposure());
    read.put("trust_unverified", site.trustUnverified());
    List<Finding> findings = new ArrayList<>();
    for (ReelCheck check : checks) {
      write(check, reels.addObject());
      check.lackOfSheet().ifPresent(findings::add);
      findings.addAll(check.findings());
    }
    return new Report(
        read,
        checks.stream()
            .flatMap(check -> Stream.ofNullable(check.reel().part()))
            .map(Part::reference)
            .distinct()
            .toList(),
        findings);
  }

  private static void write(ReelCheck check, ObjectNode json) {
    ReelStatus status = check.status();
    List<ReelEvent> events = check.reel().events();
    EventKind last = events.isEmpty() ? EventKind.SEALED : events.get(events.size() - 1).kind();
    double exposure =
        last == EventKind.REFLOWED || last == EventKind.FINISHED
            ? check.exposureAtLastReflow().orElse(status.exposure())
            : status.exposure();
    json.put("reel", check.reel().name()).set("exposure_h", DatasheetJson.number(exposure));
    Part part = check.reel().part();
    if (part != null) {
      json.put("part", part.reference());
    }
    if (!check.level().isEmpty()) {
      json.put("level", check.level());
    }
    Double life = status.floorLife();
    if (life != null && Double.isFinite(life)) {
      json.set("floor_life_h", DatasheetJson.number(life));
    }
    json.put("as_of", check.time().truncatedTo(ChronoUnit.SECONDS).toString());
    if (events.isEmpty()) {
      return;
    }
    json.put("place", status.place().name().toLowerCase(Locale.ROOT));
    Deadline deadline = status.deadline();
    if (deadline != null) {
      json.put("deadline", deadline.time().toString());
    }
    if (last == EventKind.REFLOWED) {
      check.nextPassBy().ifPresent(time -> json.put("next_pass_by", time.toString()));
      check.coolTo().ifPresent(celsius -> json.set("cool_to_c", DatasheetJson.number(celsius)));
    }
    json.put("next_step", status.nextStep());
  }
}
