package partproof.web.account;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.account.Token;
import partproof.web.http.Page;

/** One's own password and tokens. {@code issued} is a token that was made just now. */
public record AccountPage(
    List<Token> tokens, Token.@Nullable Issued issued, boolean changed, String error)
    implements Page {
  @Override
  public String template() {
    return "account/own.jte";
  }
}
