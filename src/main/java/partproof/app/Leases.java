package partproof.app;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;
import partproof.store.LeaseStore;
import partproof.store.StoreException;

/** This server's heartbeat for the work that it holds, and its look-out for work to take up. */
public final class Leases {
  private static final Duration PULSE = Duration.ofSeconds(5);
  private static final int CLOSING_PATIENCE_S = 10;

  /** One each for the pulse, the imports and the rigs, so that none holds up another. */
  private static final int THREADS = 3;

  private final Storage storage;
  private final ScheduledExecutorService timer =
      Executors.newScheduledThreadPool(THREADS, Leases::daemon);
  private final Set<Lease> held = ConcurrentHashMap.newKeySet();
  private boolean pulsing;

  /** Renewed until it is closed. */
  public final class Lease implements AutoCloseable {
    private final LeaseStore store = new LeaseStore(storage.database());
    private final String id = store.take();

    public String id() {
      return id;
    }

    /** As of the last pulse. A write that depends on it must ask the database. */
    public boolean isHeld() {
      return held.contains(this);
    }

    @Override
    public void close() {
      held.remove(this);
      try {
        store.release(id);
      } catch (StoreException e) {
        // It lapses by itself.
      }
    }
  }

  Leases(Storage storage) {
    this.storage = storage;
  }

  public Lease take() {
    Lease lease = new Lease();
    held.add(lease);
    startPulse();
    return lease;
  }

  /**
   * Takes a lease for {@code claim} to store. If that succeeds {@code work} gets it, and must close
   * it.
   */
  public boolean handOver(Predicate<String> claim, Consumer<Lease> work) {
    Lease lease = take();
    boolean handed = false;
    try {
      if (claim.test(lease.id)) {
        work.accept(lease);
        handed = true;
      }
      return handed;
    } finally {
      if (!handed) {
        lease.close();
      }
    }
  }

  /** Runs {@code chore} now, and again and again until {@link #close}, whatever it throws. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public // A chore has no result.
  void every(Duration interval, Runnable chore) {
    timer.scheduleWithFixedDelay(
        () -> {
          try {
            chore.run();
          } catch (StoreException e) {
            // The next round tries again, and requests report the database's trouble.
          } catch (RuntimeException e) {
            LoggerFactory.getLogger(Leases.class).error("a background chore failed", e);
          }
        },
        0,
        interval.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  /** Interrupts nothing, since that would close an H2 database. */
  void close() {
    timer.shutdown();
    try {
      timer.awaitTermination(CLOSING_PATIENCE_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    held.forEach(Lease::close);
  }

  private synchronized void startPulse() {
    if (!pulsing && !timer.isShutdown()) {
      pulsing = true;
      every(PULSE, () -> held.removeIf(lease -> !lease.store.renew(lease.id)));
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "leases");
    thread.setDaemon(true);
    return thread;
  }
}
