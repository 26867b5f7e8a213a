package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HandlerType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import partproof.account.Role;
import partproof.web.http.Route;

class RolesTest {
  @RegisterExtension static final Site SITE = new Site();

  /** Who may besides an admin, by the first pattern that fits. It does not consult Access. */
  private static final List<List<String>> POLICY =
      List.of(
          List.of("\\w+ /(users|audit|backup).*", ""),
          List.of(
              "GET .*|POST /(account|tokens|logout|export|reflow/window).*",
              "viewer procurement qa engineer"),
          List.of("POST /(aliases|offers|rates|imports?/offers).*", "procurement"),
          List.of("POST /(approvals|designs/approve).*", "procurement engineer"),
          List.of(
              "POST /(reviews|revisions|extractions|pastes|reels?.settings|.*/waivers|.*/accept).*",
              "qa engineer"),
          List.of("POST /(reel|builds).*", "qa"),
          List.of(
              "POST /(check|quote|upload|datasheets|import|bench|designs/.*/(check|move)|.*/answers|reflow/preview).*",
              "procurement qa engineer"));

  private static final Map<Role, Caller> CALLERS = new EnumMap<>(Role.class);

  @BeforeAll
  static void addUsers() {
    Stream.of(Role.values())
        .forEach(role -> CALLERS.put(role, Caller.added(SITE, role.key(), role)));
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void everyRouteAnswersExactlyItsRoles(Role role) {
    Caller caller =
        Caller.withToken(
            SITE, SITE.app().accounts().addToken(role.key(), "walk", Caller.OPERATOR).secret());
    assertThat(guarded())
        .hasSizeGreaterThan(100)
        .allSatisfy(
            route -> {
              String request = route.method().name() + " " + route.path().replace("/api/v1", "");
              String roles =
                  POLICY.stream()
                      .filter(rule -> request.matches(rule.get(0)))
                      .findFirst()
                      .orElseThrow(() -> new AssertionError("no policy for " + request))
                      .get(1);
              int status =
                  (isGet(route) ? caller.get(path(route)) : caller.post(path(route), Map.of()))
                      .status();
              assertThat(status).as(request).isLessThan(500).isNotEqualTo(401);
              assertThat(status != 403)
                  .as(request)
                  .isEqualTo(role == Role.ADMIN || roles.contains(role.key()));
            });
  }

  @Test
  void aPasteCanBeRemovedOnThePageByThoseWhoKeepPastes() {
    SITE.app().pastes().save("SAC", Map.of("liquidus", "217", "peak", "235..250"), "qa");
    assertThat(Stream.of(Role.QA, Role.PROCUREMENT))
        .map(
            role ->
                Jsoup.parse(CALLERS.get(role).get("/pastes").body())
                    .selectFirst("#pastes button")
                    .hasAttr("disabled"))
        .containsExactly(false, true);
  }

  @Test
  void aStrangerGetsOnlyHealthAndTheLoginPage() {
    assertThat(guarded())
        .allSatisfy(
            route ->
                assertThat(
                        (isGet(route) ? SITE.get(path(route)) : SITE.post(path(route), Map.of()))
                            .status())
                    .as(route.path())
                    .isEqualTo(401));
    assertThat(List.of("/health", "/login", "/static/css/base.css"))
        .allMatch(path -> SITE.get(path).status() == 200);
    assertThat(List.of("/nothing", "/static/js/review.js", "/login/x"))
        .allMatch(path -> SITE.get(path).status() == 401);
    Site.Answer browser = SITE.send(SITE.request("/parts?q=5V").header("Accept", "text/html"));
    assertThat(browser.header("Location")).isEqualTo("/login?next=%2Fparts%3Fq%3D5V");
    assertThat(browser.body()).doesNotContain("<");
  }

  @Test
  void everyWriteOfASessionNeedsItsOwnCsrfToken() {
    for (String token : List.of("", CALLERS.get(Role.VIEWER).csrf())) {
      Caller admin = CALLERS.get(Role.ADMIN).sending(token);
      assertThat(guarded())
          .filteredOn(route -> !isGet(route))
          .allSatisfy(
              route ->
                  assertThat(admin.post(path(route), Map.of()).status())
                      .as(route.path())
                      .isEqualTo(403));
    }
  }

  @Test
  void everyFormOfAPageCarriesTheToken() {
    Caller admin = CALLERS.get(Role.ADMIN);
    String reel =
        admin
            .post("/api/v1/reels", Map.of("part", "EX-2", "level", "3"))
            .json()
            .path("id")
            .asText();
    assertThat(guarded())
        .filteredOn(RolesTest::isGet)
        .allSatisfy(
            route -> {
              String page =
                  admin
                      .get(route.path().replace("<part>", "WS2815").replaceAll("\\{\\w+}", reel))
                      .body();
              assertThat(page.split("name=\"csrf\" value=\"" + admin.csrf(), -1))
                  .as(route.path())
                  .hasSameSizeAs(page.split("method=\"post\"", -1));
            });
  }

  @Test
  void waiversAndApprovalsCarryTheLoggedInName() {
    Caller qa = CALLERS.get(Role.QA);
    JsonNode report =
        CALLERS
            .get(Role.PROCUREMENT)
            .post(
                "/api/v1/checks/bom",
                Map.of(
                    "design",
                    "Lamp",
                    "file",
                    new Site.Upload(
                        "bom.csv", "Reference,MPN,Quantity\nD1,WS2815,1\nD2,WS2812-NONE,1\n")))
            .json();
    assertThat(report.path("by").asText()).isEqualTo("procurement");
    int finding = report.path("findings").findValuesAsText("verdict").indexOf("unknown");
    JsonNode waiver =
        qa.post(
                "/api/v1/reports/" + report.path("id") + "/waivers",
                Map.of("finding", finding, "name", "The Boss", "reason", "Samples"))
            .json();
    assertThat(waiver.path("name").asText()).as("%s", waiver).isEqualTo("qa");

    Site.Answer approved =
        CALLERS
            .get(Role.ENGINEER)
            .post(
                "/api/v1/approvals",
                Map.of(
                    "design",
                    "Lamp",
                    "original",
                    "WS2815",
                    "substitute",
                    "WS2813",
                    "name",
                    "The Boss",
                    "reason",
                    "Stock"));
    assertThat(approved.body()).contains("\"engineer\"").doesNotContain("The Boss");

    String reel =
        "/reels/"
            + qa.post(
                    "/api/v1/reels", Map.of("part", "EX-1", "level", "5a", "sealed", "2020-01-01"))
                .json()
                .path("id");
    qa.post(reel + "/events", Map.of("event", "opened", "time", "2020-01-02 10:00"));
    Map<String, Object> placed =
        Map.of("event", "placed", "waiver_name", "The Boss", "waiver_reason", "Samples");
    assertThat(qa.post(reel + "/events", placed).status()).isEqualTo(303);
    assertThat(qa.post("/api/v1" + reel + "/events", placed).body())
        .contains("Samples")
        .doesNotContain("The Boss");
  }

  private static List<Route> guarded() {
    return SITE.server().routes().stream()
        .filter(route -> !route.path().matches("/health|/login"))
        .toList();
  }

  private static boolean isGet(Route route) {
    return route.method().equals(HandlerType.GET);
  }

  private static String path(Route route) {
    return route.path().replaceAll("[<{]\\w+[>}]", "999999");
  }
}
