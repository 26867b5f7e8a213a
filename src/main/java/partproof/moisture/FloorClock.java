package partproof.moisture;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a reel's events up to a time. It depends on nothing but its arguments. */
final class FloorClock {
  /** J-STD-033's short bakes hold up to this far past the floor life. */
  private static final double SHORT_BAKE_H = 72;

  private static final double DRY_CARD_RH = 5;

  private final MoistureRules rules;
  private final Recipes recipes;
  private final DryStorage storage;
  private final Doubts doubts;
  private final List<Spell> spells = new ArrayList<>();
  private final List<Timeline.Step> steps = new ArrayList<>();
  private final List<Bake> bakes = new ArrayList<>();

  private Whereabouts place;
  private Exposure exposure;
  private Instant time;
  private boolean hotRoom;
  private boolean humidRoom;
  private boolean dampBag;
  private @Nullable Double storageCelsius;
  private @Nullable Double storageHumidity;
  private Duration dryFor = Duration.ZERO;
  private @Nullable ReelEvent baking;

  private FloorClock(
      List<ReelEvent> events, MoistureRules rules, SiteSettings site, Doubts doubts, Instant now) {
    this.rules = rules;
    this.doubts = doubts;
    recipes = new Recipes(rules, site);
    storage = new DryStorage(rules, site, doubts);
    place = Whereabouts.atStart(events);
    time = events.isEmpty() ? now : events.get(0).time();
    exposure =
        place == Whereabouts.SEALED
            ? Exposure.dry(null)
            : new Exposure(Duration.ZERO, time, false, false, Duration.ZERO);
  }

  /** No event may be later than {@code now}. */
  static Timeline run(Reel reel, SiteSettings site, Doubts doubts, Instant now) {
    MoistureRules rules = new MoistureRules(reel, doubts);
    FloorClock clock = new FloorClock(reel.events(), rules, site, doubts, now);
    for (ReelEvent event : reel.events()) {
      clock.advance(event.time());
      clock.steps.add(new Timeline.Step(clock.steps.size(), event, clock.place, clock.exposure));
      clock.take(event);
    }
    clock.advance(now);
    return new Timeline(
        reel.name(),
        rules,
        clock.recipes,
        site,
        clock.steps,
        clock.bakes,
        clock.spells,
        clock.state());
  }

  private Timeline.Now state() {
    ReelEvent oven = baking;
    Optional<Instant> dryAt =
        oven != null
            ? recipes.all(isSaturated()).stream()
                .filter(recipe -> Bake.suits(oven, recipe, doubts))
                .findFirst()
                .map(recipe -> oven.time().plus(Hours.duration(recipe.hours())))
            : reset().map(stay -> time.plus(stay).minus(dryFor));
    return new Timeline.Now(time, place, exposure, pace(), isSaturated(), dryAt.orElse(null));
  }

  private double pace() {
    if (place.isStorage()) {
      return storage.pace(exposure, storageCelsius, storageHumidity);
    }
    return place == Whereabouts.FLOOR ? 1 : 0;
  }

  private Optional<Duration> reset() {
    return place.isStorage() ? storage.reset(exposure, storageHumidity) : Optional.empty();
  }

  private boolean isSaturated() {
    return dampBag
        || exposure.harsh()
        || !exposure.recorded()
        || exposure.hours() > rules.floorLife().map(Limit::value).orElse(0.0) + SHORT_BAKE_H;
  }

  private void advance(Instant to) {
    Duration passed = Duration.between(time, to);
    Optional<Duration> reset = reset();
    if (reset.isPresent() && dryFor.plus(passed).compareTo(reset.get()) >= 0) {
      spell(time.plus(reset.get()).minus(dryFor), exposure);
      exposure = Exposure.dry(exposure.openSince());
      spell(to, exposure);
      return;
    }
    if (!passed.isZero()) {
      dryFor = reset.isPresent() ? dryFor.plus(passed) : Duration.ZERO;
    }
    boolean dryStorage = place.isStorage() && storage.isDry(storageHumidity);
    Duration gained = at(pace(), passed);
    spell(to, dryStorage ? exposure.plusStored(gained) : exposure.plus(gained));
  }

  private static Duration at(double pace, Duration passed) {
    return pace == 1 ? passed : Hours.duration(pace * Hours.of(passed));
  }

  private void spell(Instant to, Exposure then) {
    if (to.isAfter(time) && place != Whereabouts.FINISHED) {
      spells.add(new Spell(time, to, place, exposure.hours(), then.hours()));
    }
    time = to;
    exposure = then;
  }

  private void take(ReelEvent event) {
    Double humidity = event.humidity();
    if (event.tellsOfRoom()) {
      enterRoom(event);
    }
    switch (event.kind()) {
      case CARD -> dampBag |= humidity != null && humidity > DRY_CARD_RH;
      case DRY -> {
        storageCelsius = event.celsius();
        storageHumidity = place == Whereabouts.RESEALED ? storageHumidity : humidity;
      }
      // Fresh desiccant keeps a bag drier than any cabinet.
      case RESEALED -> storageHumidity = 0.0;
      case BAKE_START -> baking = event;
      case BAKE_END -> endBake(Objects.requireNonNull(baking), event);
      default -> {}
    }
    Whereabouts before = place;
    place = place.after(event.kind());
    if (before == Whereabouts.SEALED && place != before) {
      exposure = exposure.opened(time);
      Instant first = steps.get(0).event().time();
      dampBag |=
          rules.shelfLife().filter(life -> Hours.between(first, time) > life.value()).isPresent();
    }
    boolean harshCabinet =
        event.kind() == EventKind.DRY
            && place == Whereabouts.CABINET
            && !rules.isMild(null, humidity);
    if (harshCabinet || (place == Whereabouts.FLOOR && (hotRoom || humidRoom))) {
      exposure = exposure.inHarshRoom();
    }
    if (place == Whereabouts.FINISHED) {
      baking = null;
    }
  }

  /** A room stays as it was last recorded. */
  private void enterRoom(ReelEvent event) {
    hotRoom = event.celsius() == null ? hotRoom : !rules.isMild(event.celsius(), null);
    humidRoom = event.humidity() == null ? humidRoom : !rules.isMild(null, event.humidity());
  }

  private void endBake(ReelEvent start, ReelEvent end) {
    Bake bake = Bake.judge(steps.size() - 1, start, end, recipes.all(isSaturated()), doubts);
    bakes.add(bake);
    baking = null;
    Double humidity = start.humidity();
    if (bake.counts()) {
      exposure = Exposure.dry(time);
      dampBag = false;
    } else {
      // An oven that did not dry the reel is at best a cabinet.
      double pace = humidity == null ? 1 : storage.pace(exposure, start.celsius(), humidity);
      exposure = exposure.plus(at(pace, Duration.between(start.time(), time)));
    }
  }
}
