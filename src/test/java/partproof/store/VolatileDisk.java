package partproof.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/** A file system for H2 that shows what a power cut would leave of one database's file. */
public final class VolatileDisk extends FilePathWrapper {
  private static final int BLOCK = 4096;

  private record Block(int position, ByteBuffer bytes) {}

  /** Runs as a sync begins, when the most is at stake. */
  interface Watcher {
    void beforeSync() throws Exception;
  }

  private static final List<Block> UNSYNCED = new ArrayList<>();
  private static byte[] synced;
  private static int disks;
  private static volatile Watcher watcher;

  /** Starts with an empty disk. */
  static String url(Path folder) {
    FilePath.register(new VolatileDisk());
    synchronized (UNSYNCED) {
      disks++;
      UNSYNCED.clear();
      synced = new byte[0];
    }
    watch(() -> {});
    return "jdbc:h2:volatile:" + folder.resolve("partproof");
  }

  static void watch(Watcher next) {
    watcher = next;
  }

  /**
   * Makes {@code folder} a data folder with what was synced, and each other block that is lucky.
   */
  static Path cut(Path folder, BooleanSupplier lucky) throws IOException {
    synchronized (UNSYNCED) {
      Files.write(
          Files.createDirectories(folder).resolve("partproof.mv.db"),
          with(UNSYNCED.stream().filter(block -> lucky.getAsBoolean()).toList()));
    }
    return folder;
  }

  private static byte[] with(List<Block> blocks) {
    int end = blocks.stream().mapToInt(b -> b.position + b.bytes.limit()).max().orElse(0);
    byte[] image = Arrays.copyOf(synced, Math.max(synced.length, end));
    blocks.forEach(b -> b.bytes.get(0, image, b.position, b.bytes.limit()));
    return image;
  }

  @Override
  public String getScheme() {
    return "volatile";
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    FileChannel file = super.open(mode);
    return name.endsWith(".mv.db") ? new CachedFile(file) : file;
  }

  private static final class CachedFile extends FileBaseDefault {
    private final FileChannel file;

    /** An earlier test's database may still be closing, and must not write to this test's disk. */
    private final int disk;

    CachedFile(FileChannel file) {
      this.file = file;
      synchronized (UNSYNCED) {
        disk = disks;
      }
    }

    @Override
    public synchronized int write(ByteBuffer bytes, long position) throws IOException {
      byte[] block = new byte[(int) Math.min(bytes.remaining(), BLOCK - position % BLOCK)];
      bytes.get(block);
      file.write(ByteBuffer.wrap(block), position);
      synchronized (UNSYNCED) {
        if (disk == disks) {
          UNSYNCED.add(new Block((int) position, ByteBuffer.wrap(block)));
        }
      }
      return block.length;
    }

    /** It covers only what was written before it began. */
    @Override
    public void force(boolean metaData) throws IOException {
      int count;
      synchronized (UNSYNCED) {
        if (disk != disks) {
          return;
        }
        count = UNSYNCED.size();
      }
      try {
        watcher.beforeSync();
      } catch (Exception e) {
        throw new IOException(e);
      }
      synchronized (UNSYNCED) {
        if (disk == disks) {
          synced = with(UNSYNCED.subList(0, count));
          UNSYNCED.subList(0, count).clear();
        }
      }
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
      synchronized (UNSYNCED) {
        if (disk == disks) {
          synced = Arrays.copyOf(synced, (int) Math.min(synced.length, size));
        }
      }
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
      return file.tryLock(position, size, shared);
    }

    @Override
    protected void implCloseChannel() throws IOException {
      file.close();
    }
  }
}
