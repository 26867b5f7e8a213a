package partproof.web.account;

import partproof.web.http.Page;

/** The login form. {@code next} is where it leads. */
public record LoginPage(String name, String next, String csrf, String error) implements Page {
  @Override
  public String template() {
    return "account/login.jte";
  }
}
