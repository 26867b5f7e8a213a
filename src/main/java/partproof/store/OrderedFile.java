package partproof.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;

/**
 * An H2 file that survives a power cut. A disk keeps unsynced blocks in any order, yet H2 trusts
 * every chunk that ends in a footer, and the chunk that the file's header names. So a footer is
 * held back until its chunk is on the disk, and the header until the footers are.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // Readers must not wait for a sync.
final class OrderedFile extends FileBaseDefault {
  /** No more writes than this wait for a sync. */
  static final int MAX_UNSYNCED = 32;

  private static final int HEADER_BYTES = 8192;
  private static final int FOOTER_BYTES = 128;

  private record Held(long position, ByteBuffer bytes) {
    boolean isHeader() {
      return position < HEADER_BYTES;
    }

    boolean overlaps(long start, int length) {
      return start < position + bytes.remaining() && position < start + length;
    }
  }

  private final FileChannel file;
  private final BooleanSupplier callerSyncs;
  private final Object syncing = new Object();

  /** Oldest first, one for each write that is not yet synced. */
  private final List<Held> held = new ArrayList<>();

  private long synced;

  /** After a failed sync the system may have dropped the data, and a second would not say so. */
  private volatile @Nullable IOException failure;

  /** A write is synced before it returns, unless {@code callerSyncs}. */
  OrderedFile(FileChannel file, BooleanSupplier callerSyncs) {
    this.file = file;
    this.callerSyncs = callerSyncs;
  }

  @Override
  public int write(ByteBuffer bytes, long position) throws IOException {
    requireSound();
    int length = bytes.remaining();
    int late = position < HEADER_BYTES ? length : Math.min(length, FOOTER_BYTES);
    int early = length - late;
    Held end = new Held(position + early, ByteBuffer.allocate(late));
    if (!end.isHeader()) {
      syncIfHeld(position, length);
      writeFully(bytes.slice().limit(early), position);
      // Zeros take the footer's room now, so that a full disk fails the commit and not the sync.
      writeFully(end.bytes(), end.position());
    }
    end.bytes().put(0, bytes, bytes.position() + early, late);
    bytes.position(bytes.limit());
    if (hold(end) >= MAX_UNSYNCED || !callerSyncs.getAsBoolean()) {
      force(true);
    }
    return length;
  }

  /** Those who arrive during a sync share the next one. */
  @Override
  public void force(boolean metaData) throws IOException {
    long wanted = written();
    synchronized (syncing) {
      requireSound();
      if (synced < wanted) {
        try {
          sync();
        } catch (IOException e) {
          failure = e;
          throw e;
        }
      }
    }
  }

  @Override
  public int read(ByteBuffer bytes, long position) throws IOException {
    syncIfHeld(position, bytes.remaining());
    return file.read(bytes, position);
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
    return file.tryLock(position, size, shared);
  }

  @Override
  protected void implTruncate(long size) throws IOException {
    force(true);
    file.truncate(size);
  }

  @Override
  protected void implCloseChannel() throws IOException {
    file.close();
  }

  private void sync() throws IOException {
    List<Held> batch;
    synchronized (held) {
      batch = List.copyOf(held);
    }
    List<Held> footers = batch.stream().filter(write -> !write.isHeader()).toList();
    if (!footers.isEmpty()) {
      file.force(false);
    }
    writeAndForce(footers);
    writeAndForce(batch.stream().filter(Held::isHeader).toList());
    synchronized (held) {
      held.subList(0, batch.size()).clear();
      synced += batch.size();
    }
  }

  private void writeAndForce(List<Held> writes) throws IOException {
    for (Held write : writes) {
      writeFully(write.bytes(), write.position());
    }
    if (!writes.isEmpty()) {
      file.force(false);
    }
  }

  private void writeFully(ByteBuffer bytes, long position) throws IOException {
    ByteBuffer rest = bytes.slice();
    while (rest.hasRemaining()) {
      file.write(rest, position + rest.position());
    }
  }

  /** Returns how many are held. */
  private int hold(Held write) {
    synchronized (held) {
      held.add(write);
      return held.size();
    }
  }

  private long written() {
    synchronized (held) {
      return synced + held.size();
    }
  }

  private void syncIfHeld(long position, int length) throws IOException {
    boolean overlaps;
    synchronized (held) {
      overlaps = held.stream().anyMatch(write -> write.overlaps(position, length));
    }
    if (overlaps) {
      force(true);
    }
  }

  private void requireSound() throws IOException {
    if (failure != null) {
      throw new IOException("an earlier sync failed", failure);
    }
  }
}
