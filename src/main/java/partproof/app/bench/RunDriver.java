package partproof.app.bench;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import partproof.app.Leases;
import partproof.app.Storage;
import partproof.input.BadInputException;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.Measurement;
import partproof.pixel.bench.Procedure;
import partproof.pixel.bench.RunStatus.State;
import partproof.pixel.bench.rig.RigException;
import partproof.store.Database;
import partproof.store.StoreException;
import partproof.store.bench.LiveRunStore;
import partproof.text.Text;

/** Drives the runs on this server's rigs, each on a thread of its own. */
final class RunDriver {
  private static final Duration LAST_STEP = Duration.ofSeconds(3);
  private static final Logger LOG = LoggerFactory.getLogger(RunDriver.class);

  private final Storage storage;
  private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
  private volatile boolean stopped;

  RunDriver(Storage storage) {
    this.storage = storage;
  }

  /** Closes the lease when the run has ended. */
  void start(
      String id, Leases.Lease lease, OwnRigs.Entry rig, Supplier<BenchPlan> plan, String user) {
    Database database = storage.database();
    Thread thread =
        new Thread(
            () -> {
              try (lease) {
                drive(database, id, rig, plan, user);
              } catch (StoreException e) {
                LOG.error("the end of a bench run was not stored: {}", e.getMessage());
              } finally {
                threads.remove(Thread.currentThread());
              }
            },
            "bench-run");
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  void close() {
    stopped = true;
    try {
      for (Thread thread : threads) {
        thread.join(LAST_STEP.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void drive(
      Database database, String id, OwnRigs.Entry rig, Supplier<BenchPlan> planned, String user) {
    LiveRunStore store = new LiveRunStore(database);
    RemoteOperator operator = new RemoteOperator(store, id, rig.patience(), () -> stopped);
    try {
      BenchPlan plan = planned.get();
      operator.stopIfCancelled();
      Measurement seen = Procedure.run(rig.opener().apply(plan.strip()), plan, operator);
      database.atomically(
          () -> {
            operator.stopIfCancelled();
            store.end(id, State.FINISHED, new BenchRuns(storage).save(plan, seen, user).id(), "");
            return id;
          });
    } catch (CancellationException e) {
      store.end(
          id,
          stopped ? State.FAILED : State.CANCELLED,
          0,
          stopped ? Text.of("app.bench:run_driver.server_drove_rig_shut") : "");
    } catch (RigException | BadInputException | StoreException e) {
      store.end(id, State.FAILED, 0, String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError e) {
      LOG.error("bench run {} failed", id, e);
      store.end(id, State.FAILED, 0, Text.of("app.bench:run_driver.internal_error_server_log"));
    }
  }
}
