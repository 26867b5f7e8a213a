package partproof.app;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.account.Actor;
import partproof.account.AuditKind;
import partproof.account.LoginException;
import partproof.account.Passwords;
import partproof.account.Secrets;
import partproof.account.User;
import partproof.input.BadInputException;
import partproof.store.AccountStore;
import partproof.store.CredentialStore;
import partproof.store.Database;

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

  Logins(Storage storage, Clock clock) {
    this.storage = storage;
    this.clock = clock;
  }

  /** Returns the secret of a new session. The actor's name is the one that was typed. */
  public String logIn(Actor typed, String password) {
    Actor actor = typed.named(User.folded(typed.name()));
    String hash = verify(actor, password);
    String secret = Secrets.fresh();
    Instant now = clock.instant();
    if (!store().openSession(actor, hash, Secrets.hash(secret), now, now.plus(SESSION))) {
      throw failed(actor, "the user is disabled");
    }
    return secret;
  }

  public void logOut(String secret, Actor actor) {
    store().closeSession(Secrets.hash(secret), actor);
  }

  /** Ends all of the user's sessions. A wrong current password counts as a failed login. */
  public User changePassword(Actor actor, String current, String password) {
    String hash = Passwords.hash(password);
    try {
      verify(actor, current);
    } catch (LoginException e) {
      throw e.isThrottled() ? e : new BadInputException("the current password is wrong", e);
    }
    return new AccountStore(database()).setPassword(actor.name(), hash, actor);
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

  /** Returns the hash that the password fits. */
  private String verify(Actor actor, String password) {
    Instant now = clock.instant();
    if (!store().admit(actor.name(), actor.address(), now.minus(WINDOW), now, Logins::allowed)) {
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
