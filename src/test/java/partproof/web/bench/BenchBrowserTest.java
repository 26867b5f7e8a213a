package partproof.web.bench;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;
import partproof.app.bench.LiveRuns;
import partproof.pixel.bench.ModelledRig;
import partproof.web.BrowserTest;

class BenchBrowserTest extends BrowserTest {
  private void start(String rig) {
    open("/bench?part=UNNAMED-4020");
    page.locator("#rig").selectOption(rig);
    page.locator("#pixels").fill("4");
    page.locator("#lot").fill("<24>");
    button("Start").click();
  }

  private void answer(String... colors) {
    for (int i = 0; i < colors.length; i++) {
      assertThat(page.locator("#live")).containsText("Byte " + (i + 1));
      button(colors[i]).click();
    }
    page.waitForURL("**/reports/*");
  }

  @Test
  void walksThroughASimulatedRun() {
    open("/bench");
    screenshots("bench-form");
    start("simulated");
    assertThat(page.locator("#live")).containsText("The simulated pixel is green");
    screenshots("bench-question");
    answer("green", "red", "blue");
    assertThat(page.locator("h1")).containsText("Simulated bench run");
    assertThat(page.locator("svg.bench-plot")).hasCount(2);
    screenshots("bench-report");
    link("Beside the sheet").click();
    assertThat(page.locator(".bench-values tbody tr")).hasCount(5);
    assertThat(page.locator(".bench-values button")).hasCount(0);
    link("Results").click();
    assertThat(page.locator(".bench-runs .tag.unknown")).hasText("simulated");
  }

  @Test
  void acceptsAResultAndShowsItOnThePartsPage() {
    SITE.app()
        .liveRuns()
        .offer("modelled", strip -> new ModelledRig("SK6812Gen1", "GRB", 4), LiveRuns.PATIENCE);
    start("modelled");
    button("Cancel the run").click();
    link("Start again").click();
    assertThat(page.locator("#lot")).hasValue("<24>");
    button("Start").click();
    answer("green", "red", "blue");
    link("Accept results").click();
    page.getByText("Accept ≥ 100 µs").click();
    assertThat(page.locator(".bench-values .tag")).hasText("accepted");
    screenshots("bench-accept");
    page.locator(".facts a").click();
    assertThat(page.locator("[id='timing.reset']")).containsText("measured");
    assertThat(page.locator("[id='timing.t0h']")).containsText("lot <24>");
    assertThat(page.locator("#bench + p")).containsText("in these values only: Reset time.");
    page.locator("#filter").fill("tim");
    screenshots("bench-part");
  }
}
