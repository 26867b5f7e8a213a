package partproof.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import partproof.app.Partproof;
import partproof.store.Samples;
import partproof.web.WebServer;

/**
 * Times what KiCad asks for when it opens the library: the root, the categories, and each one's
 * parts. It takes a folder and a size, and shares {@link CatalogueBenchmark}'s catalogues.
 */
public final class KicadBenchmark {
  private static final int TARGET_MS = 1000;
  private static final int RUNS = 10;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private KicadBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (args.length != 2) {
      System.err.println("usage: KicadBenchmark FOLDER SIZE");
      System.exit(2);
    }
    Path folder =
        CatalogueBenchmark.generated(Path.of(args[0], args[1]), Integer.parseInt(args[1]));
    boolean met;
    try (Partproof app = Partproof.in(folder);
        WebServer server = WebServer.start(app, "127.0.0.1", 0)) {
      String root = server.url() + "/kicad/v1/";
      double first = listing(root);
      double[] again = new double[RUNS];
      for (int i = 0; i < RUNS; i++) {
        again[i] = listing(root);
      }
      Arrays.sort(again);
      app.imports()
          .add(Samples.record("EX-" + System.currentTimeMillis(), "1", 80_000), null, null, "qa");
      double changed = listing(root);
      System.out.printf(
          Locale.ROOT,
          "%s parts; ms: first after a start %.0f, then median %.0f, slowest %.0f; after a change %.0f%n",
          args[1],
          first,
          again[RUNS / 2],
          again[RUNS - 1],
          changed);
      met = Math.max(again[RUNS - 1], changed) <= TARGET_MS;
    }
    System.out.println("Target: " + (met ? "met" : "MISSED"));
    System.exit(met ? 0 : 1);
  }

  private static double listing(String root) throws Exception {
    long start = System.nanoTime();
    get(root);
    for (String id :
        new ObjectMapper().readTree(get(root + "categories.json")).findValuesAsText("id")) {
      get(root + "parts/category/" + id + ".json");
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static byte[] get(String url) throws Exception {
    HttpResponse<byte[]> answer =
        CLIENT.send(
            HttpRequest.newBuilder(URI.create(url)).build(),
            HttpResponse.BodyHandlers.ofByteArray());
    if (answer.statusCode() != 200) {
      throw new IllegalStateException(url + " answered " + answer.statusCode());
    }
    return answer.body();
  }
}
