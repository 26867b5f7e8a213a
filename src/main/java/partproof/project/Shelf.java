package partproof.project;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.check.Meter;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.archive.SourceTree;
import partproof.text.Text;

/** Reads sheets side by side, and remembers the latest by their checksums. Thread-safe. */
public final class Shelf {
  public static final int MAX_SHEETS = 300;

  /** A project has many other files of the kinds after PDF, so their place or name must tell. */
  private static final Pattern SHEET =
      Pattern.compile("(?i)\\.pdf$|(?:data[-_ ]?sheet|规格书|数据手册).*\\.(?:docx?|xlsx?|txt|md|ya?ml)$");

  private static final Pattern NO_SHEET =
      Pattern.compile("(?i)(?:^|/)(?:readme|index|licen[sc]e)\\.\\w+$");

  /** In words and values, of which a sheet has one or two thousand: about 40 MB in all. */
  private static final int MOST_REMEMBERED = 400_000;

  private static final int WORDS_PER_VALUE = 10;
  private static final int MOST_AT_ONCE = 4;

  private final Function<InputFile, Sheet> reader;
  private final Cache<String, Sheet> known =
      Caffeine.newBuilder()
          .maximumWeight(MOST_REMEMBERED)
          .<String, Sheet>weigher(
              (checksum, sheet) ->
                  sheet.printed().size()
                      + WORDS_PER_VALUE * (1 + sheet.whole().parameters().size()))
          .build();

  /** A file with its sheet, or else with the reason that it has none. */
  public record Entry(
      ListedFile file, @Nullable Sheet sheet, @Nullable BadInputException refusal) {}

  /** Sheets that are being read. Closing it drops those that have not begun. */
  public static final class Reading implements AutoCloseable {
    private final ExecutorService threads;
    private final List<CompletableFuture<Entry>> entries;

    private Reading(ExecutorService threads, List<CompletableFuture<Entry>> entries) {
      this.threads = threads;
      this.entries = entries;
    }

    /** Waits for them all. */
    public List<Entry> entries(Meter meter) {
      List<Entry> read = new ArrayList<>();
      meter.show(0, entries.size());
      for (CompletableFuture<Entry> entry : entries) {
        read.add(entry.join());
        meter.show(read.size(), entries.size());
      }
      return read;
    }

    @Override
    public void close() {
      threads.shutdownNow();
    }
  }

  public Shelf(Function<InputFile, Sheet> reader) {
    this.reader = reader;
  }

  /** The files of a project that may be datasheets. */
  public static List<ListedFile> in(ProjectFiles files) {
    List<ListedFile> sheets =
        files.matching(SHEET).stream()
            .filter(file -> !NO_SHEET.matcher(file.path()).find())
            .toList();
    if (sheets.size() > MAX_SHEETS) {
      throw BadInputException.overLimit(
          files.name(), MAX_SHEETS, Text.of("project:shelf.datasheets"));
    }
    return sheets;
  }

  /** As a report or a design keeps them. */
  public static InputFile packed(List<ListedFile> sheets) {
    return SourceTree.zip(
        "datasheets.zip", sheets.stream().filter(sheet -> sheet.size() > 0).toList());
  }

  public Reading start(List<ListedFile> files) {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()));
    return new Reading(threads, files.stream().map(file -> read(file, threads)).toList());
  }

  private CompletableFuture<Entry> read(ListedFile listed, Executor threads) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            InputFile file = listed.read();
            String key = file.sha256() + file.namedEncoding();
            return new Entry(listed, known.get(key, first -> reader.apply(file)), null);
          } catch (BadInputException e) {
            return new Entry(listed, null, e);
          }
        },
        threads);
  }
}
