package partproof.part.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Datasheet;
import partproof.part.Part;
import partproof.part.Stamp;

/**
 * A stored revision and all that people have done to it.
 *
 * @param part with the edits that stand
 * @param extracted the sheet without them
 * @param entries oldest first
 */
public record EditLog(Part part, Datasheet extracted, List<Entry> entries) {
  public EditLog {
    entries = List.copyOf(entries);
  }

  /** Who took an edit back, and when. Its id is of the same series as the edits'. */
  public record Undo(long id, Stamp stamp) {}

  /** An edit, which stands unless it has an undo. */
  public record Entry(long id, Edit edit, @Nullable Undo undo) {
    /** The id of the last thing that happened to it. */
    public long lastId() {
      return undo == null ? id : undo.id();
    }

    public boolean stoodAt(long moment) {
      return id < moment && (undo == null || undo.id() > moment);
    }
  }
}
