package partproof.app;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.store.JobStore;
import partproof.store.StoreException;

/**
 * Background imports. A server runs those that it was sent one after another, each on all cores.
 * Their progress is in the database, where every server finds it.
 */
public final class ImportJobs {
  private static final int MAX_JOBS = 50;
  private static final long MAX_BYTES_HELD = InputFile.MAX_BYTES * 3L / 2;
  private static final int CLOSING_PATIENCE_S = 30;
  private static final int PULSE_S = 10;

  private final Storage storage;
  private final ExecutorService runner = Executors.newSingleThreadExecutor();
  private final ScheduledExecutorService pulse = Executors.newSingleThreadScheduledExecutor();

  /** This server's unfinished jobs, with the memory that each takes. */
  private final Map<String, Long> unfinished = new ConcurrentHashMap<>();

  private boolean pulsing;
  private volatile boolean stopped;

  ImportJobs(Storage storage) {
    this.storage = storage;
  }

  /**
   * Returns before any file is read.
   *
   * @param uploadedBytes the memory that the files take
   * @return empty if unfinished jobs leave no room
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The pulse has no result, and ends with close().
  public synchronized Optional<ImportJob> start(
      List<ListedFile> files,
      long uploadedBytes,
      @Nullable String mpn,
      @Nullable String revision,
      String user) {
    Imports.requireUsable(files, mpn, revision);
    long held = unfinished.values().stream().mapToLong(Long::longValue).sum();
    if (unfinished.size() >= MAX_JOBS || held + uploadedBytes > MAX_BYTES_HELD) {
      return Optional.empty();
    }
    ImportJob job = new ImportJob(storage, UUID.randomUUID().toString(), user);
    store().create(job.id(), files.stream().map(ListedFile::path).toList(), user);
    unfinished.put(job.id(), uploadedBytes);
    if (!pulsing) {
      pulsing = true;
      pulse.scheduleWithFixedDelay(this::keepAlive, PULSE_S, PULSE_S, TimeUnit.SECONDS);
    }
    runner.execute(
        () -> {
          try {
            job.run(files, mpn, revision, () -> stopped);
          } catch (StoreException e) {
            LoggerFactory.getLogger(ImportJobs.class)
                .error("an import stopped: {}", e.getMessage());
          } finally {
            unfinished.remove(job.id());
          }
        });
    return Optional.of(job);
  }

  /** Only for the user who started it. */
  public Optional<ImportJob> find(String id, String user) {
    return store().has(id, user) ? Optional.of(new ImportJob(storage, id, user)) : Optional.empty();
  }

  /** Takes effect before the next file, since interrupting a write would close the database. */
  synchronized void close() {
    stopped = true;
    try {
      for (ExecutorService threads : List.of(runner, pulse)) {
        threads.shutdown();
        threads.awaitTermination(CLOSING_PATIENCE_S, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      pulse.shutdown();
      Thread.currentThread().interrupt();
    }
  }

  private void keepAlive() {
    try {
      store().keepAlive(unfinished.keySet());
    } catch (StoreException e) {
      // The next pulse tries again. If none gets through, the jobs are reported as stopped.
    }
  }

  private JobStore store() {
    return new JobStore(storage.database());
  }
}
