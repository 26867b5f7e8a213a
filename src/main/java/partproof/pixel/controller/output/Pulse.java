package partproof.pixel.controller.output;

import java.util.List;
import java.util.Locale;
import partproof.part.Key;

/** The five times of a single-wire signal. */
public enum Pulse {
  T0H(Key.TIMING_T0H),
  T0L(Key.TIMING_T0L),
  T1H(Key.TIMING_T1H),
  T1L(Key.TIMING_T1L),
  RESET(Key.TIMING_RESET);

  public static final List<Pulse> OF_BITS = List.of(T0H, T0L, T1H, T1L);

  private final String rule;

  Pulse(Key key) {
    rule = key.id();
  }

  /** The name of its option. */
  public String field() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The parameter that limits it. */
  public Key key() {
    return new Key(rule);
  }

  /** The rule that checks it, which is named after that parameter. */
  public String rule() {
    return rule;
  }

  public boolean isHigh() {
    return this == T0H || this == T1H;
  }
}
