package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.Map;
import partproof.OptionalTools;

/** The system's Chromium, started once for all tests. */
final class Chromium implements AutoCloseable {
  private static final String SETTING = "PARTPROOF_CHROMIUM";
  private static final String[] NAMES = {
    "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"
  };

  private final Playwright playwright;
  final Browser browser;

  Chromium(Path program) {
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program));
  }

  /** Without a browser the test is skipped. */
  static Path program() {
    String chosen = System.getenv().getOrDefault(SETTING, "");
    if (!chosen.isEmpty()) {
      assertThat(Path.of(chosen)).as(SETTING).isExecutable();
      return Path.of(chosen);
    }
    return OptionalTools.program(NAMES);
  }

  @Override
  public void close() {
    playwright.close();
  }
}
