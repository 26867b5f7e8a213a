package partproof.moisture;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.moisture.Reels.SITE;
import static partproof.moisture.Reels.check;
import static partproof.moisture.Reels.hour;
import static partproof.moisture.Reels.part;
import static partproof.moisture.Reels.reel;
import static partproof.moisture.Reels.worst;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import partproof.part.Part;

class FloorClockPropertiesTest {
  private static final List<String> LEVELS = List.of("2", "2a", "3", "4", "5", "5a");

  @Property(seed = "8", tries = 500)
  void moreTimeOnTheFloorNeverAddsLife(@ForAll long seed) {
    Random random = new Random(seed);
    Reel reel = anyReel(random);
    int after = random.nextInt(reel.events().size() - 1);
    if (placeAfter(reel, after) != Whereabouts.FLOOR) {
      after = 0;
    }
    Duration more = Duration.ofMinutes(1 + random.nextInt(2000));
    List<ReelEvent> later = new ArrayList<>(reel.events().subList(0, after + 1));
    reel.events().stream()
        .skip(after + 1L)
        .map(event -> at(event, event.time().plus(more)))
        .forEach(later::add);

    assertThat(check(with(reel, later), SITE).status().exposure())
        .isGreaterThanOrEqualTo(check(reel, SITE).status().exposure());
  }

  @Property(seed = "8", tries = 500)
  void splittingAnIntervalChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Reel reel = anyReel(random);
    List<ReelEvent> split = new ArrayList<>();
    for (int i = 0; i < reel.events().size(); i++) {
      ReelEvent event = reel.events().get(i);
      split.add(event);
      if (i + 1 < reel.events().size() && placeAfter(reel, i) != Whereabouts.OVEN) {
        long seconds = Duration.between(event.time(), reel.events().get(i + 1).time()).toSeconds();
        Instant time = event.time().plusSeconds(random.nextLong(seconds + 1));
        split.add(
            placeAfter(reel, i) == Whereabouts.FLOOR
                ? new ReelEvent(time, EventKind.FLOOR, null, null, "")
                : at(event, time));
      }
    }

    ReelCheck whole = check(reel, SITE);
    ReelCheck inPieces = check(with(reel, split), SITE);
    assertThat(inPieces.status()).isEqualTo(whole.status());
    assertThat(worst(inPieces, "floor_life")).isEqualTo(worst(whole, "floor_life"));
  }

  private static Reel anyReel(Random random) {
    StringBuilder history = new StringBuilder("0 opened 25 50");
    double hour = 0;
    for (int spells = 1 + random.nextInt(5); spells > 0; spells--) {
      hour += random.nextInt(60) / 4.0;
      int kind = random.nextInt(4);
      history
          .append(", ")
          .append(hour)
          .append(List.of(" dry 25 5", " dry 25 9", " resealed", " bake_start 70 5").get(kind));
      hour += random.nextInt(kind == 3 ? 96 : 500) / 4.0;
      history.append(", ").append(hour).append(kind == 3 ? " bake_end" : " floor 25 50");
    }
    Part part =
        part(
            "msl.level=" + LEVELS.get(random.nextInt(LEVELS.size())),
            "bake.temp=/70/",
            "bake.time=12//");
    return reel(part, history + ", " + (hour + 1) + " reflowed");
  }

  private static Whereabouts placeAfter(Reel reel, int index) {
    return Whereabouts.FLOOR.after(reel.events().get(index).kind());
  }

  private static ReelEvent at(ReelEvent event, Instant time) {
    return new ReelEvent(time, event.kind(), event.celsius(), event.humidity(), "");
  }

  private static Reel with(Reel reel, List<ReelEvent> events) {
    return new Reel(reel.name(), reel.part(), reel.label(), events);
  }
}
