package partproof.part;

import java.util.Locale;

/** How far a value can be trusted. */
public enum Status {
  EXTRACTED,
  CONFIRMED,
  CORRECTED,
  MEASURED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
