package partproof.web.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.account.Role;
import partproof.app.check.BoardInputs;
import partproof.board.BoardChoices;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.project.Shelf;
import partproof.web.Caller;
import partproof.web.Site;
import partproof.web.Uploads;

class AnswersApiTest {
  @RegisterExtension static final Site SITE = new Site();

  private static Caller engineer;
  private static Caller buyer;

  @BeforeAll
  static void addUsers() {
    engineer = Caller.added(SITE, "engineer", Role.ENGINEER);
    buyer = Caller.added(SITE, "buyer", Role.PROCUREMENT);
  }

  @Test
  void aDesignKeepsEachAnswerEvenOneGivenToAnOlderReport() {
    JsonNode first = check("board", Map.of("file", OpenBoards.lamp("SK6899"), "design", "Lamp"));
    created(answer(engineer, first, Map.of("answer-" + ask(first, "VLED"), "5")));
    JsonNode last =
        created(answer(buyer, first, Map.of("answer-" + ask(first, "SK6899"), OpenBoards.LED)));
    assertThat(verdicts(last, "board.supply")).containsOnly("pass");
    assertThat(SITE.app().designs().named("Lamp").options())
        .containsEntry("rail", "VLED=5")
        .containsEntry("part", "SK6899=" + OpenBoards.LED);
  }

  @Test
  void aProjectKeepsItsAnswersWhileItsBoardHasWhatTheyName() {
    Site.Upload lamp = OpenBoards.lamp(OpenBoards.LED);
    Map<String, Object> project = Map.of("file", lamp, "design", "Folder");
    JsonNode first = check("project", project);
    created(answer(engineer, first, Map.of("answer-" + ask(first, "VLED"), "5")));
    assertThat(verdicts(check("project", project), "board.supply")).containsOnly("pass");

    Site.Upload renamed = new Site.Upload(lamp.name(), lamp.content().replace("VLED", "VPIX"));
    assertThat(
            verdicts(check("project", Map.of("file", renamed, "design", "Folder")), "board.supply"))
        .contains("unknown");
  }

  @Test
  void anUploadedSheetIsTheSheetOfWhatTheInputNames() {
    JsonNode board = check("board", Map.of("file", OpenBoards.lamp("SK6898")));
    JsonNode again =
        created(
            answer(buyer, board, Map.of("file-" + ask(board, "SK6898"), Uploads.sheet("EX-77"))));
    assertThat(again.path("parts").toString()).contains("EX-77");

    Site.Upload lines = new Site.Upload("bom.csv", "Ref,MPN,Qty\nD1,EX-78-TR,1\n");
    JsonNode bom = check("bom", Map.of("file", lines));
    again =
        created(answer(buyer, bom, Map.of("file-" + ask(bom, "EX-78-TR"), Uploads.sheet("EX-79"))));
    assertThat(verdicts(again, "bom.part")).containsOnly("pass");
  }

  @Test
  void aLineOfABomGetsItsPartFromThoseWhoKeepAliases() {
    Site.Upload lines = new Site.Upload("bom.csv", "Ref,MPN,Qty\nD1,HOUSE-4711,1\n");
    JsonNode bom = check("bom", Map.of("file", lines));
    Map<String, Object> named = Map.of("answer-" + ask(bom, "HOUSE-4711"), "WS2815");
    assertThat(answer(engineer, bom, named).status()).isEqualTo(403);
    assertThat(verdicts(created(answer(buyer, bom, named)), "bom.part")).containsOnly("pass");
  }

  @Test
  void aDoubtfulMatchIsAcceptedOnceAndForThatDesignAlone() {
    Site.Upload lines = new Site.Upload("bom.csv", "Ref,MPN,Qty\nD1,WS2815X,1\n");
    JsonNode first = check("bom", Map.of("file", lines, "design", "Accepting"));
    assertThat(first.at("/read/items/0/match").asText()).isEqualTo("doubtful");
    String field = "answer-" + ask(first, "WS2815X");
    assertThat(answer(buyer, first, Map.of(field, "NO-SUCH-PART")).status()).isBetween(400, 404);
    JsonNode accepted = created(answer(engineer, first, Map.of(field, "WS2815")));
    assertThat(verdicts(accepted, "bom.part")).containsOnly("pass");
    assertThat(accepted.path("findings").toString()).contains("accepted as WS2815");

    Site.Upload next = new Site.Upload("bom.csv", "Ref,MPN,Qty\nD1 D2,ws2815x,2\n");
    assertThat(verdicts(check("bom", Map.of("file", next, "design", "Accepting")), "bom.part"))
        .containsOnly("pass");
    assertThat(verdicts(check("bom", Map.of("file", next, "design", "Another")), "bom.part"))
        .containsOnly("unknown");
    var designs = SITE.app().designs();
    assertThat(
            designs
                .approve(
                    designs.named("Accepting"), "WS2815", "WS2812B", "A. Buyer", "stock", "buyer")
                .approvals())
        .hasSize(1);
  }

  @Test
  void aPartNamedForABoardSettlesItsLineOfTheBomToo() {
    Site.Upload lines = new Site.Upload("bom.csv", "Ref,MPN,Qty\nD1,SK6896,1\n");
    JsonNode first =
        check("board", Map.of("file", OpenBoards.lamp("SK6896"), "bom", lines, "design", "Both"));
    assertThat(verdicts(first, "bom.part")).contains("unknown");
    JsonNode again =
        created(answer(buyer, first, Map.of("answer-" + ask(first, "SK6896"), OpenBoards.LED)));
    assertThat(verdicts(again, "bom.part")).containsOnly("pass");
  }

  @Test
  void aLimitIsTypedIntoThePartByThoseWhoMayAndARefusalStoresNothing() {
    String part = "ZRGB-2020C-08JBX-Z3";
    JsonNode run =
        check("reflow", Map.of("file", OpenBoards.example("oven-run.csv"), "part", part));
    assertThat(run.path("questions")).hasSize(1);
    assertThat(run.at("/questions/0/asks/0/allows/max").asDouble()).isEqualTo(244.2);
    String peak = "answer-" + ask(run, "reflow.peak");
    assertThat(answer(buyer, run, Map.of(peak, "260 °C")).status()).isEqualTo(403);
    Map<String, Object> slip =
        Map.of(peak, "260 °C", "answer-" + ask(run, "reflow.soak_time"), "long");
    assertThat(answer(engineer, run, slip).status()).isEqualTo(400);
    assertThat(SITE.app().parts().find(part).chosen().parameter("reflow.peak")).isEmpty();

    assertThat(verdicts(created(answer(engineer, run, Map.of(peak, "260 °C"))), "reflow.peak"))
        .containsOnly("pass");
  }

  @Test
  void aControllerIsCheckedAgainOnlyByWhoeverSentIt() {
    JsonNode first = check("controller", Map.of("file", Uploads.wledConfig(), "part", "WS2812B"));
    Map<String, Object> supply = Map.of("answer-" + ask(first, "supply"), "12");
    assertThat(answer(buyer, first, supply).status()).isEqualTo(403);
    assertThat(answer(engineer, first, Map.of()).status()).isEqualTo(400);
    assertThat(answer(engineer, first, Map.of("answer-999", "5")).body()).contains("answer-999");
    assertThat(verdicts(created(answer(engineer, first, supply)), "controller.supply"))
        .containsOnly("fail");
  }

  @Test
  void aValueIsTypedIntoAProjectsOwnSheet() {
    InputFile sheet = OpenBoards.file(Uploads.sheet("SK6897"));
    InputFile sheets =
        Shelf.packed(List.of(new ListedFile("datasheets/SK6897.txt", 1, () -> sheet)));
    BoardInputs files =
        new BoardInputs(OpenBoards.file(OpenBoards.lamp("SK6897")), null, null, sheets);
    JsonNode first =
        ReportRoutes.json(
            SITE.app()
                .boardChecks()
                .save(files, BoardChoices.of(Map.of("rail", "VLED=5")), "", "engineer"));
    assertThat(first.at("/read/sheets/D1").asText()).contains("SK6897");
    Map<String, Object> range = Map.of("answer-" + ask(first, "electrical.supply"), "3.5 to 5.5 V");
    assertThat(verdicts(created(answer(engineer, first, range)), "board.supply"))
        .containsOnly("pass");
  }

  private static JsonNode check(String kind, Map<String, Object> fields) {
    return created(engineer.post("/api/v1/checks/" + kind, fields));
  }

  private static Site.Answer answer(Caller caller, JsonNode report, Map<String, Object> fields) {
    return caller.post("/api/v1/reports/" + report.path("id") + "/answers", fields);
  }

  private static JsonNode created(Site.Answer answer) {
    assertThat(answer.status()).as(answer.body()).isEqualTo(201);
    return answer.json();
  }

  /** The number of the ask that has this name, or is about it. */
  private static int ask(JsonNode report, String name) {
    return report
        .path("questions")
        .valueStream()
        .flatMap(question -> question.path("asks").valueStream())
        .filter(ask -> List.of(ask.path("name").asText(), ask.path("of").asText()).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(report.path("questions")))
        .path("finding")
        .asInt();
  }

  private static List<String> verdicts(JsonNode report, String rule) {
    return report
        .path("findings")
        .valueStream()
        .filter(finding -> finding.path("rule").asText().equals(rule))
        .map(finding -> finding.path("verdict").asText())
        .toList();
  }
}
