package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.web.Caller.OPERATOR;
import static partproof.web.Caller.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import partproof.account.Role;
import partproof.app.TestClock;
import partproof.store.TestDatabase;
import partproof.view.Links;

class AccountsApiTest {
  private static final TestClock CLOCK = new TestClock("2026-06-15T12:00:00Z");
  @RegisterExtension static final Site SITE = new Site(CLOCK);

  @BeforeAll
  static void addAdmin() {
    SITE.app().accounts().add("ada", Role.ADMIN, PASSWORD, OPERATOR);
  }

  @Test
  void leadsOnlyToItsOwnPagesAfterALogin() {
    for (String next :
        List.of(
            "//other.example",
            "/\\other.example",
            "https://other.example",
            "/\t/other.example",
            "/.//other.example")) {
      assertThat(Caller.logIn(SITE, "ada", PASSWORD, next).header("Location"))
          .as(next)
          .isEqualTo("/");
    }
    Site.Answer answer = Caller.logIn(SITE, " ADA", PASSWORD, "/parts?q=5%20V");
    assertThat(answer.header("Location")).isEqualTo("/parts?q=5%20V");
    assertThat(answer.header("Set-Cookie"))
        .contains("HttpOnly", "SameSite=Lax")
        .doesNotContain("Secure");
    assertThat(
            Caller.logIn(SITE, "ada", PASSWORD, "/", "X-Forwarded-Proto", "https")
                .header("Set-Cookie"))
        .contains("; Secure");
  }

  @Test
  void refusesALoginThatDidNotComeFromItsForm() {
    var request =
        SITE.request("/login")
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(
                HttpRequest.BodyPublishers.ofString("name=ada&password=" + Links.encode(PASSWORD)));
    assertThat(SITE.send(request).status()).isEqualTo(403);
  }

  @Test
  void throttlesWrongPasswordsForAWhile() {
    SITE.app().accounts().add("tim", Role.VIEWER, PASSWORD, OPERATOR);
    for (int i = 0; i < 5; i++) {
      assertThat(Caller.logIn(SITE, "tim", "wrong", "/").status()).isEqualTo(401);
    }
    assertThat(Caller.logIn(SITE, "tim", PASSWORD, "/").status()).isEqualTo(429);
    assertThat(Caller.logIn(SITE, "tim", PASSWORD, "/", "X-Forwarded-For", "127.0.0.2").status())
        .isEqualTo(303);
    CLOCK.advance(Duration.ofMinutes(16));
    assertThat(Caller.logIn(SITE, "tim", PASSWORD, "/").status()).isEqualTo(303);
    assertThat(Caller.logIn(SITE, "a-password-by-mistake", "x".repeat(99), "/").status())
        .isEqualTo(401);
    assertThat(Caller.logIn(SITE, "nobody", PASSWORD, "/").status()).isEqualTo(401);
    Caller ada = Caller.loggedIn(SITE, "ada");
    assertThat(ada.get("/api/v1/audit?kind=login_failed&user=tim").json().path("total").asInt())
        .isEqualTo(5);
    assertThat(ada.get("/api/v1/audit").body()).doesNotContain("by-mistake", "hörse");
  }

  @Test
  void strangersCannotKeepOutABrowserThatHasLoggedInBefore() {
    SITE.app().accounts().add("kim", Role.VIEWER, PASSWORD, OPERATOR);
    SITE.app().accounts().add("lee", Role.VIEWER, PASSWORD, OPERATOR);
    String kims = pass("kim");
    String lees = pass("lee");
    for (int i = 0; i < 5; i++) {
      Caller.logIn(SITE, "kim", "wrong", "/");
    }
    assertThat(Caller.logIn(SITE, "kim", PASSWORD, "/").status()).isEqualTo(429);
    assertThat(Caller.logIn(SITE, "kim", PASSWORD, "/", "Cookie", lees).status()).isEqualTo(429);
    assertThat(Caller.logIn(SITE, "kim", PASSWORD, "/", "Cookie", kims).status()).isEqualTo(303);

    for (int i = 0; i < 5; i++) {
      assertThat(Caller.logIn(SITE, "kim", "wrong", "/", "Cookie", kims).status()).isEqualTo(401);
    }
    assertThat(Caller.logIn(SITE, "kim", PASSWORD, "/", "Cookie", kims).status()).isEqualTo(429);
  }

  private static String pass(String name) {
    return Caller.logIn(SITE, name, PASSWORD, "/")
        .headers()
        .allValues("Set-Cookie")
        .get(1)
        .split(";", 2)[0];
  }

  @Test
  void anAdminWhoStepsDownIsLedToAPageThatTheyMaySee() {
    Map<String, Object> user = Map.of("name", "Max", "role", "admin", "password", PASSWORD);
    assertThat(Caller.loggedIn(SITE, "ada").post("/api/v1/users", user).status()).isEqualTo(201);
    Caller max = Caller.loggedIn(SITE, "max");
    assertThat(max.post("/api/v1/users/nobody", Map.of("role", "qa")).status()).isEqualTo(404);
    assertThat(max.post("/users/max", Map.of("role", "qa")).header("Location"))
        .isEqualTo("/account");
    assertThat(max.get("/users").status()).isEqualTo(403);
  }

  @Test
  void aSessionEndsByLogoutAgeOrANewPassword() {
    Caller sue = Caller.added(SITE, "sue", Role.VIEWER);
    sue.post("/logout", Map.of());
    assertThat(sue.get("/parts").status()).isEqualTo(401);
    sue = Caller.loggedIn(SITE, "sue");
    CLOCK.advance(Duration.ofDays(8));
    assertThat(sue.get("/parts").status()).isEqualTo(401);
    sue = Caller.loggedIn(SITE, "sue");
    String path = "/api/v1/account/password";
    assertThat(sue.post(path, Map.of("current", "wrong", "password", "a new password")).status())
        .isEqualTo(400);
    assertThat(sue.post(path, Map.of("current", PASSWORD, "password", "short")).body())
        .contains("10 characters");
    assertThat(sue.post(path, Map.of("current", PASSWORD, "password", "a new password")).status())
        .isEqualTo(200);
    assertThat(sue.get("/parts").status()).isEqualTo(401);
  }

  @Test
  void aTokenFollowsItsUserUntilItIsRevoked() {
    Caller ada = Caller.loggedIn(SITE, "ada");
    Caller bob = Caller.added(SITE, "bob", Role.VIEWER);
    JsonNode issued = bob.post("/api/v1/tokens", Map.of("label", "CI")).json();
    Caller script = Caller.withToken(SITE, issued.path("token").asText());
    ada.post("/api/v1/users/bob", Map.of("role", "QA"));
    assertThat(script.get("/api/v1/account").json().path("role").asText()).isEqualTo("qa");
    assertThat(script.post("/api/v1/tokens", Map.of("label", "more")).status()).isEqualTo(400);
    assertThat(bob.get("/api/v1/tokens").body())
        .contains("CI")
        .doesNotContain(issued.path("token").asText());
    JsonNode others = ada.post("/api/v1/tokens", Map.of("label", "mine")).json();
    assertThat(bob.post("/api/v1/tokens/" + others.path("id") + "/revocation", Map.of()).status())
        .isEqualTo(404);
    ada.post("/api/v1/tokens/" + issued.path("id") + "/revocation", Map.of());
    assertThat(script.get("/api/v1/parts").status()).isEqualTo(401);

    ada.post("/api/v1/users/bob", Map.of("disabled", "true"));
    assertThat(Caller.logIn(SITE, "bob", PASSWORD, "/").status()).isEqualTo(401);
    ada.post("/api/v1/users/bob", Map.of("disabled", "false"));
    assertThat(bob.get("/parts").status()).isEqualTo(401);
    assertThat(ada.post("/api/v1/users/ada", Map.of("role", "viewer")).body())
        .contains("last admin");
    assertThat(ada.get("/api/v1/users").status()).isEqualTo(200);
  }

  @Test
  void logsWritesAndRefusalsButNotWhatStoredNothing() {
    Caller pat = Caller.added(SITE, "pat", Role.PROCUREMENT);
    pat.post("/api/v1/datasheets", Map.of("file", Uploads.sheet("EX-7000"), "revision", "100_a"));
    pat.post("/api/v1/datasheets", Map.of());
    pat.post("/pastes", Map.of());
    Caller ada = Caller.loggedIn(SITE, "ada");
    JsonNode log = ada.get("/api/v1/audit?user=Pat&from=2020-01-01&to=9999-01-01").json();
    assertThat(log.findValuesAsText("kind")).containsExactly("denied", "write", "login");
    assertThat(log.at("/items/1/detail").asText())
        .contains("/api/v1/datasheets", "revision=100_a")
        .doesNotContain("csrf");
    assertThat(ada.get("/api/v1/audit?user=pat&offset=2&limit=1").json().findValuesAsText("kind"))
        .containsExactly("login");
    assertThat(ada.get("/api/v1/audit?user=pat&text=_").json().path("total").asInt()).isEqualTo(1);
    assertThat(ada.get("/api/v1/audit?to=2020-01-01").json().path("items")).isEmpty();
    assertThat(ada.get("/api/v1/audit?to=yesterday").status()).isEqualTo(400);
  }

  @Test
  void twoServersShareUsersAndNeverOpenAgain(@TempDir Path folder) {
    String url =
        Objects.requireNonNullElse(
            TestDatabase.url(folder), "jdbc:h2:file:" + folder.resolve("shared"));
    try (Site one = Site.over(url);
        Site two = Site.over(url)) {
      assertThat(two.get("/parts").status()).isEqualTo(200);
      for (String header :
          List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "Via", "X-Real-IP")) {
        assertThat(two.send(two.request("/parts").header(header, "localhost")).body())
            .contains("through a proxy");
      }
      Caller ada = Caller.added(one, "ada", Role.ADMIN);
      assertThat(two.get("/parts").status()).isEqualTo(401);
      assertThat(ada.at(two).post("/api/v1/tokens", Map.of("label", "CI")).status()).isEqualTo(201);
      one.app().accounts().setDisabled("ada", true, OPERATOR);
      assertThat(ada.at(two).get("/parts").status()).isEqualTo(401);
      try (WebServer restarted = WebServer.start(one.app(), "127.0.0.1", 0)) {
        assertThat(
                one.send(HttpRequest.newBuilder(URI.create(restarted.url() + "/parts"))).status())
            .isEqualTo(401);
      }
    }
  }

  @Test
  void takesThePublicUrlAsItsOwnOrigin() {
    Caller ada = Caller.loggedIn(SITE, "ada");
    try (WebServer proxied =
        WebServer.start(SITE.app(), "127.0.0.1", 0, "HTTPS://Parts.example:443/")) {
      var read =
          HttpRequest.newBuilder(URI.create(proxied.url() + "/api/v1/account"))
              .header("Cookie", ada.value());
      assertThat(SITE.send(read.setHeader("Origin", "https://parts.example")).status())
          .isEqualTo(200);
      assertThat(SITE.send(read.setHeader("Origin", "http://parts.example")).status())
          .isEqualTo(403);
      assertThat(
              SITE.send(HttpRequest.newBuilder(URI.create(proxied.url() + "/login")))
                  .header("Set-Cookie"))
          .contains("; Secure");
    }
  }
}
