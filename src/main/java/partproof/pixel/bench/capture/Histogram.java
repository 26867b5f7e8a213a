package partproof.pixel.bench.capture;

import java.util.stream.IntStream;

/** How often each time occurred, to the nanosecond. */
final class Histogram {
  private final long[] counts;

  Histogram(int longest) {
    counts = new long[longest + 1];
  }

  void add(int nanos) {
    counts[nanos]++;
  }

  long count(int nanos) {
    return counts[nanos];
  }

  /** The times that occurred, in order. */
  int[] times() {
    return IntStream.range(0, counts.length).filter(nanos -> counts[nanos] > 0).toArray();
  }

  /** Both ends count. */
  long between(double least, double most) {
    long sum = 0;
    for (int nanos = (int) Math.max(0, Math.ceil(least));
        nanos < counts.length && nanos <= most;
        nanos++) {
      sum += counts[nanos];
    }
    return sum;
  }

  long total() {
    return between(0, counts.length);
  }

  Histogram only(int least, int most) {
    Histogram part = new Histogram(most);
    System.arraycopy(counts, least, part.counts, least, most - least + 1);
    return part;
  }

  /** 0 if it is empty. */
  int median() {
    long left = (total() + 1) / 2;
    int nanos = 0;
    while (left > counts[nanos]) {
      left -= counts[nanos++];
    }
    return nanos;
  }
}
