package partproof.datasheet.curve;

import java.util.Map;
import java.util.Optional;
import partproof.datasheet.curve.Feature.Value;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/** Which solder a profile is for. Its temperatures decide, since captions get exchanged. */
enum Solder {
  LEAD_FREE("reflow."),
  TIN_LEAD("reflow_snpb.");

  private static final Phrase WAVE = Words.of(Solder.class).compile("{wave}");
  private static final Phrase REFLOW = Words.phrase("{reflow}");
  private static final Phrase FREE = Words.phrase("{lead_free}");
  private static final Phrase LEADED = Words.phrase("{leaded}|eutectic|共晶");

  /** J-STD-020 takes tin-lead to 240 °C at most, after a soak that ends at 150 °C. */
  static final double HOTTEST_TIN_LEAD_C = 240;

  private static final double HOTTEST_TIN_LEAD_SOAK_C = 165;
  private static final double COOLEST_LEAD_FREE_C = 235;

  final String prefix;

  Solder(String prefix) {
    this.prefix = prefix;
  }

  /** Empty if neither the temperatures nor the folded caption tell, or if it may not be reflow. */
  static Optional<Solder> of(Map<Feature, Value> profile, String caption) {
    double liquidus = highest(profile, Feature.LIQUIDUS);
    double peak = highest(profile, Feature.PEAK);
    double soak = highest(profile, Feature.SOAK_TEMP);
    boolean melts = liquidus > 0;
    boolean coolSoak = soak <= HOTTEST_TIN_LEAD_SOAK_C;
    // A wave's curve marks no liquidus, and preheats less.
    if (!melts
        && (WAVE.isIn(caption.replace(" ", ""))
            || (coolSoak && peak > HOTTEST_TIN_LEAD_C && !REFLOW.isIn(caption)))) {
      return Optional.empty();
    }
    if (liquidus == Levels.TIN_LEAD_MELTS_C) {
      return Optional.of(TIN_LEAD);
    }
    if (peak > HOTTEST_TIN_LEAD_C
        || liquidus == Levels.SAC_MELTS_C
        || (melts && peak >= COOLEST_LEAD_FREE_C)) {
      return Optional.of(LEAD_FREE);
    }
    if (LEADED.isIn(caption)) {
      return FREE.isIn(caption) ? Optional.empty() : Optional.of(TIN_LEAD);
    }
    if (peak < COOLEST_LEAD_FREE_C || coolSoak) {
      return Optional.empty();
    }
    return melts || soak > 0 || FREE.isIn(caption) ? Optional.of(LEAD_FREE) : Optional.empty();
  }

  /** NaN, which fails every comparison, if the profile does not give it. */
  private static double highest(Map<Feature, Value> profile, Feature feature) {
    Value value = profile.get(feature);
    return value == null ? Double.NaN : value.highest();
  }
}
