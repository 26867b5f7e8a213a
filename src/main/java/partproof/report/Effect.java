package partproof.report;

import java.util.Locale;
import partproof.text.Text;

/** How bad a failure is. One that no source settles either way has no effect. */
public enum Effect {
  BREAKS("report:effect.breaks"),
  RISKS("report:effect.risks");

  private final String meaningKey;

  Effect(String meaningKey) {
    this.meaningKey = meaningKey;
  }

  public String meaning() {
    return Text.of(meaningKey);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
