package partproof.web.floor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.app.TestClock;
import partproof.input.InputFile;
import partproof.render.pdf.PdfReport;
import partproof.sourcing.bom.BomChoices;
import partproof.tracking.ReelEntry;
import partproof.view.Links;
import partproof.view.moisture.ReelRecord;
import partproof.web.Site;

class FloorPagesTest {
  private static final String PART = "CT-4020URGBC/H-PT";
  private static final TestClock CLOCK = new TestClock("2026-05-04T08:00:17Z");
  @RegisterExtension static final Site SITE = new Site(CLOCK);

  private static String receive(String name, String lot) {
    return SITE.post("/reels/receive", Map.of("name", name, "part", PART, "lot", lot))
        .header("Location");
  }

  private static Site.Answer tap(String reel, Map<String, Object> fields) {
    return SITE.post(reel + "/events", fields);
  }

  private static List<ReelEntry> events(String name) {
    return SITE.app().reels().named(name).reel().events();
  }

  private static Site.Answer scan(String code) {
    return SITE.get("/api/v1/scan?code=" + Links.encode(code));
  }

  @Test
  void aFormThatIsSentTwiceAddsNothing() {
    Map<String, Object> bag = Map.of("part", PART, "key", "one");
    String reel = SITE.post("/reels/receive", bag).header("Location");
    assertThat(SITE.post("/reels/receive", bag).header("Location")).isEqualTo(reel + "?repeat=1");
    Map<String, Object> open = Map.of("event", "opened", "key", "two");
    assertThat(tap(reel, open).header("Location")).isEqualTo(reel);
    CLOCK.advance(Duration.ofMinutes(5));
    assertThat(SITE.get(tap(reel, open).header("Location")).body()).contains("nothing was added");
  }

  @Test
  void aBakeIsRecordedOnlyAfterItsOwnWarning() {
    String reel = receive("hot", "");
    Site.Answer warned =
        tap(reel, Map.of("event", "bake_start", "temperature", "125", "warned_at", "90"));
    assertThat(warned.status()).isEqualTo(409);
    assertThat(warned.body()).contains("will not count", "Bake anyway");
    assertThat(events("hot")).isEmpty();
    assertThat(SITE.get("/api/v1" + reel + "/bake?temperature=125").body()).contains("may melt");
    assertThat(SITE.get("/api/v1" + reel + "/bake?temperature=65").json().get("warnings"))
        .isEmpty();
    tap(reel, Map.of("event", "bake_start", "temperature", "125", "warned_at", "125"));
    assertThat(events("hot")).hasSize(1);
  }

  @Test
  void aPartThatAllowsOnePassIsOfferedNoSecond() {
    String reel =
        SITE.post(
                "/reels/receive",
                Map.of("name", "once", "part", PART, "lot", "L-once", "sealed", "2026-05-01"))
            .header("Location");
    tap(reel, Map.of("event", "opened", "temperature", "23", "humidity", "45"));
    tap(reel, Map.of("event", "card", "humidity", "0"));
    tap(reel, Map.of("event", "placed"));
    assertThat(Jsoup.parse(SITE.get(reel).body()).select("#tap-reflowed button:not([disabled])"))
        .hasSize(1);
    tap(reel, Map.of("event", "reflowed"));
    assertThat(Jsoup.parse(SITE.get(reel).body()).select("#tap-reflowed button[disabled]"))
        .hasSize(1);
    CLOCK.advance(Duration.ofMinutes(5));
    tap(reel, Map.of("event", "reflowed"));
    assertThat(
            Jsoup.parse(SITE.get("/reels/lots?lot=L-once").body())
                .select("#uses .verdict")
                .eachAttr("class"))
        .containsExactly("verdict pass", "verdict pass", "verdict fail");
  }

  @Test
  void aRefusedFormKeepsWhatWasTyped() {
    Site.Answer answer =
        SITE.post("/reels/receive", Map.of("part", PART, "lot", "<b>", "sealed", "03/04/2026"));
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.body()).contains("value=\"03/04/2026\"").doesNotContain("<b>");
    answer = tap(receive("typo", ""), Map.of("event", "opened", "humidity", "450"));
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.body()).contains("from 0 to 100", "value=\"450\"");
    assertThat(SITE.get("/reels/nothing").status()).isEqualTo(404);
    assertThat(SITE.get("/reels/lots?lot=none").body()).contains("no reel is of the lot");
  }

  @Test
  void aCorrectionKeepsTheSecondsOfATimeThatWasNotTouched() {
    String reel = receive("mended", "");
    tap(reel, Map.of("event", "opened"));
    ReelEntry wrong = events("mended").get(0);
    String shown = SITE.app().reels().settings().site().show(wrong.time());
    SITE.post(
        reel + "/events/" + wrong.id(),
        Map.of("event", "opened", "time", shown, "humidity", "40", "reason", "forgot it"));
    assertThat(events("mended").get(0).requireEvent())
        .isEqualTo(wrong.requireEvent().in(null, 40.0));
  }

  @Test
  void anOrderCodeFindsItsPartUnlessTheLabelNamesAnother() {
    SITE.app().aliases().add(PART, List.of("C990001"), "test");
    JsonNode other = scan("{pc:C990001,pm:EX-1,qty:5}").json();
    assertThat(other.at("/fields/part").asText()).isEqualTo(PART);
    assertThat(other.at("/notes/0").asText()).contains("The label says EX-1");
    JsonNode both = scan("{pc:C990001,pm:UNNAMED-4020}").json();
    assertThat(both.at("/fields/part").asText()).isEmpty();
    assertThat(both.at("/notes/0").asText()).contains(PART, "UNNAMED-4020");
    assertThat(SITE.get("/reels/receive?code=" + Links.encode("[)>061PEXQ15001T7")).body())
        .contains("separators between its fields were lost");
  }

  @Test
  void aBagThatIsScannedAgainOffersItsReel() {
    String reel = receive("again", "L9");
    assertThat(SITE.get("/reels/receive?code=" + Links.encode("[)>06|1P" + PART + "|1TL9")).body())
        .contains("href=\"" + reel + "\"", "a second clock");
  }

  @Test
  void aLabelOutlivesANewNameAndOpensNoOtherReel() {
    String reel = receive("first", "");
    SITE.post(reel + "/data", Map.of("name", "second", "part", PART, "reason", "renamed"));
    assertThat("/reels/" + scan("http://old" + reel + "?name=first").json().get("reel"))
        .isEqualTo(reel);
    assertThat(scan("http://old" + reel + "?name=stranger").status()).isEqualTo(404);
    assertThat(SITE.get(reel + "?name=stranger").status()).isEqualTo(404);
    assertThat(SITE.get("/reels/labels?q=second").body()).contains("QR code that opens second");
  }

  @Test
  void anUnclearLogIsKeptUntilItsDatesAreExplained() {
    String log = "reel,part,time,event\nlogged," + PART + ",03/04/2026 08:00,opened\n";
    Site.Answer unclear = SITE.post("/reels/import", Map.of("file", new Site.Upload("l.csv", log)));
    assertThat(unclear.status()).isEqualTo(400);
    String held = unclear.body().replaceFirst("(?s).*name=\"held\" value=\"(\\w+).*", "$1");
    assertThat(
            SITE.post("/reels/import", Map.of("held", held, "date-order", "dmy", "zone", "UTC"))
                .body())
        .contains("Added 1 reel and 1 event");
    assertThat(events("logged").get(0).time()).isEqualTo("2026-04-03T08:00:00Z");
  }

  @Test
  void aLotLinksToTheDesignThatUsedIt() {
    InputFile bom = InputFile.of("bom.csv", ("Designator,MPN\nD1," + PART + "\n").getBytes(UTF_8));
    SITE.app().bomChecks().save(bom, BomChoices.NONE, "Lamp", "test");
    long design = SITE.app().designs().named("Lamp").id();
    String reel = receive("traced", "T1");
    tap(reel, Map.of("event", "opened"));
    Site.Answer refused = tap(reel, Map.of("event", "placed", "design", "lamp"));
    assertThat(refused.status()).isEqualTo(409);
    assertThat(refused.body()).contains("Waived by", "value=\"lamp\"");
    tap(
        reel,
        Map.of("event", "placed", "design", "lamp", "waiver_name", "QA", "waiver_reason", "trial"));
    assertThat(SITE.get("/reels/lots?lot=t1").body())
        .contains("href=\"/designs/" + design + "\">Lamp", "Waived by QA: trial");
  }

  @Test
  void theRecordHoldsWhatWasStruckOutAndWhy() throws IOException {
    String reel = receive("filed", "L1");
    tap(reel, Map.of("event", "opened"));
    CLOCK.advance(Duration.ofHours(1));
    tap(reel, Map.of("event", "resealed"));
    long wrong = events("filed").get(1).id();
    SITE.post(reel + "/events/" + wrong, Map.of("strike", "yes", "reason", "wrong reel"));
    assertThat(SITE.get("/api/v1" + reel + "/record?format=csv").body())
        .contains("resealed,Void: see no. ", "Corrects no. " + wrong + ": wrong reel");
    assertThat(SITE.get("/api/v1" + reel + "/record").body()).startsWith("PK");
    assertThat(SITE.get("/api/v1" + reel + "/record?format=pdf").body()).startsWith("%PDF");
    byte[] file = PdfReport.bytes(() -> ReelRecord.pdf(SITE.app().reels().named("filed"), "test"));
    try (PDDocument pdf = Loader.loadPDF(file)) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Record of reel filed", "1 h of 4 h", "Void: see no.");
    }
  }
}
