package partproof.app.imports;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.text.Audience;
import partproof.text.Text;

/** Works through files on all cores, and hands over the results in the order given. */
public final class Batch<T> {
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();
  private static final long HEAP_BYTES_PER_THREAD = 60L << 20;
  private static final int THREADS =
      (int)
          Math.max(
              1,
              Math.min(
                  Runtime.getRuntime().availableProcessors(), HEAP_BYTES / HEAP_BYTES_PER_THREAD));

  /** Enough that one slow file leaves no core idle. */
  private static final int FILES_AHEAD = 8 * THREADS;

  private static final long BYTES_AHEAD = HEAP_BYTES / 8;

  private final List<ListedFile> files;
  private final Function<InputFile, T> work;
  private final Deque<CompletableFuture<T>> ahead = new ArrayDeque<>();
  private long bytesAhead;

  private Batch(List<ListedFile> files, Function<InputFile, T> work) {
    this.files = files;
    this.work = work;
  }

  /**
   * Calls {@code receiver} on this thread for each file. The supplier that it is given returns the
   * file's result, or throws {@link BadInputException} for that file alone.
   */
  public static <T> void run(
      List<ListedFile> files,
      Function<InputFile, T> work,
      BiConsumer<ListedFile, Supplier<T>> receiver) {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      Batch<T> batch = new Batch<>(files, work);
      for (int next = 0; next < files.size(); next++) {
        batch.fill(next, pool);
        ListedFile file = files.get(next);
        CompletableFuture<T> result = batch.ahead.remove();
        settle(result);
        receiver.accept(file, () -> batch.result(file, result));
        batch.bytesAhead -= file.size();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private void fill(int next, ExecutorService pool) {
    while (next + ahead.size() < files.size() && ahead.size() < FILES_AHEAD) {
      ListedFile file = files.get(next + ahead.size());
      if (!ahead.isEmpty() && bytesAhead + file.size() > BYTES_AHEAD) {
        return;
      }
      bytesAhead += file.size();
      Audience audience = Audience.current();
      ahead.add(
          CompletableFuture.supplyAsync(
              () -> audience.during(() -> work.apply(file.read())), pool));
    }
  }

  private T result(ListedFile file, CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof BadInputException refusal) {
        throw refusal;
      }
      if (e.getCause() instanceof OutOfMemoryError) {
        return alone(file);
      }
      throw new BadInputException(
          Text.of("app.imports:batch.could_not_read_through", file.path(), e.getCause()), e);
    }
  }

  /** The memory may have gone to another file. */
  private T alone(ListedFile file) {
    ahead.forEach(Batch::settle);
    try {
      return work.apply(file.read());
    } catch (OutOfMemoryError e) {
      throw new BadInputException(
          Text.of("app.imports:batch.needs_more_memory_allow", file.path()), e);
    }
  }

  private static void settle(CompletableFuture<?> result) {
    result.handle((value, failure) -> true).join();
  }
}
