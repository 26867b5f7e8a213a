package partproof.moisture;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a cabinet or a resealed bag does to the clock, by J-STD-033. */
final class DryStorage {
  static final double SHORT_EXPOSURE_H = 8;
  private static final double SHORT_EXPOSURE_LOW_LEVELS_H = 12;
  private static final double VERY_DRY_RH = 5;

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

  boolean pauses(Exposure exposure, @Nullable Double humidity) {
    if (!isDry(humidity)) {
      return false;
    }
    if (rules.isLevel("4", "6")) {
      return exposure.hours() <= SHORT_EXPOSURE_H || site.pauseAfterLongExposure();
    }
    return !rules.isLevel("2", "2a")
        || exposure.hours() <= SHORT_EXPOSURE_LOW_LEVELS_H
        || site.trustUnverified()
        || doubts.grant(
            "That dry storage pauses levels 2 and 2a is unverified; a site setting accepts it.");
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
        ? doubts.grant("A dry cabinet's humidity is not recorded.")
        : humidity <= most;
  }
}
