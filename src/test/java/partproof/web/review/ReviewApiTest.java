package partproof.web.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.SheetFinding;
import partproof.part.Source;
import partproof.part.Status;
import partproof.part.json.PartJson;
import partproof.review.ReviewPdfs;
import partproof.web.Site;
import partproof.web.Uploads;

class ReviewApiTest {
  @RegisterExtension static final Site SITE = new Site();

  private String mpn;

  private void store(String number) throws IOException {
    mpn = number;
    SITE.app().imports().add(ReviewPdfs.sheet(mpn), mpn, null, "ann");
  }

  private JsonNode review() {
    return SITE.get("/api/v1/reviews/" + mpn).json();
  }

  private Site.Answer send(String... fields) {
    Map<String, Object> form = new HashMap<>(Map.of("version", review().path("version").asText()));
    for (int i = 0; i < fields.length; i += 2) {
      form.put(fields[i], fields[i + 1]);
    }
    return SITE.post("/api/v1/reviews/" + mpn, form);
  }

  private Site.Answer undo(int newest) {
    return send(
        "action", "undo", "change", review().path("history").path(newest).path("id").asText());
  }

  private Part part() {
    return SITE.app().parts().find(mpn).chosen();
  }

  private Parameter value(String key) {
    return part().parameter(key).orElseThrow();
  }

  private String letter(String language) {
    return SITE.get("/api/v1/questions/" + mpn).json().path(language).asText();
  }

  @Test
  void picturesAreReadWithProgressUnlessTheyAreSkipped() throws IOException {
    mpn = "EX-CURVE";
    Set<String> told = new HashSet<>();
    SITE.app()
        .imports()
        .with(new Extraction(true, (file, page) -> told.add(file + " " + page)))
        .add(ReviewPdfs.curve(mpn), mpn, null, "ann");
    assertThat(told).containsExactly("sheet.pdf 1");
    assertThat(value("reflow.peak").describe()).isEqualTo("≤ 245 °C");
    SITE.post("/api/v1/extractions/" + mpn, Map.of("no-pictures", "true"));
    assertThat(part().parameter("reflow.peak")).isEmpty();
  }

  @Test
  void confirmingLeavesAConflictOpenAndPickingSettlesIt() throws IOException {
    store("EX-1/A");
    send("action", "confirm_all");
    assertThat(value("timing.t0h").status()).isEqualTo(Status.CONFIRMED);
    assertThat(value("timing.reset").status()).isEqualTo(Status.EXTRACTED);
    send("action", "confirm", "key", "timing.reset");
    assertThat(letter("english")).contains("Reset time is given as", "page 2: “", "Colour order");
    assertThat(letter("chinese")).contains("复位时间", "第 1 页", "≥ 280 µs", "颜色顺序");

    send("action", "pick", "key", "timing.reset", "reading", "2");
    assertThat(value("timing.reset").readings())
        .extracting(r -> r.describe("ns"))
        .containsExactly("≥ 280 µs");
    assertThat(letter("english")).doesNotContain("Reset time");
    assertThat(review().path("findings").path(0).has("settled_by")).isTrue();
    assertThat(PartJson.read(PartJson.write(part()))).isEqualTo(part());

    assertThat(undo(1).status()).as("lies under the pick").isEqualTo(409);
    undo(0);
    assertThat(letter("english")).contains("Reset time");
    assertThat(undo(0).json().path("error").asText()).contains("already undone");
    undo(2);
    assertThat(value("timing.t0h").status()).isEqualTo(Status.EXTRACTED);
  }

  @Test
  void aStalePageCannotOverwriteAValue() throws IOException {
    store("EX-2");
    String seen = review().path("version").asText();
    send("action", "correct", "key", "timing.t0h", "value", "220~380 ns");
    Site.Answer late =
        send("action", "correct", "key", "timing.t0h", "value", "200~400 ns", "version", seen);
    assertThat(late.status()).isEqualTo(409);
    assertThat(late.body()).contains("220 to 380 ns");
    assertThat(value("timing.t0h").describe()).isEqualTo("220 to 380 ns");
    assertThat(send("action", "confirm", "key", "timing.t1h", "version", seen).status())
        .isEqualTo(200);
    assertThat(send("action", "confirm", "key", "timing.t1l", "version", "").status())
        .isEqualTo(409);
  }

  @Test
  void anImplausibleFigureNeedsASecondWord() throws IOException {
    store("EX-3");
    assertThat(send("action", "correct", "key", "reflow.peak", "value", "26 C").status())
        .isEqualTo(422);
    assertThat(send("action", "correct", "key", "reflow.pike", "value", "260 C").status())
        .isEqualTo(400);
    assertThat(review().path("history")).isEmpty();
    send("action", "correct", "key", "reflow.peak", "value", "26 C", "sure", "true");
    assertThat(value("reflow.peak").describe()).isEqualTo("≤ 26 °C");
    assertThat(part().sheet().findings())
        .filteredOn(f -> f.settled() != null)
        .extracting(SheetFinding::subject)
        .containsExactly("reflow.peak");
  }

  @Test
  void aRejectedValueIsLackingUntilThatIsUndone() throws IOException {
    store("EX-4");
    assertThat(send("action", "reject", "key", "timing.t1l").json().path("lacking").toString())
        .contains("timing.t1l");
    assertThat(part().parameter("timing.t1l")).isEmpty();
    undo(0);
    assertThat(value("timing.t1l").status()).isEqualTo(Status.EXTRACTED);
  }

  @Test
  void extractingAgainKeepsCorrectionsAndSaysWhatChanged() throws IOException {
    mpn = "EX-5";
    InputFile pdf = ReviewPdfs.sheet(mpn);
    Part older =
        new Part(
            mpn,
            "1",
            new Source(pdf.name(), pdf.sha256()),
            new Datasheet(List.of(), List.of(), List.of()));
    SITE.app()
        .imports()
        .add(
            InputFile.of(
                "older.yaml", SITE.app().parts().export(older).getBytes(StandardCharsets.UTF_8)),
            null,
            null,
            "ann");
    send("action", "correct", "key", "timing.t0h", "value", "220~380 ns");
    assertThat(SITE.get("/review/EX-5").body()).contains("The original is not stored");
    assertThat(SITE.post("/api/v1/extractions/EX-5", Map.of()).status()).isEqualTo(404);

    SITE.app().imports().add(pdf, mpn, null, "ann");
    String seen = review().path("version").asText();
    assertThat(SITE.post("/api/v1/extractions/EX-5", Map.of()).json().findValuesAsText("summary"))
        .contains("Pin 1: now read as VDD, was missing")
        .anyMatch(line -> line.startsWith("T0H") && line.endsWith("is kept"));
    assertThat(value("timing.t0h").describe()).isEqualTo("220 to 380 ns");
    assertThat(send("action", "confirm_all", "version", seen).status()).isEqualTo(409);
    assertThat(SITE.get("/originals/EX-5").header("Content-Type"))
        .isEqualTo("application/octet-stream");
    assertThat(SITE.get("/sheets/EX-5").header("Location")).startsWith("/review/");
  }

  @Test
  void checksUseACorrectedValue() throws IOException {
    store("EX-6");
    send("action", "correct", "key", "timing.t0h", "value", "111~777 ns");
    Site.Answer check =
        SITE.post("/api/v1/checks/controller", Map.of("file", Uploads.wledConfig(), "part", mpn));
    assertThat(check.json().path("findings"))
        .filteredOn(finding -> finding.path("rule").asText().equals("timing.t0h"))
        .extracting(finding -> finding.at("/limit/max").asInt())
        .containsOnly(777);
  }
}
