package partproof.pixel.controller;

import java.util.List;
import java.util.Locale;

/** The five times of a single-wire signal. */
public enum Pulse {
  T0H,
  T0L,
  T1H,
  T1L,
  RESET;

  public static final List<Pulse> OF_BITS = List.of(T0H, T0L, T1H, T1L);

  private final String key = "timing." + field();

  /** Its name in JSON. */
  String field() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The parameter that limits it, and the rule that checks it. */
  public String key() {
    return key;
  }

  public boolean isHigh() {
    return this == T0H || this == T1H;
  }
}
