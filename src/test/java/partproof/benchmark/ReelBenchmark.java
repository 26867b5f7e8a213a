package partproof.benchmark;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.app.TestClock;
import partproof.app.reel.Reels;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.web.WebServer;

/**
 * Times the live board over HTTP with 10,000 reels and 200,000 events, which it keeps in a folder
 * for the next run. After {@code mvn package}: {@code java -cp
 * 'target/classes:target/test-classes:target/lib/*' partproof.benchmark.ReelBenchmark FOLDER}.
 */
public final class ReelBenchmark {
  private static final int REELS = 10_000;
  private static final int REELS_A_LOG = 500;
  private static final int RUNS = 100;
  private static final int TARGET_MS = 200;
  private static final Instant NOW = Instant.parse("2026-06-15T08:00:00Z");
  private static final List<String> PARTS =
      List.of(
          "CT-4020URGBC/H-PT",
          "KTR-2121RGBC-2812-GA4",
          "CT-3227URGBC/HW-P8",
          "ZRGB-2020C-08JBX-Z3",
          "UNNAMED-4020");
  private static final List<String> EVENTS =
      List.of(
          "sealed,,",
          "opened,23,45",
          "card,,5",
          "placed,,",
          "reflowed,,",
          "dry,23,3",
          "floor,23,45",
          "placed,,",
          "reflowed,,",
          "resealed,,",
          "opened,23,45",
          "placed,,",
          "reflowed,,",
          "dry,23,3",
          "bake_start,70,3",
          "bake_end,,",
          "placed,,",
          "reflowed,,",
          "dry,23,3");
  private static final List<String> LAST = List.of("floor,23,45", "resealed,,", "dry,23,4");

  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Random random = new Random(1);
  private final TestClock clock = new TestClock(NOW.toString());

  private ReelBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (args.length != 1) {
      System.err.println("usage: ReelBenchmark FOLDER");
      System.exit(2);
    }
    System.out.printf(
        "%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
    boolean met = new ReelBenchmark().run(Path.of(args[0]));
    System.out.println("Target: " + (met ? "met" : "MISSED"));
    System.exit(met ? 0 : 1);
  }

  private boolean run(Path folder) throws Exception {
    try (Partproof app = Partproof.withClock(folder, clock);
        WebServer server = WebServer.start(app, "127.0.0.1", 0)) {
      Reels reels = app.reels();
      for (int from = 0; from < REELS; from += REELS_A_LOG) {
        if (reels.lookUp("B" + from).isEmpty()) {
          reels.imports().add(log(from), "UTC", "", ColumnMap.NONE, "generator", percent -> {});
          System.err.println("generated " + (from + REELS_A_LOG) + " of " + REELS);
        }
      }
      System.out.println(REELS + " reels; times in ms");
      String board = server.url() + "/reels";
      boolean met = measure("board", reels, () -> board);
      met &= measure("a later page", reels, () -> board + "?offset=" + random.nextInt(REELS - 50));
      met &= measure("filtered", reels, () -> board + "?place=floor&q=L" + random.nextInt(100));
      met &= measure("JSON", reels, () -> server.url() + "/api/v1/reels");
      reels.saveSettings(
          Map.of("trust_unverified", String.valueOf(!reels.settings().site().trustUnverified())),
          "generator");
      System.out.printf(
          Locale.ROOT, "once, after a switch that concerns every reel: %.0f%n", time(board));
      return met;
    }
  }

  /**
   * Before each request ten seconds pass and a reel is corrected, so no answer is a remembered one.
   */
  private boolean measure(String name, Reels reels, Supplier<String> url) throws Exception {
    double[] times = new double[2 * RUNS];
    for (int i = 0; i < times.length; i++) {
      clock.advance(Duration.ofSeconds(10));
      reels.amend(
          reels.named("B" + random.nextInt(REELS)).id(),
          Map.of("quantity", String.valueOf(random.nextInt(5000))),
          "Counted",
          "generator");
      times[i] = time(url.get());
    }
    Arrays.sort(times, RUNS, times.length);
    double p95 = times[RUNS + RUNS * 95 / 100 - 1];
    System.out.printf(
        Locale.ROOT,
        "%-14s first %6.0f  median %6.0f  p95 %6.0f%n",
        name,
        times[0],
        times[RUNS + RUNS / 2],
        p95);
    return p95 <= TARGET_MS;
  }

  private double time(String url) throws Exception {
    long start = System.nanoTime();
    int status =
        client
            .send(
                HttpRequest.newBuilder(URI.create(url)).build(),
                HttpResponse.BodyHandlers.ofString())
            .statusCode();
    if (status != 200) {
      throw new IllegalStateException(url + " answered " + status);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  /** Each reel's last event lies in the past two days, so deadlines pass while it is measured. */
  private InputFile log(int from) {
    StringBuilder csv = new StringBuilder("reel,part,lot,time,event,temperature,humidity\n");
    for (int reel = from; reel < from + REELS_A_LOG; reel++) {
      Instant time = NOW.minus(Duration.ofHours(31)).minusSeconds(random.nextInt(2 * 86_400));
      for (String event :
          Stream.concat(EVENTS.stream(), Stream.of(LAST.get(reel % LAST.size()))).toList()) {
        csv.append(
            "B%d,%s,L%d,%s,%s\n"
                .formatted(reel, PARTS.get(reel % PARTS.size()), reel / 20, time, event));
        time =
            time.plus(
                event.startsWith("bake_start") ? Duration.ofHours(24) : Duration.ofMinutes(20));
      }
    }
    return InputFile.of("generated.csv", csv.toString().getBytes(StandardCharsets.UTF_8));
  }
}
