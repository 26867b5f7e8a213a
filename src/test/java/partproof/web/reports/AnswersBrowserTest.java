package partproof.web.reports;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.web.BrowserTest;

class AnswersBrowserTest extends BrowserTest {
  @Test
  void aBoardsQuestionsAreAnsweredInPlaceAndItsFaultIsShown() {
    Map<String, Object> sent = Map.of("file", OpenBoards.lamp("SK6899"), "design", "Lamp");
    open("/reports/" + SITE.post("/api/v1/checks/board", sent).json().path("id"));
    assertThat(page.locator(".question")).hasCount(2);
    assertThat(page.locator(".question .findings").first()).isHidden();
    screenshots("questions-board");

    answer("Part for SK6899", OpenBoards.LED);
    assertThat(page.locator(".question").first()).containsText("Would pass: ");
    answer("VLED", "plenty");
    assertThat(page.locator(".notice.error")).isVisible();
    assertThat(field("VLED")).hasValue("plenty");

    answer("VLED", "12");
    assertThat(page.locator("main h2").first()).hasText("What must change");
    assertThat(page.locator("#finding-1")).containsText("board.supply");
    assertThat(page.locator("#finding-1 .close-up svg")).containsText("D1");
    assertThat(page.locator("#finding-1 .evidence")).isVisible();
    assertThat(page.locator(".facts")).containsText("VLED=12");
    screenshots("questions-board-fault");
  }

  @Test
  void aRunsUnknownsFoldUnderTheirQuestions() {
    open(SITE.post("/check/reflow/example", Map.of()).header("Location"));
    screenshots("questions-reflow");
    String peak = "Peak temperature of ZRGB-2020C-08JBX-Z3";
    answer(peak, "260 °C");
    assertThat(field(peak)).hasCount(0);
    assertThat(page.locator("tr:has(.verdict.pass):has-text('ZRGB'):has-text('reflow.peak')"))
        .hasCount(1);
  }

  private Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  private void answer(String label, String text) {
    field(label).fill(text);
    field(label).press("Enter");
  }
}
