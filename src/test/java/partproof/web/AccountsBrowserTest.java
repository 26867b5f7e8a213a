package partproof.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

class AccountsBrowserTest extends BrowserTest {
  private static final String VIEWER = "victoria.vandersteenhoven@purchasing.example.com";
  private static final String PASSWORD = "a long password";

  @Test
  void goesFromNoLoginToATeam() {
    open("/account");
    link("Add a user").click();
    add("ada", "admin");
    screenshots("login");
    logIn("ada", "wrong");
    assertThat(page.locator("[role=alert]")).containsText("wrong");
    assertThat(page.locator("#password")).isFocused();
    logIn("ada", PASSWORD);
    add(VIEWER, "viewer");
    page.locator("#users summary").last().click();
    screenshots("users");

    open("/upload");
    choose(Uploads.sheet("EX-5050"));
    button("Import").click();
    page.waitForURL("**/parts/**");
    open("/review/EX-5050");
    page.locator("[data-command=confirmAll]").click();
    assertThat(page.locator("#values .change").first()).containsText("ada");

    link("ada").click();
    page.locator("#label").fill("Nightly build");
    button("Make a token").click();
    assertThat(page.locator("#secret")).containsText("partproof_");
    screenshots("account");
    page.reload();
    assertThat(page.locator("#secret")).hasCount(0);
    assertThat(button("Revoke")).hasCount(1);
    button("Revoke").click();
    assertThat(page.locator("#tokens")).hasCount(0);
    link("Audit log").click();
    assertThat(page.locator("#audit")).containsText("/reviews/EX-5050@1");
    screenshots("audit");
    page.locator("#kind").selectOption("write");
    button("Filter").click();
    assertThat(page.locator("#audit tbody tr")).hasCount(2);
    link("ada").click();
    button("Log out").click();
    page.waitForURL("**/login");
    for (int step = 0; step < 2; step++) {
      page.goBack();
      assertThat(button("Log in")).isVisible();
      assertThat(page.locator("body")).not().containsText("Working as");
    }

    open("/check/bom");
    logIn(VIEWER, PASSWORD);
    assertThat(button("Check")).isDisabled();
    assertThat(page.locator(".needs")).containsText("procurement, QA, engineer or admin");
    screenshots("viewer");
    open("/review/EX-5050");
    assertThat(page.locator("[data-command=confirmAll]")).isHidden();
    link(VIEWER).click();
    assertThat(link("Users")).hasCount(0);
    page.locator("#current").fill(PASSWORD);
    page.locator("#password").fill("another password");
    page.locator("#again").fill("another password");
    button("Change the password").click();
    assertThat(page.locator("[role=status]")).containsText("is changed");
    screenshots("long-name");
  }

  private void add(String name, String role) {
    page.locator("#add #name").fill(name);
    page.locator("#add #role").selectOption(role);
    page.locator("#add #password").fill(PASSWORD);
    button("Add").click();
    page.waitForLoadState();
  }

  private void logIn(String name, String password) {
    page.locator(".login #name").fill(name);
    page.locator(".login #password").fill(password);
    button("Log in").click();
  }
}
