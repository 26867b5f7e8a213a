package partproof.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import partproof.app.Partproof;
import partproof.store.TestDatabase;

/**
 * A real server over a new data folder, for one test class, and a client for it. Declare it as
 * {@code @RegisterExtension static final Site SITE = new Site();}.
 */
public final class Site implements BeforeAllCallback, AfterAllCallback, AutoCloseable {
  private static Path newDatabase;

  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final Clock clock;
  private Path folder;
  private Partproof app;
  private WebServer server;

  public Site() {
    this(Clock.systemUTC());
  }

  /** With the clock that reels age by. */
  public Site(Clock clock) {
    this.clock = clock;
  }

  /** A server for one test, which must close it. Several may share a database. */
  public static Site over(String jdbcUrl) {
    Site site = new Site();
    site.app = Partproof.in(Path.of("unused"), jdbcUrl);
    site.server = WebServer.start(site.app, "127.0.0.1", 0);
    return site;
  }

  /** A file for a form. */
  public record Upload(String name, String content) {}

  /** What the server said. Redirects are not followed. */
  public record Answer(int status, HttpHeaders headers, String body) {
    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    public JsonNode json() {
      try {
        return new ObjectMapper().readTree(body);
      } catch (IOException e) {
        throw new AssertionError("not JSON: " + body, e);
      }
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    folder = Files.createTempDirectory("partproof-site");
    if (TestDatabase.url(folder) == null) {
      FileUtils.copyDirectory(newDatabase().toFile(), folder.toFile());
    }
    app = Partproof.withClock(folder, TestDatabase.url(folder), clock);
    server = WebServer.start(app, "127.0.0.1", 0);
  }

  /** Made once and copied, since loading the shipped parts takes seconds. */
  private static synchronized Path newDatabase() throws IOException {
    if (newDatabase == null) {
      newDatabase = Files.createTempDirectory(Path.of("target"), "new-database");
      try (Partproof first = Partproof.in(newDatabase)) {
        first.openForServing();
      }
    }
    return newDatabase;
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
      app.close();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    close();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  public Partproof app() {
    return app;
  }

  public WebServer server() {
    return server;
  }

  public String url(String path) {
    return server.url() + path;
  }

  public Answer get(String path) {
    return send(request(path));
  }

  /** Posts a multipart form. Each value is an {@link Upload} or text. */
  public Answer post(String path, Map<String, Object> fields) {
    return send(form(path, fields));
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url(path)));
  }

  public HttpRequest.Builder form(String path, Map<String, Object> fields) {
    return request(path)
        .header("Content-Type", Uploads.MULTIPART)
        .POST(HttpRequest.BodyPublishers.ofString(Uploads.multipart(fields)));
  }

  /** An exchange with the API must keep to its description. */
  public Answer send(HttpRequest.Builder request) {
    Answer answer = sendUnchecked(request);
    Contract.check(request.build(), answer);

    return answer;
  }

  public Answer sendUnchecked(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
