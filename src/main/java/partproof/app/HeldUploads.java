package partproof.app;

import java.util.Optional;
import partproof.input.InputFile;
import partproof.store.file.HeldStore;

/** Uploads that wait in the database for their user's next step, through whichever server. */
public final class HeldUploads {
  private final Storage storage;

  public HeldUploads(Storage storage) {
    this.storage = storage;
  }

  /** Returns the token to find it by. */
  public String hold(InputFile file, String user) {
    String token = file.sha256();
    new HeldStore(storage.database()).hold(token, file, user);
    return token;
  }

  /** Empty if it has expired, or is another user's. */
  public Optional<InputFile> find(String token, String user) {
    return new HeldStore(storage.database()).find(token, user);
  }
}
