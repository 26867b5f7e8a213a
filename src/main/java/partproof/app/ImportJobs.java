package partproof.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.input.ListedFile;

/** The background imports of a server. They run one after another, each on all cores. */
public final class ImportJobs {
  private static final int MAX_JOBS = 50;
  private static final long MAX_BYTES_HELD = InputFile.MAX_BYTES * 3L / 2;
  private static final int CLOSING_PATIENCE_S = 30;

  private final Imports imports;
  private final ExecutorService runner = Executors.newSingleThreadExecutor();
  private final List<ImportJob> jobs = new ArrayList<>();

  ImportJobs(Imports imports) {
    this.imports = imports;
  }

  /**
   * Returns at once. The oldest finished jobs are forgotten to make room.
   *
   * @param uploadedBytes the memory that the files take
   * @return empty if unfinished jobs leave no room
   */
  public synchronized Optional<ImportJob> start(
      List<ListedFile> files,
      long uploadedBytes,
      @Nullable String mpn,
      @Nullable String revision,
      String user) {
    Imports.requireUsable(files, mpn, revision);
    while (jobs.size() >= MAX_JOBS || bytesHeld() + uploadedBytes > MAX_BYTES_HELD) {
      Optional<ImportJob> oldest =
          jobs.stream()
              .filter(job -> job.isFinished() && (jobs.size() >= MAX_JOBS || job.bytesHeld() > 0))
              .findFirst();
      if (oldest.isEmpty()) {
        return Optional.empty();
      }
      jobs.remove(oldest.get());
    }
    ImportJob job = new ImportJob(imports, files, uploadedBytes, user);
    jobs.add(job);
    runner.execute(() -> job.run(files, mpn, revision));
    return Optional.of(job);
  }

  /** Only for the user who started it. */
  public synchronized Optional<ImportJob> find(String id, String user) {
    return jobs.stream().filter(job -> job.id().equals(id) && job.user().equals(user)).findFirst();
  }

  synchronized void close() {
    jobs.forEach(ImportJob::stop);
    runner.shutdown();
    try {
      runner.awaitTermination(CLOSING_PATIENCE_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private long bytesHeld() {
    return jobs.stream().mapToLong(ImportJob::bytesHeld).sum();
  }
}
