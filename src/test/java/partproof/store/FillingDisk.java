package partproof.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A file system for H2 that takes only so many more bytes. The last write is cut short. */
public final class FillingDisk extends FilePathWrapper {
  private static final AtomicLong ROOM = new AtomicLong(Long.MAX_VALUE);

  public static String url(Path folder) {
    FilePath.register(new FillingDisk());
    return "jdbc:h2:filling:" + folder.resolve("partproof");
  }

  public static void leave(long bytes) {
    ROOM.set(bytes);
  }

  @Override
  public String getScheme() {
    return "filling";
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    FileChannel file = super.open(mode);
    return new FileBaseDefault() {
      @Override
      public synchronized int write(ByteBuffer bytes, long position) throws IOException {
        int fits = (int) Math.min(bytes.remaining(), ROOM.get());
        if (fits <= 0) {
          throw new IOException("No space left on device");
        }
        int written = file.write(bytes.slice().limit(fits), position);
        bytes.position(bytes.position() + written);
        ROOM.addAndGet(-written);
        return written;
      }

      @Override
      public synchronized int read(ByteBuffer bytes, long position) throws IOException {
        return file.read(bytes, position);
      }

      @Override
      public long size() throws IOException {
        return file.size();
      }

      @Override
      protected void implTruncate(long size) throws IOException {
        file.truncate(size);
      }

      @Override
      public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return file.tryLock(position, size, shared);
      }

      @Override
      protected void implCloseChannel() throws IOException {
        file.close();
      }
    };
  }
}
