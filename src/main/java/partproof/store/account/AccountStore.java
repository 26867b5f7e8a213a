package partproof.store.account;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hibernate.StatelessSession;
import partproof.account.Actor;
import partproof.account.AuditKind;
import partproof.account.Role;
import partproof.account.Secrets;
import partproof.account.User;
import partproof.input.BadInputException;
import partproof.input.UnknownRecordException;
import partproof.store.Database;
import partproof.store.Sql;
import partproof.text.Text;

/** The users. Each change is stored together with its audit entry. */
public final class AccountStore {
  private final Database database;

  public AccountStore(Database database) {
    this.database = database;
  }

  /** Disabled users count. */
  public boolean any() {
    return database.read(AccountStore::any);
  }

  public List<User> all() {
    String sql = "select * from account";
    return database.read(session -> Sql.list(session, AccountRow.class, sql)).stream()
        .map(AccountRow::user)
        .sorted(Comparator.comparing(User::name))
        .toList();
  }

  public User add(String name, Role role, String passwordHash, Actor actor) {
    return database.write(
        session -> {
          if (find(session, name).isPresent()) {
            throw new BadInputException(
                Text.of("store.account:account_store.there_already_user", name));
          }
          if (!actor.isAtTerminal() && role != Role.ADMIN && !any(session)) {
            throw new BadInputException(
                Text.of("store.account:account_store.first_user_must_admin"));
          }
          AccountRow row = new AccountRow(name, role, passwordHash, Database.stamp(name).when());
          session.insert(row);
          session.insert(
              new AuditRow(actor, AuditKind.ACCOUNT, "added " + name + " as " + role.label()));
          return row.user();
        });
  }

  public User setRole(String name, Role role, Actor actor) {
    return change(
        name,
        actor,
        "gave " + name + " the role " + role.label(),
        (session, row) -> row.roleName = role.key());
  }

  /** As {@link #changePassword}, and ends the tokens too: the account may have been taken over. */
  public User resetPassword(String name, String passwordHash, Actor actor) {
    return database.write(
        session -> {
          update(session, "delete from credential where account_id = ?1", named(session, name).id);
          return changePassword(name, passwordHash, actor);
        });
  }

  /** Ends the user's sessions, and lifts a block after wrong passwords. */
  public User changePassword(String name, String passwordHash, Actor actor) {
    return change(
        name,
        actor,
        "changed the password of " + name,
        (session, row) -> {
          row.passwordHash = passwordHash;
          update(session, "delete from credential where account_id = ?1 and label is null", row.id);
          update(session, "delete from login_attempt where name_hash = ?1", Secrets.hash(name));
        });
  }

  /** Disabling ends the user's sessions and tokens for good. */
  public User setDisabled(String name, boolean disabled, Actor actor) {
    return change(
        name,
        actor,
        (disabled ? "disabled " : "enabled ") + name,
        (session, row) -> {
          row.disabled = disabled;
          if (disabled) {
            update(session, "delete from credential where account_id = ?1", row.id);
          }
        });
  }

  static Optional<AccountRow> find(StatelessSession session, String name) {
    return User.isName(name)
        ? Sql.list(session, AccountRow.class, "select * from account where name = ?1", name)
            .stream()
            .findFirst()
        : Optional.empty();
  }

  static AccountRow named(StatelessSession session, String name) {
    return find(session, name)
        .orElseThrow(
            () ->
                new UnknownRecordException(
                    Text.of("store.account:account_store.there_no_user", name)));
  }

  static void update(StatelessSession session, String sql, Object... values) {
    var query = session.createNativeMutationQuery(sql);
    for (int i = 0; i < values.length; i++) {
      query.setParameter(i + 1, values[i]);
    }
    query.executeUpdate();
  }

  private User change(
      String name, Actor actor, String detail, BiConsumer<StatelessSession, AccountRow> change) {
    return database.write(
        session -> {
          AccountRow row = named(session, name);
          boolean hadAdmin = hasAdmin(session);
          change.accept(session, row);
          session.update(row);
          // A command can always make another admin, but a page could not.
          if (!actor.isAtTerminal() && hadAdmin && !hasAdmin(session)) {
            throw new BadInputException(
                Text.of("store.account:account_store.last_admin_make_another", name));
          }
          session.insert(new AuditRow(actor, AuditKind.ACCOUNT, detail));
          return row.user();
        });
  }

  private static boolean hasAdmin(StatelessSession session) {
    String sql = "select id from account where role_name = ?1 and not disabled";
    return !Sql.list(session, Long.class, sql, Role.ADMIN.key()).isEmpty();
  }

  private static boolean any(StatelessSession session) {
    return !Sql.list(session, Long.class, "select id from account limit 1").isEmpty();
  }
}
