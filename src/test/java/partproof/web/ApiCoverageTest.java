package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.pixel.bench.BenchPlan;
import partproof.reflow.Paste;
import partproof.tracking.EventFields;
import partproof.tracking.ReelData;
import partproof.tracking.TrackerSettings;

/** Walks the route table, so that a new route is held to the API's conventions unasked. */
class ApiCoverageTest {
  @RegisterExtension static final Site SITE = new Site();

  private static final String API = "/api/v1";

  /** Page routes whose counterpart is not the same method and path under the API. */
  private static final Map<String, String> COUNTERPARTS =
      """
      GET /: GET /reports
      POST /account/tokens: POST /tokens
      POST /account/tokens/{id}/revocation: POST /tokens/{id}/revocation
      GET /search/refine, GET /search/filter: GET /parts
      GET /sheets/<part>: GET /originals/<part>
      GET /review/<part>, GET /review-values/<part>: GET /reviews/<part>
      GET /export: GET /export/parts
      GET /compare: GET /comparison
      GET /choose: GET /choice
      GET /suggest: GET /suggestion
      GET /reports/{id}/stretch: GET /reports/{id}/plot
      GET /upload, POST /upload: POST /datasheets
      GET /import/parts, POST /import/parts: POST /imports/parts
      GET /import/offers, POST /import/offers: POST /imports/offers
      GET /check/controller, POST /check/controller, POST /check/controller/example: POST /checks/controller
      GET /check/project, POST /check/project: POST /checks/project
      GET /offers: GET /offers/<part>
      GET /quote, POST /quote: POST /checks/quote
      GET /check/bom, POST /check/bom: POST /checks/bom
      GET /check/board, POST /check/board, POST /check/board/example: POST /checks/board
      GET /check/reflow, POST /check/reflow, POST /check/reflow/example: POST /checks/reflow
      GET /check/msl, POST /check/msl, POST /check/msl/example: POST /checks/msl
      GET /bench/decode, POST /bench/decode, POST /bench/decode/example: POST /checks/capture
      GET /bench: GET /bench/rigs
      POST /bench: POST /bench/live
      GET /designs/open: GET /designs
      GET /designs/approve, POST /designs/approve: POST /approvals
      GET /reels/labels: GET /reels
      GET /reels/{id}/label: GET /reels/{id}
      GET /reels/lots: GET /lot-uses
      GET /reels/receive: GET /scan
      POST /reels/receive: POST /reels
      GET /reels/import, POST /reels/import: POST /reel-logs
      GET /reels/settings: GET /reel-settings
      POST /reels/settings: POST /reel-settings
      GET /reels/{id}/events: POST /reels/{id}/events
      GET /reels/{id}/data, POST /reels/{id}/data: POST /reels/{id}/corrections
      GET /reels/{id}/events/{entry}, POST /reels/{id}/events/{entry}: POST /reels/{id}/corrections
      """
          .lines()
          .map(line -> line.split(": ", 2))
          .flatMap(row -> Stream.of(row[0].split(", ", -1)).map(page -> Map.entry(page, row[1])))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  /** A script sends a token, and has no session. */
  private static final List<String> SESSION = List.of("GET /login", "POST /login", "POST /logout");

  /** Each answers with one record, whose arrays come whole. All other GETs must be lists. */
  private static final String RECORDS =
      "/(openapi.json|account|reel-settings|scan|suggestion|choice|comparison(/pdf)?|reflow/window"
          + "|(parts|revisions|reviews|questions|changes|originals|records|pages|symbols)/<part>"
          + "|export/(parts|kicad-library)|builds/(pick|draft|\\{id}(/record)?)"
          + "|(imports|designs|bench/live|bench/runs)/\\{id}|reels/\\{id}(/bake|/record)?"
          + "|reports/\\{id}(/(plot|frames|pdf|junit|sarif|export|orders|waivers.csv|inputs/.*))?)";

  private static JsonNode description;

  @BeforeAll
  static void fill() {
    description = SITE.get(API + "/openapi.json").json();
    for (String name : List.of("A", "B", "C")) {
      Site.Upload bom = new Site.Upload("bom.csv", "Reference,MPN,Quantity\nD1,WS2815,1\n");
      SITE.post(API + "/checks/bom", Map.of("design", name, "file", bom));
      SITE.post(API + "/pastes", Map.of("name", name, "liquidus", "217", "peak", "235..250"));
      SITE.post(API + "/reels", Map.of("part", "EX-1", "level", "3", "lot", "L1"));
      SITE.post("/check/reflow/example", Map.of());
      SITE.post(API + "/aliases/WS2815", Map.of("alias", "LED-" + name));
      SITE.post(
          API + "/offers/WS2815", Map.of("supplier", name, "currency", "USD", "prices", "1: 0.08"));
    }
  }

  @Test
  void everyPageRouteHasItsCounterpart() {
    List<String> pages =
        SITE.server().routes().stream()
            .filter(route -> !route.path().matches("/api/.*|/kicad/v1/.*|/health"))
            .map(route -> route.method().name() + " " + route.path())
            .filter(route -> !SESSION.contains(route))
            .toList();
    assertThat(pages).containsAll(COUNTERPARTS.keySet());
    assertThat(pages.stream().map(page -> COUNTERPARTS.getOrDefault(page, page))).isSubsetOf(api());
  }

  @Test
  void everyListPagesAlike() {
    assertThat(lists()).hasSizeGreaterThan(12).allSatisfy(ApiCoverageTest::pages);
    Map.of(
            "/reports",
            6,
            "/designs",
            3,
            "/pastes",
            3,
            "/reels",
            3,
            "/reflow/runs",
            3,
            "/aliases/WS2815",
            3,
            "/offers/WS2815",
            3)
        .forEach(
            (list, total) ->
                assertThat(SITE.get(API + list + "?limit=1").json().path("total").asInt())
                    .as(list)
                    .isEqualTo(total));
    assertThat(SITE.get(API + "/reflow/runs?oven=none").json().path("total").asInt(-1)).isZero();
  }

  private static void pages(String list) {
    String url =
        API
            + list.replace("<part>", "WS2815").replace("{id}", "1")
            + (list.equals("/lot-uses") ? "?lot=L1&" : "?");
    JsonNode all = SITE.get(url + "limit=500").json();
    JsonNode second = SITE.get(url + "offset=1&limit=1").json();
    assertThat(second.fieldNames())
        .toIterable()
        .as("%s: %s", list, second)
        .contains("items", "total", "offset", "limit");
    assertThat(List.of(second.get("offset").asInt(), second.get("limit").asInt())).containsOnly(1);
    assertThat(all.get("items").size())
        .as(list)
        .isEqualTo(Math.min(500, second.get("total").asInt()));
    assertThat(second.get("items").valueStream().toList())
        .as(list)
        .isEqualTo(all.get("items").valueStream().skip(1).limit(1).toList());
    for (String bad : List.of("limit=0", "limit=501", "offset=-1", "offset=x")) {
      ApiTest.assertProblem(SITE.get(url + bad), 400, "bad_input");
    }
    JsonNode get =
        description.path("paths").path(API + list.replace('<', '{').replace('>', '}')).path("get");
    assertThat(get.findValuesAsText("$ref"))
        .as(list)
        .contains("#/components/parameters/Offset", "#/components/parameters/Limit")
        .anyMatch(ref -> ref.endsWith("/List"));
  }

  @Test
  void describesEveryOptionThatAHandlerTakes() {
    Map.of(
            "/bench/live", List.of(BenchPlan.OPTIONS),
            "/pastes", List.of(Paste.NAMES.stream().map(Paste::field).toList()),
            "/reel-settings", List.of(TrackerSettings.FIELDS),
            "/reels/{id}/corrections", List.of(ReelData.FIELDS, EventFields.NAMES))
        .forEach(
            (path, options) ->
                assertThat(
                        description
                            .path("paths")
                            .path(API + path)
                            .at("/post/requestBody")
                            .findValue("properties")
                            .fieldNames())
                    .toIterable()
                    .as(path)
                    .containsAll(options.stream().flatMap(List::stream).toList()));
  }

  @Test
  void theDescriptionIsWhole() {
    assertThat(description.findValuesAsText("$ref"))
        .noneMatch(ref -> description.at(ref.substring(1)).isMissingNode());
    // In YAML's braces, the text after an unquoted comma becomes a key with no value.
    assertThat(description.toString()).doesNotContain("\":null");
    description
        .path("paths")
        .forEachEntry((path, methods) -> methods.forEach(method -> describes(path, method)));
  }

  private static void describes(String path, JsonNode method) {
    assertThat(
            method
                .path("parameters")
                .valueStream()
                .map(p -> p.has("$ref") ? description.at(p.get("$ref").asText().substring(1)) : p)
                .filter(p -> p.path("in").asText().equals("path"))
                .map(p -> "{" + p.path("name").asText() + "}"))
        .as(path)
        .containsExactlyElementsOf(
            Stream.of(path.split("/", -1)).filter(step -> step.startsWith("{")).toList());
    if (path.startsWith(API)) {
      assertThat(method.at("/responses/default/$ref").asText()).as(path).endsWith("/Problem");
    }
  }

  private static List<String> lists() {
    return api().stream()
        .filter(route -> route.startsWith("GET "))
        .map(route -> route.substring("GET ".length()))
        .filter(path -> !path.matches(RECORDS))
        .toList();
  }

  private static List<String> api() {
    return SITE.server().routes().stream()
        .filter(route -> route.path().startsWith(API))
        .map(route -> route.method().name() + " " + route.path().substring(API.length()))
        .toList();
  }
}
