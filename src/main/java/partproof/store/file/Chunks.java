package partproof.store.file;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** A file is stored in pieces, so that no row is large. */
final class Chunks {
  private static final int BYTES = 256 * 1024;

  private Chunks() {}

  /** With their ordinals. No bytes give one empty chunk. */
  static void each(byte[] bytes, ObjIntConsumer<byte[]> chunk) {
    for (int from = 0; from == 0 || from < bytes.length; from += BYTES) {
      chunk.accept(
          Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + BYTES)), from / BYTES);
    }
  }

  static <T> byte[] joined(List<T> rows, Function<T, byte[]> chunk) {
    ByteBuffer bytes =
        ByteBuffer.allocate(rows.stream().map(chunk).mapToInt(each -> each.length).sum());
    rows.stream().map(chunk).forEach(bytes::put);
    return bytes.array();
  }
}
