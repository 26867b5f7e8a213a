package partproof.store.backup;

import java.util.function.IntConsumer;

/** Tells of each further hundredth of the work. */
final class Percent {
  private final long total;
  private final IntConsumer listener;
  private long done;
  private int told;

  Percent(long total, IntConsumer listener) {
    this.total = Math.max(1, total);
    this.listener = listener;
  }

  void advance(long steps) {
    done += steps;
    while (told < Math.min(100, done * 100 / total)) {
      listener.accept(++told);
    }
  }
}
