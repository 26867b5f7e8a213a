package partproof.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import partproof.app.Partproof;
import partproof.store.Contents;

/**
 * Backs up a catalogue that {@link CatalogueBenchmark} generates, restores it, and compares every
 * row. After {@code mvn package}: {@code java -cp 'target/classes:target/test-classes:target/lib/*'
 * partproof.benchmark.BackupBenchmark FOLDER SIZE [URL]}. The URL is an empty database's to restore
 * into, in place of a new data folder.
 */
public final class BackupBenchmark {
  private BackupBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (args.length < 2 || args.length > 3) {
      System.err.println("usage: BackupBenchmark FOLDER SIZE [URL]");
      System.exit(2);
    }
    Path source =
        CatalogueBenchmark.generated(Path.of(args[0], args[1]), Integer.parseInt(args[1]));
    String url = args.length == 3 ? args[2] : null;
    Path scratch = Files.createTempDirectory(Path.of(args[0]), "restored");
    Path file = scratch.resolve("backup.zip");
    System.out.printf(
        "%d cores, Java %s, heap %d MB%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        Runtime.getRuntime().maxMemory() >> 20);
    try (Partproof app = Partproof.in(source)) {
      // Opening migrates a catalogue that an earlier release generated.
      time("open", () -> app.reports().newest(0, 1));
      time("back up", () -> app.backups().save(file, percent -> {}));
    }
    try (Partproof app = Partproof.in(scratch, url)) {
      time("restore", () -> app.backups().restore(file, percent -> {}));
    }
    Map<String, Contents.Table> before = Contents.of(source, null);
    boolean equal = before.equals(Contents.of(scratch, url));
    System.out.printf(
        "%d parts, %d rows, a file of %d MB; content %s%n",
        before.get("part").rows(),
        before.values().stream().mapToLong(Contents.Table::rows).sum(),
        Files.size(file) >> 20,
        equal ? "equal" : "DIFFERS");
    System.exit(equal ? 0 : 1);
  }

  private static void time(String what, Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    System.out.printf(Locale.ROOT, "%-8s %.1f s%n", what, (System.nanoTime() - start) / 1e9);
  }
}
