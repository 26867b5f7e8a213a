package partproof.app.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.account.Actor;
import partproof.account.AuditKind;
import partproof.account.BrowserPass;
import partproof.account.LoginException;
import partproof.account.Passwords;
import partproof.account.Secrets;
import partproof.account.User;
import partproof.app.Storage;
import partproof.input.BadInputException;
import partproof.store.Database;
import partproof.store.account.AccountStore;
import partproof.store.account.CredentialStore;
import partproof.text.Text;

/** Logging in and out, and telling whose a session or a token is. */
public final class Logins {
  public static final Duration SESSION = Duration.ofDays(7);

  private static final Duration WINDOW = Duration.ofMinutes(15);

  /** The tight limit is for one address, so that a stranger cannot cheaply lock a user out. */
  private static final int TRIES_OF_NAME_AND_ADDRESS = 5;

  private static final int TRIES_OF_NAME = 25;
  private static final int TRIES_OF_ADDRESS = 50;

  private final Storage storage;
  private final Clock clock;
  private volatile @Nullable Database database;

  public Logins(Storage storage, Clock clock) {
    this.storage = storage;
    this.clock = clock;
  }

  /** Returns the secret of a new session. The actor's name is the one that was typed. */
  public String logIn(Actor typed, String password) {
    return logIn(typed, password, "");
  }

  /** From a browser, with what {@link #pass} gave it before. */
  public String logIn(Actor typed, String password, String pass) {
    Actor actor = typed.named(User.folded(typed.name()));
    CredentialStore.Tally tally = tally(actor, pass);
    String hash = verify(actor, password, tally);
    String secret = Secrets.fresh();
    Instant now = clock.instant();
    if (!store().openSession(actor, tally, hash, Secrets.hash(secret), now, now.plus(SESSION))) {
      throw failed(actor, "the user is disabled");
    }
    return secret;
  }

  /** A {@link BrowserPass}, for the browser of someone who has just given their password. */
  public String pass(String name) {
    return BrowserPass.fresh(store().passwordHash(User.folded(name)).orElseThrow());
  }

  public void logOut(String secret, Actor actor) {
    store().closeSession(Secrets.hash(secret), actor);
  }

  /** Ends all of the user's sessions. A wrong current password counts as a failed login. */
  public User changePassword(Actor actor, String current, String password, String pass) {
    String hash = Passwords.hash(password);
    try {
      verify(actor, current, tally(actor, pass));
    } catch (LoginException e) {
      throw e.isThrottled()
          ? e
          : new BadInputException(Text.of("app.account:logins.current_password_wrong"), e);
    }
    return new AccountStore(database()).changePassword(actor.name(), hash, actor);
  }

  /** Proves that the user is at the keyboard now. A wrong password counts as a failed login. */
  public void confirm(Actor actor, String password, String pass) {
    CredentialStore.Tally tally = tally(actor, pass);
    verify(actor, password, tally);
    store().forget(tally);
  }

  /** Whether there is a user, even a disabled one. */
  public boolean needed() {
    return new AccountStore(database()).any();
  }

  public Optional<User> ofSession(String secret) {
    return store().owner(Secrets.hash(secret), false, clock.instant());
  }

  public Optional<User> ofToken(String secret) {
    return store().owner(Secrets.hash(secret), true, clock.instant());
  }

  /** Otherwise a stranger's wrong passwords would keep a user out, or all behind one address. */
  private CredentialStore.Tally tally(Actor actor, String pass) {
    boolean known =
        store().passwordHash(actor.name()).filter(hash -> BrowserPass.fits(pass, hash)).isPresent();
    return known
        ? new CredentialStore.Tally(pass, Secrets.hash(pass))
        : new CredentialStore.Tally(actor.name(), actor.address());
  }

  /** Returns the hash that the password fits. */
  private String verify(Actor actor, String password, CredentialStore.Tally tally) {
    Instant now = clock.instant();
    if (!store().admit(tally, now.minus(WINDOW), now, Logins::allowed)) {
      throw LoginException.throttled(WINDOW);
    }
    String hash = store().passwordHash(actor.name()).orElse(null);
    boolean matches = Passwords.matches(password, hash);
    if (hash == null) {
      // What was typed is left out: it may be a password in the wrong field.
      throw failed(actor.named(""), "no such user");
    }
    if (!matches) {
      throw failed(actor, "wrong password");
    }
    return hash;
  }

  private static boolean allowed(CredentialStore.Attempts attempts) {
    return attempts.ofNameAndAddress() < TRIES_OF_NAME_AND_ADDRESS
        && attempts.ofName() < TRIES_OF_NAME
        && attempts.ofAddress() < TRIES_OF_ADDRESS;
  }

  private LoginException failed(Actor actor, String why) {
    database().audit().add(actor, AuditKind.LOGIN_FAILED, why);
    return LoginException.wrong();
  }

  private CredentialStore store() {
    return new CredentialStore(database());
  }

  /** Kept here, because every request asks, and must not queue for the storage's lock. */
  private Database database() {
    Database open = database;
    if (open == null) {
      open = storage.database();
      database = open;
    }
    return open;
  }
}
