package partproof.store.account;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hibernate.StatelessSession;
import partproof.account.Actor;
import partproof.account.AuditKind;
import partproof.account.Secrets;
import partproof.account.Token;
import partproof.account.User;
import partproof.input.BadInputException;
import partproof.store.Database;
import partproof.store.Sql;
import partproof.text.Text;

/** Sessions, API tokens, and the attempts that throttle logins. It is given only hashes. */
public final class CredentialStore {
  private final Database database;

  /** What an attempt is counted under. */
  public record Tally(String name, String address) {}

  /** Recent attempts that did not succeed. */
  public record Attempts(long ofNameAndAddress, long ofName, long ofAddress) {}

  public CredentialStore(Database database) {
    this.database = database;
  }

  /** Whose session or token this is. It runs for every request, and is one look-up by index. */
  public Optional<User> owner(String secretHash, boolean token, Instant now) {
    String sql =
        "select a.* from credential c join account a on a.id = c.account_id"
            + " where c.secret_hash = ?1 and not a.disabled and "
            + (token ? "c.label is not null" : "c.expires_at > ?2");
    Object[] values = token ? new Object[] {secretHash} : new Object[] {secretHash, now};
    return database.read(session -> Sql.list(session, AccountRow.class, sql, values)).stream()
        .findFirst()
        .map(AccountRow::user);
  }

  /** Counts an attempt before its password is tried, so that parallel ones cannot pass a limit. */
  public boolean admit(Tally tally, Instant since, Instant now, Predicate<Attempts> allowed) {
    String hash = Secrets.hash(tally.name());
    String address = tally.address();
    return database.write(
        session -> {
          AccountStore.update(session, "delete from login_attempt where tried_at <= ?1", since);
          Attempts attempts =
              new Attempts(
                  attempts(session, "name_hash = ?1 and address = ?2", hash, address),
                  attempts(session, "name_hash = ?1", hash),
                  attempts(session, "address = ?1", address));
          if (!allowed.test(attempts)) {
            return false;
          }
          AccountStore.update(
              session,
              "insert into login_attempt (name_hash, address, tried_at) values (?1, ?2, ?3)",
              hash,
              address,
              now);
          return true;
        });
  }

  public Optional<String> passwordHash(String name) {
    return database.read(session -> AccountStore.find(session, name)).map(row -> row.passwordHash);
  }

  /** False if the user is disabled, or no longer has the password that was checked. */
  public boolean openSession(
      Actor actor,
      Tally tally,
      String passwordHash,
      String secretHash,
      Instant now,
      Instant expires) {
    return database.write(
        session -> {
          AccountRow account = AccountStore.named(session, actor.name());
          if (account.disabled || !account.passwordHash.equals(passwordHash)) {
            return false;
          }
          AccountStore.update(session, "delete from credential where expires_at <= ?1", now);
          forget(tally);
          CredentialRow row = new CredentialRow(account, secretHash, now);
          row.expiresAt = expires;
          session.insert(row);
          session.insert(new AuditRow(actor, AuditKind.LOGIN, ""));
          return true;
        });
  }

  /** After a right password, the earlier tries no longer count. */
  public void forget(Tally tally) {
    database.write(
        session ->
            Sql.change(
                session,
                "delete from login_attempt where name_hash = ?1 and address = ?2",
                Secrets.hash(tally.name()),
                tally.address()));
  }

  public void closeSession(String secretHash, Actor actor) {
    database.write(
        session -> {
          AccountStore.update(
              session,
              "delete from credential where secret_hash = ?1 and label is null",
              secretHash);
          return session.insert(new AuditRow(actor, AuditKind.LOGOUT, ""));
        });
  }

  public List<Token> tokens() {
    return database.read(
        session -> {
          List<CredentialRow> rows =
              Sql.list(
                  session,
                  CredentialRow.class,
                  "select * from credential where label is not null order by id");
          Map<Long, String> names =
              Sql.list(session, AccountRow.class, "select * from account").stream()
                  .collect(Collectors.toMap(row -> row.id, row -> row.name));
          return rows.stream()
              .map(row -> row.token(Objects.requireNonNull(names.get(row.accountId))))
              .toList();
        });
  }

  public Token addToken(String name, String label, String secretHash, Actor actor) {
    return database.write(
        session -> {
          AccountRow account = AccountStore.named(session, name);
          if (account.disabled) {
            throw new BadInputException(Text.of("store.account:credential_store.disabled", name));
          }
          CredentialRow row = new CredentialRow(account, secretHash, Database.stamp(name).when());
          row.label = label;
          session.insert(row);
          session.insert(entry(actor, "made", row.token(name)));
          return row.token(name);
        });
  }

  public void revoke(Token token, Actor actor) {
    database.write(
        session -> {
          AccountStore.update(session, "delete from credential where id = ?1", token.id());
          return session.insert(entry(actor, "revoked", token));
        });
  }

  private static AuditRow entry(Actor actor, String verb, Token token) {
    return new AuditRow(
        actor,
        AuditKind.ACCOUNT,
        verb + " token " + token.id() + " (" + token.label() + ") of " + token.user());
  }

  private static long attempts(StatelessSession session, String where, Object... values) {
    return Sql.list(
            session, Long.class, "select count(*) from login_attempt where " + where, values)
        .get(0);
  }
}
