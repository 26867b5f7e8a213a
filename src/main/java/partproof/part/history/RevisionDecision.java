package partproof.part.history;

import java.util.Locale;
import partproof.part.Stamp;
import partproof.text.Text;

/**
 * What an import or a person decided about a revision.
 *
 * @param previous the label of the part's default before it
 */
public record RevisionDecision(
    String revision, Kind kind, String previous, String reason, Stamp stamp) {

  /** What was decided. */
  public enum Kind {
    SUCCEEDED("part:revision_decision.succeeded"),
    ADDED("part:revision_decision.added"),
    CHOSEN("part:revision_decision.chosen"),
    WITHDRAWN("part:revision_decision.withdrawn"),
    RESTORED("part:revision_decision.restored");

    private final String descriptionKey;

    Kind(String descriptionKey) {
      this.descriptionKey = descriptionKey;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
      return Text.of(descriptionKey);
    }

    public boolean isOfImport() {
      return this == SUCCEEDED || this == ADDED;
    }

    public boolean makesDefault() {
      return this == SUCCEEDED || this == CHOSEN;
    }
  }

  public String describe() {
    return reason.isEmpty()
        ? Text.of("part:revision_decision.decided", revision, kind.description(), stamp.who())
        : Text.of(
            "part:revision_decision.decided_because",
            revision,
            kind.description(),
            stamp.who(),
            reason);
  }
}
