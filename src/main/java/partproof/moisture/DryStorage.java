package partproof.moisture;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.part.DataFile;
import partproof.part.Key;
import partproof.text.Message;

/** What a cabinet or a resealed bag does to the clock, by J-STD-033. */
public final class DryStorage {
  public static final double SHORT_EXPOSURE_H = 8;
  private static final double SHORT_EXPOSURE_LOW_LEVELS_H = 12;
  private static final double VERY_DRY_RH = 5;

  private static final List<List<String>> DERATED = DataFile.rows(DryStorage.class, "cabinets.tsv");

  private final MoistureRules rules;
  private final SiteSettings site;
  private final Doubts doubts;

  DryStorage(MoistureRules rules, SiteSettings site, Doubts doubts) {
    this.rules = rules;
    this.site = site;
    this.doubts = doubts;
  }

  boolean isDry(@Nullable Double humidity) {
    return isUpTo(humidity, rules.dryUpTo());
  }

  /** The hours that the clock gains in an hour there: 0 if it is paused, and 1 as on the floor. */
  double pace(Exposure exposure, @Nullable Double celsius, @Nullable Double humidity) {
    if (!isDry(humidity)) {
      return 1;
    }
    if (rules.isHighlySensitive()) {
      if (exposure.hoursOut() > SHORT_EXPOSURE_H && !site.pauseAfterLongExposure()) {
        return 1;
      }
      // A sheet that names its own dry storage also limits the time in it.
      boolean bySheet =
          rules.most(Key.STORAGE_OPEN_HUMIDITY).isPresent()
              && rules.most(Key.MSL_USE_WITHIN).isPresent();
      return bySheet || isUpTo(humidity, VERY_DRY_RH) ? 0 : derated(celsius);
    }
    boolean paused =
        !rules.isLevel("2", "2a")
            || exposure.hours() <= SHORT_EXPOSURE_LOW_LEVELS_H
            || trusts(Message.of("moisture:dry_storage.dry_storage_pauses_levels"));
    return paused ? 0 : 1;
  }

  /** Above 5 % RH the derating table limits the stay. Without it, only the floor life is sure. */
  private double derated(@Nullable Double celsius) {
    if (!trusts(Message.of("moisture:dry_storage.std_time_cabinet_above"))) {
      return 1;
    }
    if (!rules.isMostSensitive()) {
      return 0;
    }
    // Level 5a's floor life is one day, so one that lasts N days runs at 1/N.
    List<String> row =
        DERATED.stream()
            .filter(each -> celsius != null && celsius <= Double.parseDouble(each.get(0)))
            .findFirst()
            .orElse(DERATED.get(DERATED.size() - 1));
    return 1 / Double.parseDouble(row.get(1));
  }

  private boolean trusts(Message sentence) {
    return site.trustUnverified() || doubts.grant(Doubt.unverified(sentence));
  }

  /** How long an unbroken stay must be to reset the clock; empty if none will. */
  Optional<Duration> reset(Exposure exposure, @Nullable Double humidity) {
    boolean expired =
        rules.floorLife().filter(limit -> exposure.hours() > limit.value()).isPresent();
    if (expired || exposure.harsh() || !exposure.recorded() || exposure.onClock().isZero()) {
      return Optional.empty();
    }
    if (rules.isLevel("4", "5a")
        && exposure.hours() <= SHORT_EXPOSURE_H
        && isUpTo(humidity, Math.min(VERY_DRY_RH, rules.dryUpTo()))) {
      return Optional.of(exposure.onClock().multipliedBy(10));
    }
    if (rules.isLevel("2", "3")
        && exposure.hours() <= SHORT_EXPOSURE_LOW_LEVELS_H
        && isDry(humidity)) {
      return Optional.of(exposure.onClock().multipliedBy(5));
    }
    return Optional.empty();
  }

  private boolean isUpTo(@Nullable Double humidity, double most) {
    return humidity == null
        ? doubts.grant(
            Doubt.unrecorded(
                "humidity", Message.of("moisture:dry_storage.dry_cabinet_humidity_not")))
        : humidity <= most;
  }
}
