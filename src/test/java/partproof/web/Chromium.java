package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** The system's Chromium, started once for all tests. */
final class Chromium implements AutoCloseable {
  private static final String SETTING = "PARTPROOF_CHROMIUM";
  private static final List<String> NAMES =
      List.of(
          "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe");

  private final Playwright playwright;
  final Browser browser;

  Chromium(Path program) {
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program));
  }

  /** Without a browser the test is skipped, except in CI, where it fails. */
  static Path program() {
    String chosen = System.getenv().getOrDefault(SETTING, "");
    if (!chosen.isEmpty()) {
      assertThat(Path.of(chosen)).as(SETTING).isExecutable();
      return Path.of(chosen);
    }
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(Chromium::missing);
  }

  private static Path missing() {
    String why = "no Chromium on the PATH; install it or set " + SETTING;
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      throw new AssertionError(why);
    }
    System.err.println("Browser test skipped: " + why);
    return Assumptions.abort(why);
  }

  @Override
  public void close() {
    playwright.close();
  }
}
