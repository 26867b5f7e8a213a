package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ControllerBrowserTest extends BrowserTest {
  private static FilePayload file(String name, String text) {
    return new FilePayload(name, "text/plain", text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void checksASketchOfSeveralFilesAndSuggestsSettings() {
    open("/check/controller");
    page.locator("#file")
        .setInputFiles(
            new FilePayload[] {
              file(
                  "lamp.ino",
                  "#include \"size.h\"\nvoid setup() {\n FastLED.addLeds<WS2812B, 5>(a, N);\n FastLED.addLeds<SK6812, 6, GRB>(b, 4);\n}"),
              file("size.h", "#define N 12")
            });
    page.locator("#part").fill("KTR-2121RGBC-2812-GA4, 2=SK6812MINI");
    page.locator("#chip").fill("rp2040");
    button("Check").click();
    assertThat(page.locator(".findings").first())
        .containsText("It sends RGB, but the part expects GRB");
    assertThat(page.getByText("Output 2 with FastLED 3.6, RP2040 PIO and 1 more").first())
        .isVisible();
    assertThat(page.getByText("Output 1: 12 pixels, RGB.")).isVisible();
    screenshots("sketch-report");
    link("Suggest settings").click();
    assertThat(page.locator("#chip")).hasValue("rp2040");
    link("ESPHome").click();
    assertThat(page.locator("#settings")).containsText("num_leds: 12");
    page.getByText("Another part on the same wire").click();
    page.locator("#part").fill("UNNAMED-4020");
    button("Suggest again").click();
    assertThat(page.locator(".lede a")).hasCount(3);
    page.getByText("Another part on the same wire").click();
    screenshots("suggest");
  }

  @Test
  void theButtonKeepsToTheFilesChip() {
    open("/check/controller?part=WS2812B");
    page.locator("#file")
        .setInputFiles(
            file(
                "lamp.yaml",
                "esp8266:\nlight:\n  - {platform: neopixelbus, variant: WS2812, pin: 4, num_leds: 9}"));
    button("Check").click();
    link("Suggest settings").click();
    assertThat(page.locator("#settings")).containsText("platform: neopixelbus");
    assertThat(page.getByText("ESP-IDF does not run on esp8266.")).isVisible();
    screenshots("suggest-esp8266");
  }

  @Test
  void checksPlainNumbers() {
    open("/check/controller?part=KTR-2121RGBC-2812-GA4");
    page.getByText("Plain numbers").click();
    page.locator("#t0h").fill("0.5 us");
    screenshots("controller-form");
    button("Check").click();
    assertThat(page.locator(".findings tbody tr").first()).containsText("T0H of 500 ns");
  }

  @Test
  void listsPresetsOnThePartsPage() {
    open("/parts/KTR-2121RGBC-2812-GA4");
    page.locator("summary:has(.verdict.fail)").click();
    assertThat(page.locator("tr:has-text('Klipper')").first()).containsText("200 / 1050");
    screenshots("presets");
  }
}
