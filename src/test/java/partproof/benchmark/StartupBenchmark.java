package partproof.benchmark;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/**
 * Times cold starts through the launcher. From the project's root: {@code java
 * src/test/java/partproof/benchmark/StartupBenchmark.java CONTROLLER_FILE PART}.
 */
public final class StartupBenchmark {
  private static final int RUNS = 7;
  private static final double CHECK_TARGET_S = 1.5;
  private static final double SERVER_TARGET_S = 5;
  private static final Duration GIVE_UP = Duration.ofSeconds(60);

  private StartupBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (args.length != 2) {
      System.err.println("usage: StartupBenchmark CONTROLLER_FILE PART");
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "startup");
    Path empty = scratch.resolve("empty");
    Path used = scratch.resolve("used");
    String[] check = {"check", "controller", args[0], "--part", args[1]};
    command(empty, "--version"); // The build is not timed.
    System.out.printf(
        "%d cores, Java %s; median (least to most) of %d runs%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version(), RUNS);

    boolean met = measure("check, no database", () -> command(empty, check)) <= CHECK_TARGET_S;
    met &=
        measure(
                "server ready, new data folder",
                () -> serve(Files.createTempDirectory(scratch, "new")))
            <= SERVER_TARGET_S;
    serve(used);
    met &= measure("server ready, existing database", () -> serve(used)) <= SERVER_TARGET_S;
    measure("check, existing database", () -> command(used, check));
    System.out.printf(
        "Targets (check without a database %s s, server %s s): %s%n",
        CHECK_TARGET_S, SERVER_TARGET_S, met ? "met" : "MISSED");
    System.exit(met ? 0 : 1);
  }

  private static double measure(String name, Callable<Duration> run) throws Exception {
    double[] seconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      seconds[i] = run.call().toMillis() / 1000.0;
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%-32s %.2f s (%.2f to %.2f)%n",
        name,
        seconds[RUNS / 2],
        seconds[0],
        seconds[RUNS - 1]);
    return seconds[RUNS / 2];
  }

  private static Duration command(Path data, String... args) throws Exception {
    long start = System.nanoTime();
    if (launch(data, args).waitFor() == 2) {
      throw new IllegalStateException("the command was refused, so its time means nothing");
    }
    return since(start);
  }

  /** The time until /health answers. */
  private static Duration serve(Path data) throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    long start = System.nanoTime();
    Process server = launch(data, "serve", "--port", String.valueOf(port));
    try {
      while (!isHealthy(port)) {
        if (!server.isAlive() || since(start).compareTo(GIVE_UP) > 0) {
          throw new IllegalStateException("the server did not become ready");
        }
        Thread.sleep(20);
      }
      return since(start);
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static boolean isHealthy(int port) {
    try {
      HttpURLConnection health =
          (HttpURLConnection)
              URI.create("http://127.0.0.1:" + port + "/health").toURL().openConnection();
      health.setReadTimeout((int) GIVE_UP.toMillis());
      return health.getResponseCode() == 200;
    } catch (IOException notListeningYet) {
      return false;
    }
  }

  private static Process launch(Path data, String... args) throws IOException {
    List<String> line = new ArrayList<>(List.of("./partproof", "--data", data.toString()));
    line.addAll(List.of(args));
    return new ProcessBuilder(line)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }
}
