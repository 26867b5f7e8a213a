package partproof.app.imports;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import partproof.app.Leases;
import partproof.app.Storage;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.SentFile;
import partproof.store.StoreException;
import partproof.store.file.JobStore;
import partproof.text.Audience;

/**
 * Background imports. A server runs those that it was sent one after another, each on all cores.
 * Their files and progress are in the database, so an idle server finishes those of a stopped one.
 */
public final class ImportJobs {
  private static final int MAX_JOBS = 50;
  private static final long MAX_BYTES_HELD = InputFile.MAX_BYTES * 3L / 2;
  private static final int CLOSING_PATIENCE_S = 30;
  private static final Duration LOOK_OUT = Duration.ofSeconds(2);

  private final Storage storage;
  private final Leases leases;
  private final ExecutorService runner = Executors.newSingleThreadExecutor();

  /** By lease, this server's unfinished jobs, with the memory that each takes. */
  private final Map<String, Long> unfinished = new ConcurrentHashMap<>();

  /** By job and then by file name, the page whose pictures this server has come to. */
  private final Map<String, Map<String, Integer>> picturePages = new ConcurrentHashMap<>();

  private volatile boolean stopped;

  public ImportJobs(Storage storage, Leases leases) {
    this.storage = storage;
    this.leases = leases;
  }

  /**
   * Returns before any file is read.
   *
   * @param files those of {@code upload}, in the order in which they are to be stored
   * @return empty if unfinished jobs leave no room
   */
  public synchronized Optional<ImportJob> start(
      List<ListedFile> files,
      List<SentFile> upload,
      @Nullable String mpn,
      @Nullable String revision,
      boolean pictures,
      String user) {
    Imports.requireUsable(SheetList.of(files, mpn), revision);
    long bytes = upload.stream().mapToLong(sent -> sent.bytes().length).sum();
    long held = unfinished.values().stream().mapToLong(Long::longValue).sum();
    if (stopped || unfinished.size() >= MAX_JOBS || held + bytes > MAX_BYTES_HELD) {
      return Optional.empty();
    }
    JobStore.Job job =
        new JobStore.Job(
            UUID.randomUUID().toString(),
            user,
            Objects.toString(mpn, ""),
            Objects.toString(revision, ""),
            pictures);
    leases.handOver(
        lease -> store().create(job, lease, files.stream().map(ListedFile::path).toList(), upload),
        lease -> enqueue(job, lease, bytes, work -> work.run(files)));
    return Optional.of(watched(job));
  }

  /** Only for the user who started it. */
  public Optional<ImportJob> find(String id, String user) {
    return store().find(id, user).map(this::watched);
  }

  /** From now on, this server finishes the jobs that have lost theirs. */
  public void serve() {
    leases.every(
        LOOK_OUT,
        () -> {
          if (unfinished.isEmpty()) {
            store().orphan().ifPresent(this::takeOver);
          }
        });
  }

  /** Takes effect before the next file, since interrupting a write would close the database. */
  public void close() {
    synchronized (this) {
      stopped = true;
      runner.shutdown();
    }
    try {
      runner.awaitTermination(CLOSING_PATIENCE_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void takeOver(JobStore.Job job) {
    if (!stopped) {
      leases.handOver(
          lease -> store().takeOver(job.id(), lease),
          lease -> enqueue(job, lease, store().bytes(job.id()), ImportWork::resume));
    }
  }

  private void enqueue(JobStore.Job job, Leases.Lease lease, long bytes, Consumer<ImportWork> how) {
    unfinished.put(lease.id(), bytes);
    Audience sender = Audience.current();
    runner.execute(
        () -> {
          sender.becomeCurrent();
          try (lease) {
            if (!stopped) {
              Map<String, Integer> pages = new ConcurrentHashMap<>();
              picturePages.put(job.id(), pages);
              how.accept(
                  new ImportWork(
                      storage,
                      job,
                      new Extraction(job.pictures(), pages::put),
                      lease.id(),
                      () -> stopped));
            }
          } catch (StoreException e) {
            LoggerFactory.getLogger(ImportJobs.class)
                .error("an import was interrupted: {}", e.getMessage());
          } finally {
            picturePages.remove(job.id());
            unfinished.remove(lease.id());
          }
        });
  }

  private ImportJob watched(JobStore.Job job) {
    return new ImportJob(storage, job, () -> picturePages.getOrDefault(job.id(), Map.of()));
  }

  private JobStore store() {
    return new JobStore(storage.database());
  }
}
