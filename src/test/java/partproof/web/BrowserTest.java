package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * The base of tests in a real browser. Each class gets a new site and each test a new tab. A script
 * error, or anything that the content security policy blocks, fails the test.
 */
public abstract class BrowserTest {
  @RegisterExtension protected static final Site SITE = new Site();

  private static final int DESKTOP = 1280;
  private static final int PHONE = 375;
  private static final int HEIGHT = 800;

  protected Page page;
  private final List<String> complaints = new ArrayList<>();

  @RegisterExtension final BeforeEachCallback tab = this::openTab;

  private void openTab(ExtensionContext context) {
    Path program = Chromium.program();
    Chromium chromium =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .computeIfAbsent(Chromium.class, key -> new Chromium(program), Chromium.class);
    page = chromium.browser.newPage(new Browser.NewPageOptions().setViewportSize(DESKTOP, HEIGHT));
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          // A form that is refused comes back as a 4xx page, which the browser logs.
          boolean refusal =
              message.text().contains("status of 4") && !message.location().contains("/static/");
          if (message.type().equals("error") && !refusal) {
            complaints.add(message.text());
          }
        });
  }

  @AfterEach
  final void closeTab() {
    if (page != null) {
      page.close();
    }
    assertThat(complaints).as("the browser's console").isEmpty();
  }

  protected final void open(String path) {
    page.navigate(SITE.url(path));
  }

  protected final void tap(String name) {
    leave(button(name)::click);
  }

  protected final void go(String name) {
    leave(link(name)::click);
  }

  /** Waits for the page that the action leads to. */
  protected final void leave(Runnable action) {
    page.evaluate("document.body.id = 'left'");
    action.run();
    PlaywrightAssertions.assertThat(page.locator("body:not(#left)")).isAttached();
    page.waitForLoadState();
  }

  protected final Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
        .first();
  }

  protected final Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  protected final void choose(Site.Upload file) {
    page.locator("input[type=file]")
        .setInputFiles(
            new FilePayload(
                file.name(), "text/plain", file.content().getBytes(StandardCharsets.UTF_8)));
  }

  /** Saves the page to target/screenshots, light on a desktop and dark on a phone. It must fit. */
  protected final void screenshots(String name) {
    page.waitForLoadState();
    screenshot(name + "-phone", PHONE, ColorScheme.DARK);
    screenshot(name, DESKTOP, ColorScheme.LIGHT);
  }

  private void screenshot(String name, int width, ColorScheme scheme) {
    page.setViewportSize(width, HEIGHT);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target", "screenshots", name + ".png")));
    assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
        .as("the width of " + name)
        .isLessThanOrEqualTo(width);
  }
}
