package partproof.app.reel;

import java.util.function.Supplier;
import partproof.account.Actor;
import partproof.account.LoginException;
import partproof.account.Role;
import partproof.account.User;
import partproof.app.Partproof;
import partproof.input.BadFieldException;
import partproof.production.SignOff;
import partproof.text.Text;

/**
 * Who is signing. Where there are accounts, only a user's own password signs for them: a login that
 * was left open on the floor's tablet does not, and nor does a token.
 *
 * @param actor the logged-in user, or else the user of the machine
 * @param password asked for only where there are accounts
 * @param pass what the browser was given at its last login; may be empty
 */
public record Signer(String name, Actor actor, Supplier<String> password, String pass) {
  /** Returns how the signer is known. */
  SignOff.Proof prove(Partproof app) {
    if (!app.accounts().exist()) {
      return SignOff.Proof.TYPED_NAME;
    }
    String folded = User.folded(name);
    if (app.accounts().all().stream()
        .noneMatch(
            user ->
                user.name().equals(folded)
                    && !user.disabled()
                    && (user.role() == Role.QA || user.role() == Role.ADMIN))) {
      throw new BadFieldException("name", Text.of("app.reel:signer.no_active_user_role", name));
    }
    String typed = password.get();
    if (typed.isEmpty()) {
      throw new BadFieldException("password", Text.of("app.reel:signer.type_your_password_sign"));
    }
    try {
      app.logins().confirm(actor.named(folded), typed, pass);
    } catch (LoginException e) {
      throw new BadFieldException(
          "password",
          e.isThrottled()
              ? String.valueOf(e.getMessage())
              : Text.of("app.reel:signer.password_wrong_nothing_signed"));
    }
    return SignOff.Proof.PASSWORD;
  }
}
