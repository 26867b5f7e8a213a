package partproof.bench.rig;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends the latest frame again and again, since a controller drops it when its sender is quiet. */
final class Repeater {
  private static final long INTERVAL_MS = 400;

  private final Consumer<byte[]> sender;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "rig-repeater");
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable ScheduledFuture<?> repeating;
  private @Nullable RigException failure;
  private byte[] frame = new byte[0];

  Repeater(Consumer<byte[]> sender) {
    this.sender = sender;
  }

  /** Throws if a repeat has failed, since the person then judged a frame that was not shown. */
  synchronized void show(byte[] next) {
    if (timer.isShutdown()) {
      throw new RigException("the rig was closed");
    }
    if (failure != null) {
      throw failure;
    }
    frame = next;
    if (repeating == null) {
      repeating =
          timer.scheduleWithFixedDelay(
              this::repeat, INTERVAL_MS, INTERVAL_MS, TimeUnit.MILLISECONDS);
    }
    sender.accept(next);
  }

  /** Whether the strip needs darkening: true once, and only if something was shown. */
  synchronized boolean stop() {
    boolean lit = repeating != null && !timer.isShutdown();
    timer.shutdown();
    return lit;
  }

  private synchronized void repeat() {
    try {
      if (!timer.isShutdown()) {
        sender.accept(frame);
      }
    } catch (RigException e) {
      failure = e;
    }
  }
}
