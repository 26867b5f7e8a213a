package partproof.part;

import java.util.Locale;

/** What an import did, and the revision that the file is now stored as. */
public record Imported(Part part, Outcome outcome) {
  /** {@code ATTACHED} means that the file is the original of a record that was already there. */
  public enum Outcome {
    NEW_PART("new part"),
    NEW_REVISION("new revision"),
    ATTACHED("original attached"),
    UNCHANGED("already stored");

    private final String description;

    Outcome(String description) {
      this.description = description;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
      return description;
    }
  }
}
