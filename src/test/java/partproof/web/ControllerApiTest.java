package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ControllerApiTest {
  @RegisterExtension static final Site SITE = new Site();

  private static final String CHECK = "/api/v1/checks/controller";

  @Test
  void filesTheReportThatItAnswersWith() {
    Site.Answer answer =
        SITE.post(
            CHECK,
            Map.of("file", Uploads.wledConfig(), "part", "ct-4020urgbc/h-pt", "supply", "12"));
    assertThat(answer.status()).isEqualTo(201);
    assertThat(answer.json().path("verdict").asText()).isEqualTo("fail");
    assertThat(answer.json().at("/read/outputs/0/pixels").asInt()).isEqualTo(60);
    assertThat(SITE.get(answer.header("Location")).json()).isEqualTo(answer.json());
  }

  @Test
  void withoutAPartTheVerdictIsUnknown() {
    JsonNode report = SITE.post(CHECK, Map.of("file", Uploads.wledConfig())).json();
    assertThat(report.path("verdict").asText()).isEqualTo("unknown");
    assertThat(SITE.get("/reports/" + report.path("id")).status()).isEqualTo(200);
  }

  @Test
  void filesNothingForBadInput() {
    int before = SITE.app().reports().newest(0, 100).size();
    ApiTest.assertProblem(
        SITE.post(CHECK, Map.of("file", Uploads.sheet("EX-5050"))), 400, "bad_input");
    ApiTest.assertProblem(
        SITE.post(CHECK, Map.of("file", Uploads.wledConfig(), "logic", "NaN")), 400, "bad_input");
    // The command line takes a record's path as a part. A request must not.
    ApiTest.assertProblem(
        SITE.post(
            CHECK, Map.of("file", Uploads.wledConfig(), "part", "datasheets/unnamed-4020.yaml")),
        404,
        "unknown_part");
    assertThat(SITE.app().reports().newest(0, 100)).hasSize(before);
  }
}
