package partproof.report;

import java.util.Locale;

/** From best to worst. A check that could not run is {@link #UNKNOWN}, never a pass. */
public enum Verdict {
  PASS,
  WARN,
  UNKNOWN,
  FAIL;

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
