package partproof.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import partproof.text.Text;

/**
 * The first process to open an H2 file serves the others, and cuts them off when it ends. So a
 * command holds this lock for as long as it is that process, and the next one waits.
 */
public final class FolderLock implements AutoCloseable {
  private final @Nullable FileChannel channel;

  private FolderLock(@Nullable FileChannel channel) {
    this.channel = channel;
  }

  public static FolderLock take(Location location) {
    if (location.jdbcUrl() != null) {
      return new FolderLock(null);
    }
    try {
      Path file = PrivateFiles.createFolder(location.folder()).resolve("partproof.turn");
      PrivateFiles.tighten(location.folder());
      FileChannel channel =
          FileChannel.open(
              file,
              Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
              PrivateFiles.forFile(file));
      try {
        if (channel.tryLock() == null) {
          LoggerFactory.getLogger(FolderLock.class)
              .warn("Waiting for another command that is using {}", location);
          channel.lock();
        }
      } catch (OverlappingFileLockException heldByThisProcess) {
        // Within one process H2 shares the open file, so there is nothing to wait for.
      }
      return new FolderLock(channel);
    } catch (IOException e) {
      throw StoreException.because(
          Text.of("store:folder_lock.data_folder_cannot_written", location.folder()), e);
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
