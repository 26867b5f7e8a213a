package partproof.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code check reflow} from a cold start on a generated log. From the project's root: {@code
 * java src/test/java/partproof/benchmark/ReflowBenchmark.java [LAUNCHER]}.
 */
public final class ReflowBenchmark {
  private static final int RUNS = 3;
  private static final double TARGET_S = 5;
  private static final int ROWS = 1_000_000;
  private static final int PROBES = 12;

  private ReflowBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String launcher = args.length == 0 ? "./partproof" : args[0];
    Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "reflow");
    Path log = generate(scratch.resolve("run.csv"));
    check(launcher, scratch, log); // The build and the first start of the catalogue are not timed.
    double[] seconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      seconds[i] = check(launcher, scratch, log);
    }
    Arrays.sort(seconds);
    boolean met = seconds[RUNS / 2] <= TARGET_S;
    System.out.printf(
        Locale.ROOT,
        "%d cores, Java %s, 512 MB heap; median of %d runs%n"
            + "%,d rows of %d probes, %.0f MB: %.2f s (target %.0f s): %s%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        RUNS,
        ROWS,
        PROBES,
        Files.size(log) / 1e6,
        seconds[RUNS / 2],
        TARGET_S,
        met ? "met" : "MISSED");
    Files.delete(log);
    System.exit(met ? 0 : 1);
  }

  private static double check(String launcher, Path scratch, Path log)
      throws IOException, InterruptedException {
    Path report = scratch.resolve("report.json");
    ProcessBuilder command =
        new ProcessBuilder(launcher, "--data", scratch.resolve("data").toString())
            .redirectOutput(report.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command
        .command()
        .addAll(
            List.of(
                "check", "reflow", log.toString(), "--part", "KTR-2121RGBC-2812-GA4", "--json"));
    command.environment().put("PARTPROOF_JAVA_OPTS", "-Xmx512m -XX:+ExitOnOutOfMemoryError");
    long start = System.nanoTime();
    int status = command.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status == 2 || !Files.readString(report).contains("TC" + PROBES)) {
      throw new IllegalStateException(log + " gave no report, so its time means nothing");
    }
    return seconds;
  }

  /** One run of 500 s, in hundredths of a degree. */
  private static Path generate(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time (s)");
      for (int p = 1; p <= PROBES; p++) {
        out.write(",TC" + p + " (°C)");
      }
      for (int row = 0; row < ROWS; row++) {
        out.write("\n" + row / 2000 + "." + Integer.toString(10_000 + row % 2000 * 5).substring(1));
        double heat = Math.sin(Math.PI * row / ROWS);
        for (int p = 1; p <= PROBES; p++) {
          long hundredths = Math.round(2500 + (20_500 + 100 * p) * heat * heat);
          out.write("," + hundredths / 100 + "." + hundredths / 10 % 10 + hundredths % 10);
        }
      }
      out.write("\n");
    }
    return file;
  }
}
