package partproof.part.history;

import java.util.Locale;
import partproof.part.Part;
import partproof.text.Text;

/** What an import did, and the revision that the file is now stored as. */
public record Imported(Part part, Outcome outcome) {
  /** {@code ATTACHED} means that the file is the original of a record that was already there. */
  public enum Outcome {
    NEW_PART("part:imported.new_part"),
    NEW_REVISION("part:imported.new_revision"),
    ATTACHED("part:imported.attached"),
    UNCHANGED("part:imported.unchanged");

    private final String descriptionKey;

    Outcome(String descriptionKey) {
      this.descriptionKey = descriptionKey;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
      return Text.of(descriptionKey);
    }
  }
}
