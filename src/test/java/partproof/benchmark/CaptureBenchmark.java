package partproof.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code bench decode} from a cold start beside sigrok-cli, which runs once. From the
 * project's root: {@code java src/test/java/partproof/benchmark/CaptureBenchmark.java FILE.sr
 * CHANNEL [LAUNCHER]}.
 */
public final class CaptureBenchmark {
  private static final int RUNS = 5;
  private static final double TARGET_RATIO = 25;

  private CaptureBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 2) {
      throw new IllegalArgumentException("give FILE.sr CHANNEL [LAUNCHER]");
    }
    Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "capture");
    Path out = scratch.resolve("out.txt");
    List<String> ours =
        List.of(
            args.length > 2 ? args[2] : "./partproof",
            "--data",
            scratch.resolve("data").toString(),
            "bench",
            "decode",
            args[0],
            "--channel",
            args[1],
            "--json");
    time(ours, out, "first_bytes"); // The build is not timed.
    double[] seconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      seconds[i] = time(ours, out, "first_bytes");
    }
    Arrays.sort(seconds);
    double sigrok =
        time(
            List.of(
                "sigrok-cli",
                "-i",
                args[0],
                "-P",
                "rgb_led_ws281x:din=" + args[1],
                "-A",
                "rgb_led_ws281x=rgb"),
            out,
            "#");
    double ratio = sigrok / seconds[RUNS / 2];
    System.out.printf(
        Locale.ROOT,
        "%d cores, Java %s, 32 MB heap; median of %d runs%n%.2f s; sigrok-cli %.1f s: %.0f times as fast (target %.0f): %s%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        RUNS,
        seconds[RUNS / 2],
        sigrok,
        ratio,
        TARGET_RATIO,
        ratio >= TARGET_RATIO ? "met" : "MISSED");
    System.exit(ratio >= TARGET_RATIO ? 0 : 1);
  }

  private static double time(List<String> words, Path out, String proof)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(words)
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("PARTPROOF_JAVA_OPTS", "-Xmx32m -XX:+ExitOnOutOfMemoryError");
    long start = System.nanoTime();
    command.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!Files.readString(out).contains(proof)) {
      throw new IllegalStateException(words.get(0) + " decoded nothing, so its time means nothing");
    }
    return seconds;
  }
}
