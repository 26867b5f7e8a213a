package partproof.benchmark;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import partproof.app.Partproof;
import partproof.store.part.BulkLoader;
import partproof.view.Links;
import partproof.web.WebServer;

/**
 * Times pages over HTTP on generated catalogues, which it keeps in a folder for the next run. After
 * {@code mvn package}: {@code java -cp 'target/classes:target/test-classes:target/lib/*'
 * partproof.benchmark.CatalogueBenchmark FOLDER 10000 100000}.
 */
public final class CatalogueBenchmark {
  private static final int PAGE_TARGET_MS = 100;
  private static final int SUBSTITUTES_TARGET_MS = 1000;
  private static final int PAGE_RUNS = 100;
  private static final int SLOW_RUNS = 20;

  private final HttpClient client =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final Random random = new Random(1);
  private final String url;
  private final int size;

  private CatalogueBenchmark(String url, int size) {
    this.url = url;
    this.size = size;
  }

  public static void main(String[] args) throws Exception {
    if (args.length < 2) {
      System.err.println("usage: CatalogueBenchmark FOLDER SIZE...");
      System.exit(2);
    }
    System.out.printf(
        "%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
    boolean met = true;
    for (String size : List.of(args).subList(1, args.length)) {
      try (Partproof app = Partproof.in(generated(Path.of(args[0], size), Integer.parseInt(size)));
          WebServer server = WebServer.start(app, "127.0.0.1", 0)) {
        met &= new CatalogueBenchmark(server.url(), Integer.parseInt(size)).run();
      }
    }
    System.out.println("Targets: " + (met ? "met" : "MISSED"));
    System.exit(met ? 0 : 1);
  }

  static Path generated(Path folder, int size) throws Exception {
    Path done = folder.resolve("generated");
    if (!Files.exists(done)) {
      Files.deleteIfExists(Files.createDirectories(folder).resolve("partproof.mv.db"));
      BulkLoader.load(
          folder,
          size,
          GeneratedParts::part,
          n -> System.err.print("\rgenerated " + n + " of " + size));
      System.err.println();
      Files.createFile(done);
    }
    return folder;
  }

  private boolean run() throws Exception {
    System.out.println(size + " parts; times in ms");
    boolean met = measure("search", PAGE_RUNS, 200, this::search) <= PAGE_TARGET_MS;
    met &= measure("part page", PAGE_RUNS, 200, () -> "/parts/" + part()) <= PAGE_TARGET_MS;
    measure("search for a number", SLOW_RUNS, 200, () -> "/parts?q=" + part());
    measure("unknown number", SLOW_RUNS, 404, () -> "/parts/" + part() + "X");
    measure("controller form", SLOW_RUNS, 200, () -> "/check/controller");
    return measure("substitutes", SLOW_RUNS, 200, () -> "/api/v1/substitutes/" + part())
            <= SUBSTITUTES_TARGET_MS
        && met;
  }

  /** Three of six conditions. The limits never repeat, so no answer is a remembered one. */
  private String search() {
    List<String> conditions =
        new ArrayList<>(
            List.of(
                "reset<=" + between(50, 300) + "us",
                "reflow.peak>=" + between(235, 265),
                "current>=" + between(3, 20) + "mA",
                "red.intensity>=" + between(80, 600) + "mcd",
                "t0h~" + between(220, 420) + "ns",
                "runs at " + between(3, 5) + "V"));
    Collections.shuffle(conditions, random);
    return "/parts?q=" + Links.encode(String.join(" ", conditions.subList(0, 3)));
  }

  private String between(double low, double high) {
    return String.format(Locale.ROOT, "%.5f", random.nextDouble(low, high));
  }

  private String part() {
    return GeneratedParts.number(random.nextInt(size));
  }

  /** The 95th percentile, after as many requests again to warm up. */
  private double measure(String name, int runs, int status, Supplier<String> path)
      throws Exception {
    double[] times = new double[2 * runs];
    for (int i = 0; i < times.length; i++) {
      HttpRequest request = HttpRequest.newBuilder(URI.create(url + path.get())).build();
      long start = System.nanoTime();
      int answer = client.send(request, HttpResponse.BodyHandlers.ofString()).statusCode();
      times[i] = (System.nanoTime() - start) / 1e6;
      if (answer != status) {
        System.out.println(name + ": " + request.uri() + " answered " + answer);
        return Double.POSITIVE_INFINITY;
      }
    }
    Arrays.sort(times, runs, times.length);
    double p95 = times[runs + runs * 95 / 100 - 1];
    System.out.printf(
        Locale.ROOT,
        "%-22s first %6.0f  median %6.0f  p95 %6.0f%n",
        name,
        times[0],
        times[runs + runs / 2],
        p95);
    return p95;
  }
}
