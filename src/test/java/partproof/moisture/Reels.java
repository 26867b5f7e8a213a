package partproof.moisture;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.assertj.core.api.Assertions;
import partproof.part.Part;
import partproof.part.TestParts;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** Reels written in one line each. */
public final class Reels {
  public static final Instant START = Instant.parse("2026-06-15T08:00:00Z");
  public static final SiteSettings SITE = SiteSettings.cautious(ZoneOffset.UTC);

  private Reels() {}

  public static Part part(String... values) {
    return TestParts.part("EX-1", "1", values);
  }

  public static Instant hour(double hours) {
    return START.plusSeconds(Math.round(hours * 3600));
  }

  /** Events are "HOUR KIND [CELSIUS [HUMIDITY]]", with commas between them; "-" is no value. */
  public static Reel reel(Part part, String history) {
    List<ReelEvent> events = new ArrayList<>();
    for (String event : history.split(", *", -1)) {
      String[] words = (event + " - -").split(" ", -1);
      events.add(
          new ReelEvent(
              hour(Double.parseDouble(words[0])),
              EventKind.valueOf(words[1].toUpperCase(Locale.ROOT)),
              words[2].equals("-") ? null : Double.valueOf(words[2]),
              words[3].equals("-") ? null : Double.valueOf(words[3]),
              "line " + (events.size() + 2)));
    }
    return new Reel("R1", part, BagLabel.NONE, events);
  }

  /** At the last event. */
  public static ReelCheck check(Part part, String history) {
    return check(reel(part, history), SITE);
  }

  /** Also asserts that every unknown says what it lacks. */
  public static ReelCheck check(Reel reel, SiteSettings site) {
    ReelCheck check = ReelCheck.at(reel, site, reel.events().get(reel.events().size() - 1).time());
    Assertions.assertThat(check.findings())
        .noneMatch(f -> f.verdict() == Verdict.UNKNOWN && f.missing() == null);
    return check;
  }

  public static Finding worst(ReelCheck check, String rule) {
    return Readings.worst(
        check.findings().stream().filter(f -> f.rule().equals("msl." + rule)).toList());
  }
}
