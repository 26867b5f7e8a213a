package partproof.app;

import java.util.Optional;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.part.Source;
import partproof.store.DocumentStore;

/** The original files of revisions and saved reports. A shipped record comes without its own. */
public final class Documents {
  private final Storage storage;

  Documents(Storage storage) {
    this.storage = storage;
  }

  public boolean has(Source source) {
    return storage
        .existing()
        .map(database -> new DocumentStore(database).has(source))
        .orElse(false);
  }

  /** Throws {@link MissingOriginalException} if it is not stored. */
  public InputFile original(Part part) {
    return find(part.source()).orElseThrow(() -> new MissingOriginalException(part));
  }

  public Optional<InputFile> find(Source source) {
    return storage.existing().flatMap(database -> new DocumentStore(database).find(source));
  }
}
