package partproof.app.account;

import java.util.List;
import partproof.account.Actor;
import partproof.account.Passwords;
import partproof.account.Role;
import partproof.account.Secrets;
import partproof.account.Token;
import partproof.account.User;
import partproof.app.Storage;
import partproof.input.BadInputException;
import partproof.input.UnknownRecordException;
import partproof.store.account.AccountStore;
import partproof.store.account.CredentialStore;
import partproof.text.Text;

/** Managing users and their API tokens. */
public final class Accounts {
  private static final int MAX_LABEL = 100;

  private final Storage storage;

  public Accounts(Storage storage) {
    this.storage = storage;
  }

  /** Whether there is a user, even a disabled one. It creates no database. */
  public boolean exist() {
    return storage.existing().map(database -> new AccountStore(database).any()).orElse(false);
  }

  public List<User> all() {
    return storage.existing().map(database -> new AccountStore(database).all()).orElse(List.of());
  }

  public User add(String name, Role role, String password, Actor actor) {
    if (!User.isName(User.folded(name))) {
      throw new BadInputException(Text.of("app.account:accounts.name_up_letters_digits"));
    }
    String hash = Passwords.hash(password);
    return store().add(User.folded(name), role, hash, actor);
  }

  public User setRole(String name, Role role, Actor actor) {
    return store().setRole(User.folded(name), role, actor);
  }

  /** Ends the user's sessions and tokens. */
  public User setPassword(String name, String password, Actor actor) {
    return store().resetPassword(User.folded(name), Passwords.hash(password), actor);
  }

  public User setDisabled(String name, boolean disabled, Actor actor) {
    return store().setDisabled(User.folded(name), disabled, actor);
  }

  public List<Token> tokens() {
    return storage
        .existing()
        .map(database -> new CredentialStore(database).tokens())
        .orElse(List.of());
  }

  public Token.Issued addToken(String name, String label, Actor actor) {
    String line = oneLine(label);
    if (line.isEmpty() || line.length() > MAX_LABEL) {
      throw new BadInputException(Text.of("app.account:accounts.say_what_token_up", MAX_LABEL));
    }
    // The prefix lets a scanner find a token that was committed by mistake.
    String secret = "partproof_" + Secrets.fresh();
    return new Token.Issued(
        new CredentialStore(storage.database())
            .addToken(User.folded(name), line, Secrets.hash(secret), actor),
        secret);
  }

  /** Refuses a label that one of the user's tokens has, so a form that is sent twice makes one. */
  public Token.Issued addTokenOnce(String name, String label, Actor actor) {
    return storage
        .database()
        .atomically(
            () -> {
              if (tokens().stream()
                  .anyMatch(
                      token -> token.user().equals(name) && token.label().equals(oneLine(label)))) {
                throw new BadInputException(
                    Text.of("app.account:accounts.you_already_token_label"));
              }
              return addToken(name, label, actor);
            });
  }

  private static String oneLine(String label) {
    return label.replaceAll("\\p{Cc}", " ").strip();
  }

  /** Revokes the token with this id, which must be one of {@code among}. */
  public Token revoke(String id, List<Token> among, Actor actor) {
    Token token =
        among.stream()
            .filter(each -> String.valueOf(each.id()).equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new UnknownRecordException(Text.of("app.account:accounts.there_no_token", id)));
    new CredentialStore(storage.database()).revoke(token, actor);
    return token;
  }

  private AccountStore store() {
    return new AccountStore(storage.database());
  }
}
