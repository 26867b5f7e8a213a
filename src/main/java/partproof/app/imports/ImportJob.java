package partproof.app.imports;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import partproof.app.Storage;
import partproof.app.part.Extraction;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.history.Imported;
import partproof.store.file.HeldStore;
import partproof.store.file.JobStore;
import partproof.text.Text;

/** An import of several files that goes on in the background, on this server or another. */
public final class ImportJob {
  /** How one file has fared. */
  public sealed interface Result {}

  /**
   * Not stored yet.
   *
   * @param picturePage the page whose pictures are being read; 0 if none is, or another server
   *     reads
   */
  public record Waiting(int picturePage) implements Result {}

  /** In the catalogue. {@code notes} tell what a new revision means for its part. */
  public record Stored(
      String mpn,
      String revision,
      Imported.Outcome outcome,
      int parameters,
      int findings,
      List<String> notes)
      implements Result {}

  /** Readable, but nothing says which part it is. See {@link #name}. */
  public record Unnamed() implements Result {}

  /** Unusable. */
  public record Refused(String message) implements Result {}

  /** A file of the job. Its index counts from 0. */
  public record Item(int index, String path, Result result) {}

  private final Storage storage;
  private final String id;
  private final String user;
  private final boolean pictures;
  private final Supplier<Map<String, Integer>> picturePages;

  ImportJob(Storage storage, JobStore.Job job, Supplier<Map<String, Integer>> picturePages) {
    this.storage = storage;
    this.picturePages = picturePages;
    id = job.id();
    user = job.user();
    pictures = job.pictures();
  }

  public String id() {
    return id;
  }

  /** The files as they stand now, in the order given. */
  public List<Item> items() {
    List<JobStore.Entry> entries = store().entries(id);
    return IntStream.range(0, entries.size())
        .mapToObj(i -> new Item(i, entries.get(i).path(), result(entries.get(i))))
        .toList();
  }

  private Result result(JobStore.Entry entry) {
    String name = entry.path().substring(entry.path().lastIndexOf('/') + 1);
    return JobResults.of(entry)
        .orElseGet(() -> new Waiting(picturePages.get().getOrDefault(name, 0)));
  }

  /** Stores a file that gave no part number. If that is refused, the file goes on waiting. */
  public void name(int index, String mpn) {
    List<Item> items = items();
    if (index >= items.size() || !(items.get(index).result() instanceof Unnamed)) {
      throw new BadInputException(Text.of("app.imports:import_job.file_not_waiting_part"));
    }
    if (mpn.isBlank()) {
      throw new BadInputException(Text.of("app.imports:import_job.no_part_number_given"));
    }
    InputFile file =
        held()
            .find(token(id, index), user)
            .orElseThrow(
                () -> new BadInputException(Text.of("app.imports:import_job.file_no_longer_held")));
    store()
        .finish(
            id,
            index,
            JobResults.stored(
                new Imports(storage).with(Extraction.quiet(pictures)).add(file, mpn, null, user),
                storage));
    held().drop(token(id, index), user);
  }

  /** What a file without a part number is held under. */
  static String token(String id, int index) {
    return id + "/" + index;
  }

  private JobStore store() {
    return new JobStore(storage.database());
  }

  private HeldStore held() {
    return new HeldStore(storage.database());
  }
}
