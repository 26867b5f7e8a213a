package partproof.app.part;

import java.util.List;
import partproof.app.Storage;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Part;
import partproof.part.history.EditLog;
import partproof.review.Decision;
import partproof.review.Difference;
import partproof.review.Review;
import partproof.store.part.EditStore;
import partproof.store.part.StoredCatalogue;

/** People's work on the values of a stored revision. */
public final class Reviews {
  private final Storage storage;

  public Reviews(Storage storage) {
    this.storage = storage;
  }

  public Review of(Part part) {
    return new Review(edits().log(part));
  }

  /** {@code version} is that of the review which the person was looking at. */
  public Review decide(Part part, Decision decision, String version, String user) {
    return new Review(
        edits()
            .append(part, user, (log, stamp) -> decision.edits(new Review(log), version, stamp)));
  }

  /** Takes back the change with this id. */
  public Review undo(Part part, String change, String user) {
    return new Review(edits().undo(part, user, log -> new Review(log).toUndo(change)));
  }

  /** Reads the stored original with this release. People's edits stay on top. */
  public List<Difference> extractAgain(Part part, Extraction extraction, String user) {
    InputFile file = new Documents(storage).original(part);
    Datasheet sheet = extraction.of(file).read(file);
    EditLog before = edits().log(part);
    new StoredCatalogue(storage.database()).reread(part, sheet, user);
    return Difference.between(before, edits().log(part));
  }

  private EditStore edits() {
    return new EditStore(storage.database());
  }
}
