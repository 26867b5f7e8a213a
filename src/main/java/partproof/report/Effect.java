package partproof.report;

import java.util.Locale;

/** How bad a failure is. One that no source settles either way has no effect. */
public enum Effect {
  BREAKS("It cannot work, or it harms the part."),
  RISKS(
      "It is outside the datasheet, yet measured parts take it or its maker documents the setup.");

  private final String meaning;

  Effect(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
