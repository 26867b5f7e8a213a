package partproof.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import partproof.view.Links;
import partproof.web.Uploads;

/**
 * One client of {@link LoadBenchmark}. It has a part and a reel of its own, and reads everyone's.
 */
final class LoadClient {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** One request. The error is empty if it went well. */
  record Sample(String name, boolean read, double millis, String error) {}

  private final String url;
  private final String token;
  private final int clients;
  private final String part;
  private final Random random;
  private final Queue<Sample> samples;
  private String reel = "";
  private String report = "";
  private boolean out;

  LoadClient(String url, String token, int number, int clients, Queue<Sample> samples) {
    this.url = url;
    this.token = token;
    this.clients = clients;
    this.samples = samples;
    part = "LOAD-" + number;
    random = new Random(number);
  }

  void prepare() {
    post("import", "/api/v1/datasheets", Map.of("file", Uploads.sheet(part)));
    receive();
    check();
  }

  /** Four reads to a write. */
  void step() {
    String any = "LOAD-" + random.nextInt(clients);
    int roll = random.nextInt(100);
    if (roll < 20) {
      get("part page", "/parts/" + any);
    } else if (roll < 35) {
      get("part", "/api/v1/parts/" + any);
    } else if (roll < 50) {
      get("search page", "/parts?q=" + Links.encode("reset<=" + random.nextInt(50, 300) + "us"));
    } else if (roll < 58) {
      get("reel board", "/api/v1/reels");
    } else if (roll < 70) {
      get("reel", reel);
    } else if (roll < 80) {
      get("report", report);
    } else if (roll < 88) {
      post("reel event", reel + "/events", Map.of("event", out ? "dry" : "opened"));
      out = !out;
    } else if (roll < 90) {
      receive();
    } else if (roll < 94) {
      check();
    } else if (roll < 97) {
      String offers = "/api/v1/offers/" + part;
      post(
          "offer",
          offers,
          Map.of(
              "supplier",
              "Acme",
              "currency",
              "USD",
              "prices",
              "1: 0." + random.nextInt(10, 99),
              "version",
              json(get("offers", offers)).at("/items/0/version").asText()));
    } else if (roll < 99) {
      String review = "/api/v1/reviews/" + part;
      post(
          "correction",
          review,
          Map.of(
              "action",
              "correct",
              "key",
              "timing.t0h",
              "value",
              random.nextInt(200, 250) + "~380 ns",
              "version",
              json(get("review", review)).path("version").asText()));
    } else {
      post(
          "import",
          "/api/v1/datasheets",
          Map.of("file", Uploads.sheet("NEW-" + random.nextInt(1 << 30))));
    }
  }

  private void receive() {
    String answer =
        post(
            "new reel",
            "/api/v1/reels",
            Map.of("part", part, "lot", "L" + random.nextInt(20), "level", "3"));
    reel = "/api/v1/reels/" + json(answer).path("id");
    out = false;
  }

  private void check() {
    String answer =
        post(
            "check",
            "/api/v1/checks/controller",
            Map.of("file", Uploads.wledConfig(), "part", part));
    report = "/api/v1/reports/" + json(answer).path("id");
  }

  private String get(String name, String path) {
    return send(name, path, "");
  }

  private String post(String name, String path, Map<String, Object> fields) {
    return send(name, path, Uploads.multipart(fields));
  }

  private String send(String name, String path, String form) {
    long start = System.nanoTime();
    String body = "";
    String error = "";
    try {
      // Far lighter than HttpClient on the cores that the server needs.
      HttpURLConnection http =
          (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
      http.setInstanceFollowRedirects(false);
      http.setReadTimeout(60_000);
      if (!token.isEmpty()) {
        http.setRequestProperty("Authorization", "Bearer " + token);
      }
      if (!form.isEmpty()) {
        http.setDoOutput(true);
        http.setRequestProperty("Content-Type", Uploads.MULTIPART);
        http.getOutputStream().write(form.getBytes(StandardCharsets.UTF_8));
      }
      int status = http.getResponseCode();
      try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        body = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
      if (status >= 300) {
        error = status + " " + body.substring(0, Math.min(body.length(), 200));
      }
    } catch (IOException e) {
      error = e.toString();
    }
    samples.add(new Sample(name, form.isEmpty(), (System.nanoTime() - start) / 1e6, error));
    return body;
  }

  private static JsonNode json(String text) {
    try {
      return JSON.readTree(text);
    } catch (IOException alreadyCounted) {
      return JSON.missingNode();
    }
  }
}
