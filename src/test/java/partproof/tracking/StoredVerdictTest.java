package partproof.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import partproof.input.BadInputException;
import partproof.moisture.Deadline;
import partproof.moisture.EventKind;
import partproof.moisture.ReelStatus;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.report.Verdict;
import partproof.store.part.ShippedCatalogue;

/** The board keeps a verdict and a deadline until {@link JudgedReel#holdsUntil}. */
class StoredVerdictTest {
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
  private static final ShippedCatalogue SHIPPED = ShippedCatalogue.ofThisRelease();
  private static final List<Part> PARTS =
      Stream.of("CT-4020URGBC/H-PT", "KTR-2121RGBC-2812-GA4", "ZRGB-2020C-08JBX-Z3", "UNNAMED-4020")
          .flatMap(number -> SHIPPED.revisions(number).stream())
          .toList();

  @Property(tries = 1500, seed = "8", shrinking = ShrinkingMode.OFF)
  void nothingTurnsBeforeThen(@ForAll long seed) {
    Random random = new Random(seed);
    Part part = random.nextBoolean() ? null : PARTS.get(random.nextInt(PARTS.size()));
    SiteSettings site =
        new SiteSettings(ZoneOffset.UTC, random.nextBoolean(), random.nextBoolean(), Duration.ZERO);
    ReelData data =
        ReelData.BLANK.with(
            Map.of(
                "name",
                "R",
                "level",
                List.of("", "1", "2a", "3", "4", "5a", "6").get(random.nextInt(7))));
    Instant now = START;
    TrackedReel reel =
        new TrackedReel(
            1, List.of(new ReelEntry(0, data, null, "", null, "", new Stamp("ann", now))));
    for (int id = 1, count = random.nextInt(9); id <= count; id++) {
      List<EventKind> possible =
          reel.possible().stream().filter(kind -> kind != EventKind.FINISHED).toList();
      EventKind kind = possible.get(random.nextInt(possible.size()));
      ReportedEvent event =
          ReportedEvent.of(kind)
              .at(now)
              .in(
                  kind == EventKind.BAKE_START ? 70.0 : 25.0,
                  Arrays.asList(null, 3.0, 3.0, 8.0, 40.0).get(random.nextInt(5)));
      TrackedReel longer =
          reel.plus(new ReelEntry(id, null, event, "", null, "", new Stamp("ann", now)));
      try {
        longer.reel(part);
        reel = longer;
      } catch (BadInputException e) {
        // An opening makes the history start in a bag, which an earlier event may contradict.
        break;
      }
      now = now.plus(gap(random));
    }
    JudgedReel stored = JudgedReel.of(reel, part, site, now);
    for (int i = 0; i < 4; i++) {
      Instant later = now.plus(gap(random).multipliedBy(1 + 20L * i * i));
      if (stored.holdsUntil().map(later::isBefore).orElse(true)) {
        ReelStatus status = JudgedReel.of(reel, part, site, later).status();
        assertThat(sortedBy(status))
            .as(
                "%s, %s: %s, then %s",
                part == null ? "" : part.mpn(),
                reel.history().stream()
                    .map(entry -> entry.time() + " " + entry.describe())
                    .toList(),
                stored.status(),
                status)
            .isEqualTo(sortedBy(stored.status()));
      }
    }
  }

  private static Duration gap(Random random) {
    return Duration.ofMinutes((long) Math.pow(10, random.nextDouble(0.5, 4.2)));
  }

  private static List<Object> sortedBy(ReelStatus status) {
    return List.of(
        status.verdict() == Verdict.WARN ? Verdict.PASS : status.verdict(),
        Optional.ofNullable(status.deadline()).map(Deadline::time));
  }
}
