package partproof.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times Partproof beside Tesseract, which is given the same sheets' whole pages. It needs Linux,
 * {@code pdftoppm}, and Tesseract with {@code chi_sim}. From the project's root: {@code java
 * src/test/java/partproof/benchmark/PictureBenchmark.java PDF...}.
 */
public final class PictureBenchmark {
  private static final double TARGET_RATIO = 2;
  private static final double TARGET_EXTRA_S = 3;
  private static final double TARGET_MB = 1024;

  /** Below this, Tesseract loses a sheet's small print. Drawing its pages is not timed. */
  private static final String TESSERACT_DPI = "200";

  private static final String LAUNCHER = System.getenv().getOrDefault("PARTPROOF", "./partproof");

  private record Cost(double seconds, double cpu, double megabytes) {
    Cost plus(Cost other) {
      return new Cost(
          seconds + other.seconds, cpu + other.cpu, Math.max(megabytes, other.megabytes));
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%6.1f s (CPU %6.1f)", seconds, cpu);
    }
  }

  private PictureBenchmark() {}

  public static void main(String[] sheets) throws Exception {
    if (sheets.length == 0) {
      System.err.println("usage: PictureBenchmark PDF...");
      System.exit(2);
    }
    Path scratch =
        Files.createTempDirectory(Files.createDirectories(Path.of("target")), "pictures");
    run(LAUNCHER, "extract", sheets[0]); // The build and the first unpacking are not timed.
    Cost ours = new Cost(0, 0, 0);
    Cost theirs = ours;
    double[] extras = new double[sheets.length];
    System.out.printf("%-28s%-23s%-23s%s%n", "", "text only", "with pictures", "Tesseract");
    for (int i = 0; i < sheets.length; i++) {
      Cost text = run(LAUNCHER, "extract", "--no-pictures", sheets[i]);
      Cost whole = run(LAUNCHER, "extract", sheets[i]);
      Cost tesseract = tesseract(sheets[i], Files.createDirectory(scratch.resolve("sheet" + i)));
      System.out.printf(
          Locale.ROOT,
          "%-26s%s  %s  %s  %4.0f MB%n",
          Path.of(sheets[i]).getFileName(),
          text,
          whole,
          tesseract,
          whole.megabytes);
      extras[i] = whole.seconds - text.seconds;
      ours = ours.plus(whole);
      theirs = theirs.plus(tesseract);
    }
    Arrays.sort(extras);
    double extra = extras[extras.length / 2];
    double ratio = theirs.seconds / ours.seconds;
    boolean met = ratio >= TARGET_RATIO && extra <= TARGET_EXTRA_S && ours.megabytes <= TARGET_MB;
    System.out.printf(
        Locale.ROOT,
        "%.1f times as fast (%.1f by CPU); pictures add a median %.1f s; at most %.0f MB. Targets: %s%n",
        ratio,
        theirs.cpu / ours.cpu,
        extra,
        ours.megabytes,
        met ? "met" : "MISSED");
    System.exit(met ? 0 : 1);
  }

  /** Tesseract is quickest with one thread on a page, and a page on each core. */
  private static Cost tesseract(String sheet, Path pages) throws Exception {
    run("pdftoppm", "-gray", "-r", TESSERACT_DPI, sheet, pages.resolve("page").toString());
    return run(
        "sh",
        "-c",
        "cd \"$0\" && ls | OMP_THREAD_LIMIT=1 xargs -P $(nproc) -I{} tesseract {} - -l chi_sim+eng --psm 11 && rm ./*",
        pages.toString());
  }

  /** Bash tells the CPU time of a command and its children, and Linux its peak memory. */
  private static Cost run(String... command) throws Exception {
    ProcessBuilder timed =
        new ProcessBuilder(
            "bash",
            "-c",
            "LC_NUMERIC=C; TIMEFORMAT='%R %U %S'; time \"$@\" >/dev/null 2>&1",
            "bash");
    timed.command().addAll(List.of(command));
    Process shell = timed.start();
    double megabytes = 0;
    while (!shell.waitFor(100, TimeUnit.MILLISECONDS)) {
      megabytes =
          shell
              .children()
              .mapToDouble(PictureBenchmark::peakMegabytes)
              .reduce(megabytes, Math::max);
    }
    if (shell.exitValue() != 0) {
      throw new IllegalStateException(String.join(" ", command) + " failed");
    }
    double[] times =
        Stream.of(
                new String(shell.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(times[0], times[1] + times[2], megabytes);
  }

  private static double peakMegabytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }
}
