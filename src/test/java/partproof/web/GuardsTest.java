package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HandlerType;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.web.http.Access;
import partproof.web.http.Routes;

class GuardsTest {
  @RegisterExtension static final Site SITE = new Site();

  @ParameterizedTest
  @CsvSource({
    "localhost:7070, /parts, 200",
    "[::1]:7070, /health, 200",
    "other.example, /api/v1/parts, 403",
    "localhost.other.example:7070, /parts, 403",
    "other.example, /static/css/base.css, 403"
  })
  void answersOnlyToItsOwnNames(String host, String path, int status) throws IOException {
    assertThat(statusLine("GET " + path + " HTTP/1.1\r\nHost: " + host)).contains(" " + status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://other.example", "null", "http://127.0.0.1:1"})
  void refusesEveryWriteFromAnotherOrigin(String origin) {
    assertThat(SITE.server().routes())
        .filteredOn(route -> !route.method().equals(HandlerType.GET))
        .isNotEmpty()
        .allSatisfy(
            route -> {
              var form =
                  SITE.form(
                      route.path().replaceAll("[<{]\\w+[>}]", "1"),
                      Map.of("file", Uploads.sheet("EX-FOREIGN")));
              assertThat(SITE.send(form.header("Origin", origin)).status()).isEqualTo(403);
            });
    assertThat(SITE.app().parts().numbers()).doesNotContain("EX-FOREIGN");
  }

  @Test
  void acceptsItsOwnOrigin() {
    var form = SITE.form("/api/v1/datasheets", Map.of("file", Uploads.sheet("EX-1000")));
    assertThat(SITE.send(form.header("Origin", SITE.url(""))).status()).isEqualTo(201);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/no-such-page", "/static/js/site.js"})
  void sendsAStrictContentSecurityPolicy(String path) {
    assertThat(SITE.get(path).header("Content-Security-Policy"))
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void refusesAnOversizedUploadBeforeReadingIt() throws IOException {
    assertThat(
            statusLine(
                "POST /api/v1/datasheets HTTP/1.1\r\nHost: localhost\r\nContent-Length: 900000000\r\n"
                    + "Content-Type: multipart/form-data; boundary=x"))
        .contains(" 413");
  }

  @Test
  void namesABusyPort() {
    int port = URI.create(SITE.url("")).getPort();
    assertThatThrownBy(() -> WebServer.start(SITE.app(), "127.0.0.1", port))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(":" + port, "--port");
  }

  @Test
  void anotherAddressNeedsAUser() {
    ListenAddress everywhere = ListenAddress.of("0.0.0.0", 0);
    assertThatThrownBy(() -> everywhere.isShared(false, () -> false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("not a loopback address", "partproof users add");
    assertThat(everywhere.isShared(false, () -> true)).isTrue();
  }

  @Test
  void aGetCannotBeDeclaredAsAWrite() {
    assertThatThrownBy(() -> new Routes().get("/erase", Access.EDIT_PARTS, ctx -> {}))
        .hasMessage("GET /erase must not write");
  }

  /** The JDK's client will not send a Host or a length of our choosing. */
  private static String statusLine(String head) throws IOException {
    URI site = URI.create(SITE.url(""));
    try (Socket socket = new Socket(site.getHost(), site.getPort())) {
      socket.getOutputStream().write((head + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
          .readLine();
    }
  }
}
