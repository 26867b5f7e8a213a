package partproof.input;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;

/** The user's folder for files that Partproof can make again. */
public final class CacheFolder {
  private CacheFolder() {}

  /** Empty if it cannot be written. */
  public static Optional<Path> find() {
    String given = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    File caches =
        given.isBlank() ? new File(System.getProperty("user.home"), ".cache") : new File(given);
    File folder = new File(caches, "partproof");
    boolean usable =
        folder.isAbsolute() && (folder.mkdirs() || folder.isDirectory()) && folder.canWrite();
    return usable ? Optional.of(folder.toPath()) : Optional.empty();
  }
}
