package partproof.app.part;

import java.util.Optional;
import partproof.app.Storage;
import partproof.app.check.BomChecks;
import partproof.input.InputFile;
import partproof.input.SecretFiles;
import partproof.part.Part;
import partproof.part.Source;
import partproof.report.SavedReport;
import partproof.store.file.DocumentStore;

/** The original files of revisions and saved reports. A shipped record comes without its own. */
public final class Documents {
  private final Storage storage;

  public Documents(Storage storage) {
    this.storage = storage;
  }

  public boolean has(Source source) {
    return storage
        .existing()
        .map(database -> new DocumentStore(database).has(source) && !isPrivate(source))
        .orElse(false);
  }

  /** Throws {@link MissingOriginalException} if it is not stored. */
  public InputFile original(Part part) {
    return find(part.source()).orElseThrow(() -> new MissingOriginalException(part));
  }

  /** Never a controller's file: a part record can cite any checksum as its source. */
  public Optional<InputFile> find(Source source) {
    return isPrivate(source) ? Optional.empty() : stored(source);
  }

  /** A report's input. Empty if it is a controller's file that someone else uploaded. */
  public Optional<InputFile> findFor(String user, boolean admin, SavedReport report, Source input) {
    if (mayRead(user, admin, input)) {
      return stored(input);
    }
    // An earlier release stored such a file whole, and let anyone file a report on it again.
    return mayRead(user, admin, report, input)
        ? stored(input).map(SecretFiles::cleared)
        : Optional.empty();
  }

  public boolean mayRead(String user, boolean admin, SavedReport report, Source input) {
    // Whoever checks a design files a report with its files, without having had them.
    boolean sentIt =
        report.stamp().who().equals(user) && !report.options().containsKey(BomChecks.DESIGN);
    return sentIt || mayRead(user, admin, input);
  }

  public boolean mayRead(String user, boolean admin, Source source) {
    return admin
        || !isPrivate(source)
        || new DocumentStore(storage.database()).isFrom(source, user);
  }

  private boolean isPrivate(Source source) {
    return storage
        .existing()
        .filter(database -> new DocumentStore(database).isControllers(source))
        .isPresent();
  }

  /** For a check to read, and not to hand out. */
  public Optional<InputFile> stored(Source source) {
    return storage.existing().flatMap(database -> new DocumentStore(database).find(source));
  }
}
