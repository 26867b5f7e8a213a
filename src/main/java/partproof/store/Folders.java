package partproof.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A new file outlasts a power cut only once its name, too, is on the disk. */
public final class Folders {
  private Folders() {}

  /** Syncs each folder above the file, as any of them may be new. */
  public static void syncPathTo(Path file) {
    for (Path above = file.toAbsolutePath().getParent(); above != null; above = above.getParent()) {
      try (FileChannel folder = FileChannel.open(above)) {
        folder.force(true);
      } catch (IOException unsupported) {
        // Windows and some network drives sync no folder, and another user's may be closed to us.
      }
    }
  }
}
