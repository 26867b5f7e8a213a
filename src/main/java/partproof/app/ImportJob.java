package partproof.app;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.ListedFile;
import partproof.part.Imported;

/** An import of several files that goes on in the background. Thread-safe. */
public final class ImportJob {
  /** How one file has fared. */
  public sealed interface Result {}

  /** Not read yet. */
  public record Waiting() implements Result {}

  /** In the catalogue. */
  public record Stored(
      String mpn, String revision, Imported.Outcome outcome, int parameters, int findings)
      implements Result {}

  /** Readable, but nothing says which part it is. See {@link #name}. */
  public record Unnamed() implements Result {}

  /** Unusable. */
  public record Refused(String message) implements Result {}

  /** A file of the job. Its index counts from 0. */
  public record Item(int index, String path, Result result) {}

  private final String id = UUID.randomUUID().toString();
  private final Imports imports;
  private final String user;
  private final long uploadedBytes;
  private final List<Item> items = new ArrayList<>();
  private final Map<Integer, ListedFile> unnamed = new HashMap<>();
  private int done;
  private volatile boolean stopped;

  ImportJob(Imports imports, List<ListedFile> files, long uploadedBytes, String user) {
    this.imports = imports;
    this.user = user;
    this.uploadedBytes = uploadedBytes;
    files.forEach(file -> items.add(new Item(items.size(), file.path(), new Waiting())));
  }

  public String id() {
    return id;
  }

  /** The files as they stand now, in the order given. */
  public synchronized List<Item> items() {
    return List.copyOf(items);
  }

  /** Stores a file that gave no part number. If that is refused, the file goes on waiting. */
  public void name(int index, String mpn) {
    ListedFile file;
    synchronized (this) {
      file = unnamed.get(index);
    }
    if (file == null) {
      throw new BadInputException("that file is not waiting for a part number");
    }
    if (mpn.isBlank()) {
      throw new BadInputException("no part number was given");
    }
    Stored stored = stored(imports.add(file.read(), mpn, null, user));
    synchronized (this) {
      unnamed.remove(index);
      items.set(index, new Item(index, file.path(), stored));
    }
  }

  void run(List<ListedFile> files, @Nullable String mpn, @Nullable String revision) {
    try {
      imports.addAll(files, mpn, revision, user, this::receive);
    } catch (RuntimeException | Error e) {
      // The database has failed or is closing, so the rest would fare no better.
      for (ListedFile file : files.subList(done(), files.size())) {
        finish(file, new Refused("the import stopped: " + e.getMessage()));
      }
    }
  }

  /** Takes effect before the next file, since interrupting a write would close the database. */
  void stop() {
    stopped = true;
  }

  String user() {
    return user;
  }

  synchronized boolean isFinished() {
    return done == items.size();
  }

  /** At most: one file from a ZIP keeps all of the ZIP. */
  synchronized long bytesHeld() {
    return isFinished() && unnamed.isEmpty() ? 0 : uploadedBytes;
  }

  private void receive(ListedFile file, Supplier<Imported> imported) {
    if (stopped) {
      throw new CancellationException("the server is shutting down");
    }
    try {
      finish(file, stored(imported.get()));
    } catch (MissingNumberException e) {
      finish(file, new Unnamed());
    } catch (BadInputException e) {
      finish(file, new Refused(String.valueOf(e.getMessage())));
    }
  }

  private synchronized int done() {
    return done;
  }

  private synchronized void finish(ListedFile file, Result result) {
    if (result instanceof Unnamed) {
      unnamed.put(done, file);
    }
    items.set(done, new Item(done, file.path(), result));
    done++;
  }

  private static Stored stored(Imported imported) {
    return new Stored(
        imported.part().mpn(),
        imported.part().revision(),
        imported.outcome(),
        imported.part().sheet().parameters().size(),
        imported.part().sheet().findings().size());
  }
}
