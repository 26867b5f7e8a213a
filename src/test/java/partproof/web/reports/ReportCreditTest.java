package partproof.web.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.app.part.Reviews;
import partproof.part.Part;
import partproof.review.Decision;
import partproof.web.Site;

class ReportCreditTest {
  @RegisterExtension static final Site SITE = new Site();

  @Test
  void aFiledReportSaysWhoTypedItsLimit() throws IOException {
    Part part = SITE.app().parts().find("KTR-2121RGBC-2812-GA4").chosen();
    Reviews reviews = SITE.app().reviews();
    Decision typed = new Decision(Decision.Action.CORRECT, "reflow.peak", "230 C", "", "", false);
    reviews.decide(part, typed, reviews.of(part).version(), "ana");
    Site.Upload log =
        new Site.Upload("run.csv", Files.readString(Path.of("docs/examples/oven-run.csv")));

    Site.Answer filed = SITE.post("/api/v1/checks/reflow", Map.of("file", log, "part", part.mpn()));

    assertThat(filed.json().findValuesAsText("origin")).containsExactly("typed");
    assertThat(SITE.get("/reports/" + filed.json().path("id")).body())
        .contains("the typed ≤ 230 °C", "Typed in, by ana on", "≤ 240 °C (line ", "Judged 1 part.");
  }
}
