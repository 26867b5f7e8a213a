package partproof.web.account;

import java.util.List;
import partproof.account.Token;
import partproof.account.User;
import partproof.web.http.Page;

/** Every user and token. {@code name} and {@code role} are what was typed for a new user. */
public record UsersPage(
    List<User> users, List<Token> tokens, String name, String role, boolean saved, String error)
    implements Page {
  @Override
  public String template() {
    return "account/users.jte";
  }
}
