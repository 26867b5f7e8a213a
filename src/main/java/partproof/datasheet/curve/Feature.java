package partproof.datasheet.curve;

import java.util.List;
import java.util.Locale;
import partproof.part.Bounds;

/** What a profile limits. The names are the endings of its keys. */
enum Feature {
  PEAK,
  TIME_AT_PEAK,
  LIQUIDUS,
  TIME_ABOVE_LIQUIDUS,
  SOAK_TEMP,
  SOAK_TIME,
  RAMP_UP,
  RAMP_DOWN,
  TIME_TO_PEAK;

  /** A feature's value, and the figures that give it. */
  record Value(Bounds bounds, List<Callout> from) {
    Value(Bounds bounds, Callout from) {
      this(bounds, List.of(from));
    }

    double highest() {
      return bounds.figures().get(bounds.figures().size() - 1).constant();
    }
  }

  String key(String prefix) {
    return prefix + name().toLowerCase(Locale.ROOT);
  }
}
