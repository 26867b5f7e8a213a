package partproof.part;

import java.util.Locale;

/**
 * What an import or a person decided about a revision.
 *
 * @param previous the label of the part's default before it
 */
public record RevisionDecision(
    String revision, Kind kind, String previous, String reason, Stamp stamp) {

  /** What was decided. */
  public enum Kind {
    SUCCEEDED("imported as the default"),
    ADDED("imported beside the default"),
    CHOSEN("chosen as the default"),
    WITHDRAWN("withdrawn"),
    RESTORED("brought back");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
      return description;
    }

    public boolean isOfImport() {
      return this == SUCCEEDED || this == ADDED;
    }

    public boolean makesDefault() {
      return this == SUCCEEDED || this == CHOSEN;
    }
  }

  public String describe() {
    return "%s %s by %s%s"
        .formatted(
            revision, kind.description(), stamp.who(), reason.isEmpty() ? "" : ": " + reason);
  }
}
