package partproof.report;

import java.util.Locale;

/** How bad a failure is. One that no source settles either way has no effect. */
public enum Effect {
  /** It cannot work, or it harms the part. */
  BREAKS,
  /** It is outside the sheet, yet measured parts take it or its maker documents the setup. */
  RISKS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
