package partproof.web.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import partproof.OptionalTools;
import partproof.account.Role;
import partproof.part.TestFamilies;
import partproof.store.Samples;
import partproof.web.Caller;
import partproof.web.Site;

class KicadRoutesTest {
  @RegisterExtension static final Site SITE = new Site();

  private static Caller viewer;
  private static String token;
  private static Caller kicad;

  @BeforeAll
  static void logIn() {
    viewer = Caller.added(SITE, "vera", Role.VIEWER);
    token = viewer.post("/api/v1/tokens", Map.of("label", "KiCad")).json().path("token").asText();
    kicad = new Caller(SITE, "Authorization", "Token " + token, "");
  }

  @Test
  void listsEveryPartWholeAndInStrings() {
    assertThat(kicad.get("/kicad/v1/").json().fieldNames())
        .toIterable()
        .containsExactly("categories", "parts");
    List<JsonNode> parts =
        kicad.get("/kicad/v1/categories.json").json().findValuesAsText("id").stream()
            .flatMap(id -> category(id).valueStream())
            .toList();
    assertThat(parts.stream().map(part -> part.path("name").asText()))
        .doesNotHaveDuplicates()
        .contains("CT-4020URGBC/H-PT", "AMS1117-3.3");
    assertThat(parts.stream().flatMap(KicadRoutesTest::leaves)).allMatch(JsonNode::isTextual);

    JsonNode led = named("pixel", "CT-4020URGBC/H-PT");
    assertThat(kicad.get("/kicad/v1/parts/" + led.path("id").asText() + ".json").json())
        .isEqualTo(led);
    assertThat(led.path("symbolIdStr").asText()).isEqualTo("Partproof:CT-4020URGBC/H-PT");
    assertThat(led.at("/fields/reference/value").asText()).isEqualTo("D");
    assertThat(led.at("/fields/datasheet/value").asText())
        .isEqualTo(SITE.url("/parts/CT-4020URGBC%2FH-PT"));
    assertThat(List.of("/kicad/v1/parts/none.json", "/kicad/v1/parts/category/none.json"))
        .allMatch(path -> kicad.get(path).json().path("code").asText().equals("not_found"));
  }

  @Test
  void followsTheCatalogue() {
    category("diode");
    for (String volts : List.of("40", "60")) {
      String label = "r" + volts;
      SITE.app()
          .imports()
          .add(
              Samples.record(
                  TestFamilies.family(
                      "EX-D", "", "category=diode", "diode.reverse_voltage=//" + volts)),
              null,
              label,
              "qa");
      Caller.withToken(SITE, adminToken(label))
          .post("/api/v1/revisions/EX-D", Map.of("default", label, "reason", "newer"));
      assertThat(named("diode", "EX-D").at("/fields/Reverse voltage/value").asText())
          .isEqualTo("≤ " + volts + " V");
    }
    Caller admin = Caller.withToken(SITE, adminToken("ada"));
    String version = admin.get("/api/v1/reviews/EX-D").json().path("version").asText();
    Site.Answer corrected =
        admin.post(
            "/api/v1/reviews/EX-D",
            Map.of(
                "action",
                "correct",
                "key",
                "diode.reverse_voltage",
                "value",
                "≤ 45 V",
                "version",
                version));
    assertThat(named("diode", "EX-D").at("/fields/Reverse voltage/value").asText())
        .as(corrected.body())
        .isEqualTo("≤ 45 V");
  }

  private static String adminToken(String name) {
    SITE.app().accounts().add(name, Role.ADMIN, Caller.PASSWORD, Caller.OPERATOR);
    return SITE.app().accounts().addToken(name, name, Caller.OPERATOR).secret();
  }

  @Test
  void needsALoginAndTakesKicadsWordForATokenOnlyHere() {
    assertThat(SITE.get("/kicad/v1/").json().path("code").asText()).isEqualTo("unauthorized");
    assertThat(List.of("Token ", "Token wrong"))
        .allMatch(
            sent -> new Caller(SITE, "Authorization", sent, "").get("/kicad/v1/").status() == 401);
    assertThat(Caller.withToken(SITE, token).get("/kicad/v1/").status()).isEqualTo(200);
    assertThat(kicad.get("/api/v1/parts").status()).isEqualTo(401);
  }

  @Test
  void theLibraryFileHoldsNoTokenAndMakesNone() {
    int tokens = SITE.app().accounts().tokens().size();
    for (Caller caller : List.of(viewer, Caller.withToken(SITE, token))) {
      JsonNode source = caller.get("/api/v1/export/kicad-library").json().path("source");
      assertThat(source.path("root_url").asText()).isEqualTo(SITE.url("/kicad"));
      assertThat(source.path("token").textValue()).isEmpty();
    }
    assertThat(SITE.app().accounts().tokens()).hasSize(tokens);
  }

  /** KiCad's rule check looks up each placed symbol in its library, and says which it lacks. */
  @Test
  void kicadFindsAPartThroughTheDownloadedFiles(@TempDir Path folder) throws Exception {
    assumeFalse(
        OptionalTools.run(folder, "kicad-cli", "--version").startsWith("7."),
        "HTTP libraries came with KiCad 8");
    String settings = viewer.get("/export/kicad-library").body();
    Files.writeString(
        folder.resolve("parts.kicad_httplib"), settings.replace("\"\"", '"' + token + '"'));
    Files.writeString(
        folder.resolve("ours.kicad_sym"), viewer.get("/symbols/CT-4020URGBC%2FH-PT").body());
    Files.writeString(
        folder.resolve("sym-lib-table"),
        """
        (sym_lib_table (version 7)
          (lib (name "Partproof") (type "KiCad") (uri "${KIPRJMOD}/ours.kicad_sym") (options "") (descr ""))
          (lib (name "Parts") (type "HTTP") (uri "${KIPRJMOD}/parts.kicad_httplib") (options "") (descr "")))
        """);
    Files.writeString(folder.resolve("lamp.kicad_pro"), "{}");
    Files.writeString(
        folder.resolve("lamp.kicad_sch"),
        """
        (kicad_sch (version 20231120) (generator "test") (paper "A4")
          (lib_symbols (symbol "Parts:CT-4020URGBC/H-PT") (symbol "Parts:NONE"))
          (symbol (lib_id "Parts:CT-4020URGBC/H-PT") (at 0 0 0) (unit 1) (property "Reference" "D1" (at 0 0 0)))
          (symbol (lib_id "Parts:NONE") (at 0 0 0) (unit 1) (property "Reference" "D2" (at 0 0 0))))
        """);

    OptionalTools.run(folder, "kicad-cli", "sch", "erc", "-o", "erc.txt", "lamp.kicad_sch");

    assertThat(Files.readString(folder.resolve("erc.txt")))
        .contains("'NONE' not found", "'CT-4020URGBC/H-PT' doesn't match copy in library");
  }

  private static JsonNode category(String id) {
    return kicad.get("/kicad/v1/parts/category/" + id + ".json").json();
  }

  private static JsonNode named(String category, String name) {
    return category(category)
        .valueStream()
        .filter(part -> part.path("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Stream<JsonNode> leaves(JsonNode json) {
    return json.isContainerNode()
        ? json.valueStream().flatMap(KicadRoutesTest::leaves)
        : Stream.of(json);
  }
}
