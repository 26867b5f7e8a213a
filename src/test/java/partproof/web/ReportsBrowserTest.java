package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

class ReportsBrowserTest extends BrowserTest {
  @Test
  void showsASavedReportWithItsPulsesAndEvidence() throws IOException {
    SITE.post("/upload", Map.of("file", Uploads.sheet("EX-5050")));
    Part part = SITE.app().parts().find("EX-5050").chosen();
    Reading t0h = part.parameter("timing.t0h").orElseThrow().reading();
    String output =
        "{\"t0h\": 400, \"t0l\": 850, \"t1h\": 800, \"t1l\": 450, \"part\": \""
            + part.reference()
            + "\"}";
    Report report =
        new Report(
            new ObjectMapper().readTree("{\"outputs\": [" + output + ", {}, " + output + "]}"),
            List.of(part.reference()),
            List.of(
                Finding.of(
                        "protocol.color_order",
                        "output 1",
                        Verdict.PASS,
                        Message.verbatim("The order matches."))
                    .withFound("GRB"),
                Finding.of(
                    "controller.logic",
                    "output 1",
                    Verdict.UNKNOWN,
                    Message.verbatim("No level was given.")),
                Finding.of(
                        "timing.t0h",
                        "output 1",
                        Verdict.FAIL,
                        Message.verbatim("T0H is <b>too long</b>."))
                    .measured(400, t0h.bounds(), -50.0, "ns")
                    .withFix(Message.verbatim("Choose a shorter timing."))
                    .citing(t0h.mainEvidence())));
    InputFile input = InputFile.of("cfg.json", "{}".getBytes(StandardCharsets.UTF_8));
    long id =
        SITE.app()
            .reports()
            .save(
                "controller",
                List.of(input),
                Map.of("supply", "5"),
                List.of(part),
                report,
                "tester")
            .id();

    open("/reports");
    screenshots("reports");
    link("Report " + id).click();
    assertThat(page.locator(".outcome .verdict")).hasText("✕fail");
    assertThat(page.locator("figure h3")).hasText(new String[] {"Outputs 1, 3", "Output 2"});
    assertThat(page.locator("svg").first()).containsText("T0H 400 ns ✕ fail · 250 to 350 ns");
    assertThat(page.locator(".findings tbody tr").first()).containsText("T0H is <b>too long</b>.");
    assertThat(page.locator("[data-label=Margin]").first()).hasText("−50 ns");
    screenshots("report");
    link("line 12").click();
    assertThat(page.locator(".line.shown")).containsText("T0H");
  }
}
