package partproof.web.floor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Locator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.app.TestClock;
import partproof.web.BrowserTest;
import partproof.web.Site;

class FloorBrowserTest extends BrowserTest {
  private static final TestClock CLOCK = new TestClock("2026-03-28T08:00:00Z");
  @RegisterExtension static final Site FLOOR = new Site(CLOCK);

  @Test
  void oneReelFromItsBagToItsLastBoard() throws Exception {
    page.clock().install();
    page.navigate(FLOOR.url("/reels/settings"));
    page.selectOption("#zone", "Europe/Berlin");
    page.fill("#room_temperature", "23");
    page.fill("#room_humidity", "45");
    page.fill("#cabinet_humidity", "3");
    tap("Save");
    screenshots("floor-settings");

    go("Reels");
    page.keyboard().type("[)>");
    page.keyboard().press("Control+Shift+^");
    page.keyboard().type("06");
    for (String field : List.of("1Pct-4020urgbc/h-pt", "Q3000", "1TL26-07")) {
      page.keyboard().press("Control+]");
      page.keyboard().type(field);
    }
    page.keyboard().press("Enter");
    assertThat(page.locator("#part")).hasValue("CT-4020URGBC/H-PT");
    assertThat(page.locator("#quantity")).hasValue("3000");
    page.fill("#name", "Feeder 7/ä");
    page.fill("#sealed", "25 March 2026");
    screenshots("floor-receive");
    tap("Receive");
    String reel = page.url();

    go("Label");
    String code = decode(page.locator(".label svg").screenshot());
    assertEquals(reel + "?name=Feeder%207%2F%C3%A4", code);
    screenshots("floor-label");
    scan(code);
    assertThat(page).hasURL(reel);

    tap("Open");
    page.selectOption("#tap-card select", "0");
    tap("Card");
    assertThat(state()).containsText("4 h left");
    assertThat(state()).containsText("2026-03-28 13:00");
    assertThat(page.locator("#scan")).isFocused();

    go("Reels");
    pass(Duration.ofMinutes(210));
    assertThat(page.locator(".board tr.warn")).containsText("30 min left");
    screenshots("floor-board");
    pass(Duration.ofHours(1));
    assertThat(page.locator(".board tr.fail")).containsText("Do not use");
    scan("feeder 7/Ä");
    page.focus("#tap-placed [name=design]");
    scan(code);
    assertThat(page).hasURL(reel);
    assertThat(page.locator("#history")).not().containsText("placed");
    page.fill("#tap-placed [name=design]", "Sample");
    tap("Placed");
    assertThat(page.locator("h1")).containsText("a waiver is needed");
    page.fill("#waiver_name", "QA");
    page.fill("#waiver_reason", "not for sale");
    screenshots("floor-waiver");
    tap("Waive and record");
    tap("Reflowed");

    page.fill("#tap-bake_start [name=temperature]", "125");
    tap("Bake");
    assertThat(page.locator(".warning")).containsText("may melt");
    screenshots("floor-bake");
    go("Back to the reel");
    tap("Bake");
    assertThat(state()).containsText("Leave it in the oven until");
    pass(Duration.ofHours(24));
    assertThat(state()).containsText("Take it out of the oven");
    tap("End bake");
    assertThat(state()).containsText("4 h left");

    tap("Reseal");
    go("Correct");
    page.check("[name=strike]");
    page.fill("#reason", "wrong reel");
    tap("Correct");
    assertThat(page.locator("#history .void")).containsText("resealed");
    CLOCK.advance(Duration.ofMinutes(30));
    tap("Dry cabinet");
    CLOCK.advance(Duration.ofHours(2));
    tap("Take out");
    page.fill("#tap-placed [name=design]", "Lamp");
    tap("Placed");
    tap("Reflowed");
    assertThat(state()).containsText("by 2026-03-29 20:30");
    screenshots("floor-reel");
    page.setViewportSize(1024, 768);
    page.screenshot(
        new com.microsoft.playwright.Page.ScreenshotOptions()
            .setPath(Path.of("target", "screenshots", "floor-reel-tablet.png")));
    tap("Finished");

    go("L26-07");
    assertThat(page.locator("#uses tbody tr")).hasCount(4);
    assertThat(page.locator("#uses")).containsText("Waived by QA: not for sale");
    screenshots("floor-lot");
  }

  private Locator state() {
    return page.locator("#state");
  }

  private void scan(String code) {
    page.keyboard().type(code);
    leave(() -> page.keyboard().press("Enter"));
  }

  /** The server's clock moves on, and the page's just enough for it to refresh itself. */
  private void pass(Duration time) {
    CLOCK.advance(time);
    page.clock().fastForward(21_000);
  }

  private static String decode(byte[] png) throws Exception {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels))))
        .getText();
  }
}
