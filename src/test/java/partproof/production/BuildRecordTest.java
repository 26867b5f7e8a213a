package partproof.production;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.production.Shop.LED;
import static partproof.production.Shop.OTHER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.app.TestClock;
import partproof.app.reel.Builds;
import partproof.web.Site;

class BuildRecordTest {
  private static final TestClock CLOCK = new TestClock("2026-05-04T08:00:00Z");
  @RegisterExtension static final Site SITE = new Site(CLOCK);
  private final Shop shop = new Shop(SITE, CLOCK);

  /** Returns the reel of a build in which all went well. */
  private String built(String design) {
    shop.design(design, LED);
    String reel = shop.opened(design, LED);
    shop.pass(50);
    shop.build(reel, design, shop.run(design, 235));
    return reel;
  }

  private JsonNode draft(String query) {
    return shop.get("/builds/draft?" + query).path("record");
  }

  private static List<String> open(JsonNode record) {
    return record
        .path("findings")
        .valueStream()
        .filter(found -> !found.path("verdict").asText().matches("pass|warn"))
        .map(
            found ->
                found.path("rule").asText()
                    + " "
                    + found.path("verdict").asText()
                    + (found.path("waiver").asText().isEmpty() ? "" : " waived"))
        .toList();
  }

  private Site.Answer sign(String field, String value, String... more) {
    Map<String, Object> fields =
        Shop.fields(field, value, "build", value, "name", "Ada", "decision", "release");
    fields.put(
        "version", shop.get("/builds/draft?" + field + "=" + value).path("version").asText());
    fields.putAll(Shop.fields(more));
    return SITE.post("/api/v1/builds", fields);
  }

  private static List<byte[]> files(Partproof app, String build) {
    Builds builds = app.reels().builds();
    return Stream.of("pdf", "xlsx", "json")
        .map(format -> builds.file(builds.named(build, 1), format))
        .toList();
  }

  @Test
  void theFirstPageIsEnoughToDecide() throws IOException {
    String reel = built("good");
    shop.pass(600);
    shop.tap(reel, "finished");
    JsonNode record = sign("design", "good", "boards", "50").json().path("record");

    assertThat(open(record)).isEmpty();
    assertThat(record.at("/reels/0/exposure_h").asDouble()).isEqualTo(1);
    assertThat(record.at("/sheets/0/part").asText()).isEqualTo(LED);
    assertThat(record.at("/sign_off/proof").asText()).isEqualTo("typed_name");
    assertThat(record.findValuesAsText("evidence")).anyMatch(quoted -> !quoted.isEmpty());
    try (PDDocument pdf = Loader.loadPDF(files(SITE.app(), "good").get(0))) {
      PDFTextStripper first = new PDFTextStripper();
      first.setEndPage(1);
      assertThat(first.getText(pdf)).contains("RELEASED", "Ada", "L-good", "1 h of 24 h", "235 °C");
    }
  }

  @Test
  void aSignedRecordOutlivesCorrectionsAndARestore(@TempDir Path folder) throws IOException {
    String reel = built("kept");
    JsonNode signed = sign("design", "kept").json();
    String path = "/builds/" + signed.path("id");
    List<byte[]> files = files(SITE.app(), "kept");
    assertThat(shop.get(path).path("since")).isEmpty();

    shop.design("kept", OTHER);
    shop.post(
        reel + "/corrections",
        Shop.fields("lot", "L-right", "floor_life", "0.5", "reason", "misread"));

    assertThat(shop.get(path).path("record")).isEqualTo(signed.path("record"));
    assertThat(shop.get(path).path("since").toString()).contains("now fail", "corrected");
    assertThat(files(SITE.app(), "kept")).containsExactlyElementsOf(files);
    for (String lot : List.of("L-kept", "l-right")) {
      assertThat(shop.get("/builds?lot=" + lot).path("items").findValuesAsText("build"))
          .containsExactly("kept");
    }
    assertThat(shop.get("/builds?lot=L-right").at("/items/0/lot_verdict").asText())
        .isEqualTo("fail");
    SITE.app().backups().save(folder.resolve("backup.zip"), percent -> {});
    try (Partproof restored = Partproof.in(folder.resolve("data"))) {
      restored.backups().restore(folder.resolve("backup.zip"), percent -> {});
      assertThat(files(restored, "kept")).containsExactlyElementsOf(files);
    }
  }

  @Test
  void aCorrectedLimitShowsBesideTheRecordAndNotInIt() {
    String part = "CT-3227URGBC/HW-P8";
    shop.design("limit", part);
    shop.build(shop.opened("limit", part), "limit", shop.run("limit", 235));
    assertThat(open(draft("design=limit"))).doesNotContain("build.run unknown");
    JsonNode signed = sign("design", "limit", "reason", "samples").json();

    String version = shop.get("/reviews/" + part).path("version").asText();
    shop.post(
        "/reviews/" + part,
        Shop.fields(
            "action",
            "correct",
            "key",
            "reflow.peak",
            "value",
            "≤ 230 °C",
            "reason",
            "erratum",
            "version",
            version));

    JsonNode later = shop.get("/builds/" + signed.path("id"));
    assertThat(later.path("record")).isEqualTo(signed.path("record"));
    assertThat(later.path("since")).hasSize(1);
    assertThat(open(draft("replaces=limit"))).contains("build.run unknown");
  }

  @Test
  void nobodySignsWhatTheyHaveNotSeen() {
    String reel = built("seen");
    String version = shop.get("/builds/draft?design=seen").path("version").asText();
    shop.pass(500);
    assertThat(shop.get("/builds/draft?design=SEEN").path("version").asText()).isEqualTo(version);
    shop.post(reel + "/corrections", Shop.fields("lot", "L-other", "reason", "misread"));

    assertThat(sign("design", "seen", "version", version).status()).isEqualTo(409);
    assertThat(sign("design", "seen", "version", "").status()).isEqualTo(409);
    for (String field : List.of("name", "decision", "build")) {
      assertThat(sign("design", "seen", field, "").status()).as(field).isEqualTo(400);
    }
    assertThat(sign("design", "seen", "boards", "2.5").status()).isEqualTo(400);
    assertThat(shop.get("/builds?design=seen").at("/items/0/id").isMissingNode()).isTrue();
  }

  @Test
  void aNewEditionLeavesTheOldOneAndTheNextBuildAlone() {
    String reel = built("held");
    assertThat(sign("design", "held", "decision", "hold").status()).isEqualTo(400);
    JsonNode first = sign("design", "held", "decision", "hold", "reason", "X-ray due").json();
    shop.build(reel, "held", "");
    assertThat(sign("design", "held", "reason", "same name").status()).isEqualTo(400);
    assertThat(sign("replaces", "held").status()).isEqualTo(400);

    JsonNode second = sign("replaces", "held", "reason", "X-ray is good").json();

    assertThat(second.at("/record/sign_off/edition").asInt()).isEqualTo(2);
    assertThat(second.at("/record/end")).isEqualTo(first.at("/record/end"));
    JsonNode old = shop.get("/builds/" + first.path("id"));
    assertThat(old.path("record")).isEqualTo(first.path("record"));
    assertThat(old.path("replaced_by")).isEqualTo(second.path("id"));
    assertThat(
            shop.get("/builds?lot=L-held")
                .path("items")
                .valueStream()
                .map(build -> build.path("id").asText()))
        .containsExactly("", second.path("id").asText());
  }

  @Test
  void aPeriodPartsTwoBuildsAndNeverSplitsBoardsFromTheirReflow() {
    String reel = built("two");
    String start = draft("design=two").path("start").asText();
    shop.pass(60);
    shop.build(reel, "two", "");

    assertThat(draft("design=two").at("/reels/0/exposure_h").asDouble()).isGreaterThan(2);
    assertThat(draft("design=two&to=" + start).at("/reels/0/exposure_h").asDouble()).isEqualTo(1);
    assertThat(SITE.get("/api/v1/builds/draft?design=two&to=2026-01-01").status()).isEqualTo(400);
  }

  @Test
  void whatIsLeftOutIsUnknownAndAStrangePartFails() {
    shop.design("gaps", LED);
    shop.tap(shop.opened("gaps", OTHER), "placed", "design", "gaps");
    assertThat(open(draft("design=gaps")))
        .containsExactlyInAnyOrder(
            "build.part fail", "build.reel unknown", "build.reel unknown", "build.run unknown");
    assertThat(sign("design", "gaps").status()).isEqualTo(400);
    assertThat(sign("design", "gaps", "reason", "samples").status()).isEqualTo(201);

    shop.build(shop.opened("unsaved", LED), "unsaved", "");
    assertThat(open(draft("design=unsaved"))).contains("build.design unknown");
  }

  @Test
  void anApprovedSubstituteSuppliesItsLine() {
    shop.design("swap", LED);
    SITE.app()
        .designs()
        .approve(SITE.app().designs().named("swap"), LED, OTHER, "Bo", "second source", "bo");
    shop.build(shop.opened("swap", OTHER), "swap", shop.run("swap", 235));

    assertThat(open(draft("design=swap"))).noneMatch(found -> found.startsWith("build."));
    assertThat(draft("design=swap").at("/waivers/0/name").asText()).isEqualTo("Bo");
  }

  @Test
  void aChosenRunHidesNoOtherAndMustBeOfThisBom() {
    shop.design("hot", LED);
    shop.design("elsewhere", LED, OTHER);
    shop.build(shop.opened("hot", LED), "hot", shop.run("hot", 275));

    assertThat(open(draft("design=hot&run=" + shop.run("hot", 235)))).contains("reflow.peak fail");
    assertThat(open(draft("design=hot&run=" + shop.run("elsewhere", 236))))
        .contains("build.run unknown");
  }

  @Test
  void aWaiverCoversOnlyWhatItsSignerWasShown() {
    shop.design("late", LED);
    String reel = shop.opened("late", LED);
    shop.pass(25 * 60);
    shop.tap(reel, "placed", "design", "late", "waiver_name", "Cy", "waiver_reason", "samples");
    shop.pass(10);
    shop.tap(reel, "reflowed", "run", shop.run("late", 235));
    assertThat(open(draft("design=late"))).containsExactly("msl.floor_life fail waived");
    assertThat(draft("design=late").path("verdict_after_waivers").asText()).isEqualTo("warn");

    shop.tap(reel, "placed", "design", "late", "waiver_name", "Cy", "waiver_reason", "samples");
    shop.pass(40);
    shop.tap(reel, "reflowed");
    assertThat(open(draft("design=late"))).contains("msl.placement fail");
    assertThat(draft("design=late").path("verdict_after_waivers").asText()).isEqualTo("fail");
  }
}
