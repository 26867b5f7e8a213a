package partproof.pixel.bench.capture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** One byte of each raw sample, looked at eight samples at a time. */
final class SampleLane {
  static final int BLOCK = 1 << 16;
  private static final long LOW_BITS = 0x0101_0101_0101_0101L;

  private final int unitSize;
  private final byte[] lane = new byte[BLOCK];
  private final long[] words = new long[BLOCK / 8];

  /** Where the lane's next byte is in the next block; a sample may straddle two. */
  private int next;

  private long samples;
  private long everHigh;
  private long everLow;

  SampleLane(int unitSize, int lane) {
    this.unitSize = unitSize;
    next = lane;
  }

  long samples() {
    return samples;
  }

  void survey(byte[] block, int length) {
    int count = (load(block, length) + 7) / 8;
    long high = everHigh;
    long low = everLow;
    for (int i = 0; i < count; i++) {
      high |= words[i];
      low |= ~words[i];
    }
    everHigh = high;
    everLow = low;
  }

  boolean changed(int bit) {
    return (everHigh & (LOW_BITS << bit)) != 0 && (everLow & (LOW_BITS << bit)) != 0;
  }

  /** Passes on each change of one bit. False once no more are wanted. */
  boolean scan(byte[] block, int length, int bit, RunSplitter levels) {
    long first = samples;
    int count = (load(block, length) + 7) / 8;
    if (count == 0) {
      return true;
    }
    long before = (words[0] >>> bit) & 1;
    boolean wanted = levels.set(first, before != 0);
    for (int i = 0; i < count && wanted; i++) {
      long eight = (words[i] >>> bit) & LOW_BITS;
      long changes = eight ^ ((eight << 8) | before);
      before = eight >>> 56;
      while (changes != 0 && wanted) {
        long lowest = changes & -changes;
        // The multiplication moves the number of that byte to the top.
        long place = (lowest * 0x0001_0203_0405_0607L) >>> 56;
        wanted = levels.set(first + 8L * i + place, (eight & lowest) != 0);
        changes ^= lowest;
      }
    }
    return wanted;
  }

  /** Returns the number of samples. The last is repeated to fill its word. */
  private int load(byte[] block, int length) {
    int count = 0;
    if (unitSize == 1) {
      count = length;
      System.arraycopy(block, 0, lane, 0, length);
    } else {
      int at = next;
      for (; at < length; at += unitSize) {
        lane[count++] = block[at];
      }
      next = at - length;
    }
    if (count > 0) {
      int whole = (count + 7) / 8;
      Arrays.fill(lane, count, whole * 8, lane[count - 1]);
      ByteBuffer.wrap(lane).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words, 0, whole);
    }
    samples += count;
    return count;
  }
}
