package partproof.reflow;

import java.util.Locale;
import partproof.part.Key;

/** What a sheet limits in a profile. */
enum Metric {
  PEAK("°C", true),
  TIME_AT_PEAK("s", true),
  TIME_ABOVE_LIQUIDUS("s", false),
  SOAK_TIME("s", false),
  RAMP_UP("°C/s", true),
  RAMP_DOWN("°C/s", true),
  TIME_TO_PEAK("s", false);

  final String unit;

  /** Whether the lead-free limit protects the part under any solder. */
  final boolean holdsForAnyAlloy;

  Metric(String unit, boolean holdsForAnyAlloy) {
    this.unit = unit;
    this.holdsForAnyAlloy = holdsForAnyAlloy;
  }

  Key key(Alloy alloy) {
    return new Key(alloy.prefix() + name().toLowerCase(Locale.ROOT));
  }

  String rule() {
    return key(Alloy.LEAD_FREE).id();
  }
}
