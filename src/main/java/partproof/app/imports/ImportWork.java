package partproof.app.imports;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.app.Storage;
import partproof.app.part.Extraction;
import partproof.input.BadInputException;
import partproof.input.ListedFile;
import partproof.input.SentFile;
import partproof.part.history.Imported;
import partproof.store.StoreException;
import partproof.store.file.HeldStore;
import partproof.store.file.JobStore;
import partproof.text.Text;

/** One server's turn at an {@link ImportJob}. If it breaks off, the job waits for the next. */
final class ImportWork {
  /** A file that brings a server down must not go on to bring down every one. */
  private static final int MOST_TRIES = 2;

  private final Storage storage;
  private final JobStore store;
  private final JobStore.Job job;
  private final Extraction extraction;
  private final String lease;
  private final BooleanSupplier stopped;

  ImportWork(
      Storage storage,
      JobStore.Job job,
      Extraction extraction,
      String lease,
      BooleanSupplier stopped) {
    this.storage = storage;
    this.job = job;
    this.extraction = extraction;
    this.lease = lease;
    this.stopped = stopped;
    store = new JobStore(storage.database());
  }

  void run(List<ListedFile> files) {
    run(files, IntStream.range(0, files.size()).iterator());
  }

  /** Imports the files that still wait, from the stored upload. */
  void resume() {
    List<SentFile> upload = store.tries(job.id()) > MOST_TRIES ? List.of() : store.upload(job.id());
    Map<String, Deque<ListedFile>> byPath =
        SentFile.listed(upload).stream()
            .collect(
                Collectors.groupingBy(ListedFile::path, Collectors.toCollection(ArrayDeque::new)));
    List<JobStore.Entry> entries = store.entries(job.id());
    List<ListedFile> files = new ArrayList<>();
    List<Integer> indexes = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      ListedFile file = byPath.getOrDefault(entries.get(i).path(), new ArrayDeque<>()).poll();
      if (file != null && entries.get(i).outcome().isEmpty()) {
        files.add(file);
        indexes.add(i);
      }
    }
    run(files, indexes.iterator());
  }

  private void run(List<ListedFile> files, Iterator<Integer> indexes) {
    try {
      new Imports(storage)
          .with(extraction)
          .addAll(
              SheetList.of(files, job.mpn()),
              job.revision(),
              job.user(),
              (file, imported) -> receive(indexes.next(), file, imported));
      store.end(
          job.id(),
          lease,
          JobResults.refused(Text.of("app.imports:import_work.server_importing_stopped_lost")));
    } catch (CancellationException e) {
      // Another server has it, or will take it.
    } catch (StoreException e) {
      if (store.tries(job.id()) < MOST_TRIES) {
        throw e;
      }
      giveUp(e);
    } catch (RuntimeException | Error e) {
      giveUp(e);
    }
  }

  private void giveUp(Throwable cause) {
    store.end(
        job.id(),
        lease,
        JobResults.refused(Text.of("app.imports:import_work.import_stopped", cause.getMessage())));
  }

  private void receive(int index, ListedFile file, Supplier<Imported> imported) {
    try {
      finish(index, () -> JobResults.stored(imported.get(), storage));
    } catch (MissingNumberException e) {
      new HeldStore(storage.database())
          .hold(ImportJob.token(job.id(), index), file.read(), job.user());
      finish(index, () -> JobResults.UNNAMED);
    } catch (BadInputException e) {
      finish(index, () -> JobResults.refused(String.valueOf(e.getMessage())));
    }
  }

  /** One transaction, so that a file is imported once, whenever a server stops. */
  private void finish(int index, Supplier<Map<String, String>> outcome) {
    storage
        .database()
        .atomically(
            () -> {
              if (stopped.getAsBoolean() || !store.goesOn(job.id(), lease)) {
                throw new CancellationException();
              }
              store.finish(job.id(), index, outcome.get());
              return index;
            });
  }
}
