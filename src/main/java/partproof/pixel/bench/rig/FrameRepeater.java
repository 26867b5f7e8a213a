package partproof.pixel.bench.rig;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import partproof.text.Text;

/** Sends the latest frame again and again, since a controller drops it when its sender is quiet. */
final class FrameRepeater {
  static final long USUAL_INTERVAL_MS = 400;

  private final long intervalMs;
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

  FrameRepeater(Consumer<byte[]> sender, long intervalMs) {
    this.intervalMs = intervalMs;
    this.sender = sender;
  }

  /** Throws if a repeat has failed, since the person then judged a frame that was not shown. */
  synchronized void show(byte[] next) {
    if (timer.isShutdown()) {
      throw new RigException(Text.of("bench.rig:repeater.rig_closed"));
    }
    frame = next;
    if (failure != null) {
      throw failure;
    }
    if (repeating == null) {
      repeating =
          timer.scheduleWithFixedDelay(this::repeat, intervalMs, intervalMs, TimeUnit.MILLISECONDS);
    }
    sender.accept(next);
  }

  /** Whether something was shown, and is still being repeated. */
  synchronized boolean isShowing() {
    return repeating != null && !timer.isShutdown();
  }

  /** Whether the strip needs darkening: true once, and only if something was shown. */
  synchronized boolean stop() {
    boolean lit = isShowing();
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
