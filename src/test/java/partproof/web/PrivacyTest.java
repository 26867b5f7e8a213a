package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.account.Role;
import partproof.app.part.Parts;
import partproof.input.InputFile;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.report.SavedReport;

/** What one user must not get of another's: files, secrets and name. */
class PrivacyTest {
  @RegisterExtension static final Site SITE = new Site();

  private static final String ESPHOME =
      """
      esphome:
        name: %s
      esp32:
        board: esp32dev
      wifi:
        password: hunter2-pw
      light:
        - platform: esp32_rmt_led_strip
          chipset: WS2812
          rgb_order: GRB
          pin: GPIO4
          num_leds: 8
      """;

  private static Caller ada;
  private static Caller bob;
  private static Caller eve;

  @BeforeAll
  static void addUsers() {
    ada = Caller.added(SITE, "ada", Role.ADMIN);
    bob = Caller.added(SITE, "bob", Role.PROCUREMENT);
    eve = Caller.added(SITE, "eve", Role.ENGINEER);
  }

  @Test
  void aControllersFileIsKeptWithoutSecretsForItsUploader() {
    JsonNode report = check(bob, ESPHOME.formatted("lamp"));
    String input = input(report, 0);
    String kept = bob.get(input).body();
    assertThat(kept).isEqualTo(ESPHOME.formatted("lamp").replace("hunter2-pw", "REMOVED"));
    assertThat(ada.get(input).body()).isEqualTo(kept);
    assertThat(eve.get(input).status()).isEqualTo(403);
    assertThat(eve.get("/api/v1" + input).status()).isEqualTo(403);
    assertThat(eve.get("/reports/" + report.path("id")).body()).doesNotContain(input);

    String sha256 = report.at("/inputs/0/sha256").asText();
    assertThat(bob.get("/check/controller?report=" + report.path("id")).body()).contains(sha256);
    for (String check : List.of("controller", "bom", "msl", "capture")) {
      eve.get("/check/" + check + "?report=" + report.path("id"));
    }
    assertThat(SITE.app().heldUploads().find(sha256, "eve")).isEmpty();

    JsonNode again = check(eve, kept);
    assertThat(again.path("findings")).isEqualTo(report.path("findings"));
    assertThat(eve.get(input(again, 0)).status()).isEqualTo(200);
  }

  @Test
  void aRefusedFileIsHeldWithoutSecrets() {
    String text = ESPHOME.formatted("held");
    bob.post(
        "/check/controller",
        Map.of("file", new Site.Upload("a.yaml", text), "part", "WS2812B", "supply", "lots"));
    String cleared = file(text.replace("hunter2-pw", "REMOVED")).sha256();
    assertThat(SITE.app().heldUploads().find(cleared, "bob")).isPresent();
    assertThat(SITE.app().heldUploads().find(file(text).sha256(), "bob")).isEmpty();
  }

  @Test
  void aFileThatWasStoredWholeIsNotServedAsARecordsOriginal() {
    SavedReport like =
        SITE.app()
            .reports()
            .find(check(bob, ESPHOME.formatted("a")).path("id").asLong())
            .orElseThrow();
    InputFile whole = file(ESPHOME.formatted("old"));
    long id =
        SITE.app()
            .reports()
            .save("controller", List.of(whole), Map.of(), like.parts(), like.report(), "bob")
            .id();
    assertThat(eve.get("/reports/" + id + "/inputs/" + whole.sha256()).status()).isEqualTo(403);
    assertThat(bob.get("/reports/" + id + "/inputs/" + whole.sha256()).body()).contains("hunter2");
    long again =
        SITE.app()
            .reports()
            .save("controller", List.of(whole), Map.of(), like.parts(), like.report(), "eve")
            .id();
    assertThat(eve.get("/reports/" + again + "/inputs/" + whole.sha256()).body())
        .contains("REMOVED")
        .doesNotContain("hunter2");
    assertThat(upload(eve, record("EX-CITES", whole.sha256())).status()).isEqualTo(201);
    for (String route : List.of("/originals/", "/review/", "/sheets/")) {
      assertThat(eve.get(route + "EX-CITES").body()).doesNotContain("hunter2");
    }
  }

  @Test
  void othersCheckADesignWithoutGettingItsController() throws IOException {
    Site.Upload board =
        new Site.Upload(
            "lamp.kicad_pcb", Files.readString(Path.of("docs/examples/lamp.kicad_pcb")));
    Site.Upload controller = new Site.Upload("a.yaml", ESPHOME.formatted("board"));
    JsonNode first =
        bob.post(
                "/api/v1/checks/board",
                Map.of("file", board, "controller", controller, "design", "Lamp"))
            .json();
    assertThat(bob.get(input(first, 1)).body()).contains("REMOVED").doesNotContain("hunter2");

    JsonNode again = eve.post("/api/v1/checks/board", Map.of("design", "Lamp")).json();
    assertThat(again.path("findings")).isEqualTo(first.path("findings"));
    assertThat(eve.get(input(again, 0)).status()).isEqualTo(200);
    assertThat(eve.get(input(again, 1)).status()).isEqualTo(403);
    assertThat(eve.post("/api/v1/checks/board", Map.of("report", first.path("id"))).status())
        .isEqualTo(403);
    for (String query : List.of("design=Lamp", "report=" + again.path("id"))) {
      assertThat(eve.get("/check/board?" + query).body())
          .contains(first.at("/inputs/0/sha256").asText())
          .doesNotContain(first.at("/inputs/1/sha256").asText());
    }
  }

  @Test
  void aRecordsClaimIsNotAUsersAct() {
    String record = record("EX-CLAIM", "a".repeat(64));
    assertThat(Parts.read(file(record)).sheet().parameters()).noneMatch(Parameter::isReviewed);
    upload(bob, record);
    Part part = SITE.app().parts().find("EX-CLAIM").chosen();
    Parameter reset = part.parameter("timing.reset").orElseThrow();
    assertThat(reset.stamp().who()).isEqualTo("a record imported by bob, which names eve");
    assertThat(reset.reading().mainEvidence().credit().source())
        .isEqualTo("as a record imported by bob claims: accepted by eve");
    assertThat(reset.describe()).contains("80");
    assertThat(part.sheet().findings().get(0).settled().isClaim()).isTrue();
    assertThat(eve.get("/parts/EX-CLAIM").body())
        .contains("claimed as confirmed", "claimed as settled");

    String review = "/api/v1/reviews/EX-CLAIM";
    eve.post(
        review,
        Map.of(
            "action",
            "confirm",
            "key",
            "timing.reset",
            "version",
            eve.get(review).json().path("version").asText()));
    Part confirmed = SITE.app().parts().find("EX-CLAIM").chosen();
    assertThat(confirmed.parameter("timing.reset").orElseThrow().stamp().who()).isEqualTo("eve");
    for (String same : List.of(record, SITE.app().parts().export(confirmed))) {
      assertThat(upload(ada, same).json().path("outcome").asText()).isEqualTo("unchanged");
    }
  }

  @Test
  void aResetPasswordEndsTokens() {
    SITE.app().accounts().add("tom", Role.VIEWER, Caller.PASSWORD, Caller.OPERATOR);
    Caller script =
        Caller.withToken(
            SITE, SITE.app().accounts().addToken("tom", "CI", Caller.OPERATOR).secret());
    script.post(
        "/api/v1/account/password",
        Map.of("current", Caller.PASSWORD, "password", "my own new one"));
    assertThat(script.get("/api/v1/account").status()).isEqualTo(200);
    ada.post("/api/v1/users/tom", Map.of("password", "another password"));
    assertThat(script.get("/api/v1/account").status()).isEqualTo(401);
  }

  private static String record(String mpn, String sha256) {
    return """
        partproof_record: 1
        mpn: %s
        revision: "1"
        source: {name: sheet.txt, sha256: "%s"}
        parameters:
          - key: timing.reset
            min: 80
            evidence: {line: 1, origin: bench, source: accepted by eve, text: 80 us}
            status: confirmed
            by: eve
            at: "2026-01-01T00:00:00Z"
        findings:
          - {rule: sheet.conflict, subject: timing.t0h, message: Two values., settled_by: eve, settled_at: "2026-01-01T00:00:00Z"}
        ...
        """
        .formatted(mpn, sha256);
  }

  private static Site.Answer upload(Caller caller, String record) {
    return caller.post("/api/v1/datasheets", Map.of("file", new Site.Upload("part.yaml", record)));
  }

  private static JsonNode check(Caller caller, String text) {
    return caller
        .post(
            "/api/v1/checks/controller",
            Map.of("file", new Site.Upload("a.yaml", text), "part", "WS2812B"))
        .json();
  }

  private static String input(JsonNode report, int index) {
    return "/reports/"
        + report.path("id")
        + "/inputs/"
        + report.at("/inputs/" + index + "/sha256").asText();
  }

  private static InputFile file(String text) {
    return InputFile.of("a.yaml", text.getBytes(StandardCharsets.UTF_8));
  }
}
