package partproof.store.account;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;
import partproof.account.Actor;
import partproof.account.AuditEntry;
import partproof.account.AuditKind;
import partproof.account.User;
import partproof.store.Database;
import partproof.store.PendingWrite;
import partproof.store.Sql;

/** The audit log. Rows are only ever added. */
public final class AuditStore {
  private static final ThreadLocal<PendingWrite> OF_REQUEST = new ThreadLocal<>();

  private final Database database;
  private volatile @Nullable PendingWrite ofCommand;

  public AuditStore(Database database) {
    this.database = database;
  }

  /** For a command, which may write on any thread. */
  public void expect(PendingWrite write) {
    ofCommand = write;
  }

  /** For the writes of this thread, until {@link #end}. */
  public void begin(PendingWrite write) {
    OF_REQUEST.set(write);
  }

  /** Work that was accepted gets its entry even if it writes later, on another thread. */
  public void end(boolean accepted) {
    PendingWrite write = OF_REQUEST.get();
    try {
      if (accepted && write != null && !write.isStored()) {
        database.write(session -> write);
      }
    } finally {
      OF_REQUEST.remove();
    }
  }

  public void add(Actor actor, AuditKind kind, String detail) {
    database.write(session -> session.insert(new AuditRow(actor, kind, detail)));
  }

  /** Newest first. */
  public List<AuditEntry> find(AuditEntry.Filter filter, int offset, int limit) {
    List<Object> values = new ArrayList<>();
    String sql =
        "select * from audit_entry%s order by id desc limit %d offset %d"
            .formatted(where(filter, values), limit, offset);
    return database
        .read(session -> Sql.list(session, AuditRow.class, sql, values.toArray()))
        .stream()
        .map(AuditRow::entry)
        .toList();
  }

  public long count(AuditEntry.Filter filter) {
    List<Object> values = new ArrayList<>();
    String sql = "select count(*) from audit_entry" + where(filter, values);
    return database.read(session -> Sql.list(session, Long.class, sql, values.toArray())).get(0);
  }

  /** Does the work of a writing transaction, and adds the entry that is due. */
  public <T> T recording(StatelessSession session, Function<StatelessSession, T> work) {
    T result = work.apply(session);
    PendingWrite write = OF_REQUEST.get() == null ? ofCommand : OF_REQUEST.get();
    if (write != null) {
      write.storeOnce(session);
    }
    return result;
  }

  private static String where(AuditEntry.Filter filter, List<Object> values) {
    StringJoiner where = new StringJoiner(" and ", " where ", "").setEmptyValue("");
    BiConsumer<String, Object> add =
        (condition, value) -> {
          values.add(value);
          where.add(condition.replace("?", "?" + values.size()));
        };
    if (!filter.user().isEmpty()) {
      add.accept("lower(created_by) = ?", User.folded(filter.user()).replace('\0', ' '));
    }
    if (filter.kind() != null) {
      add.accept("kind = ?", filter.kind().key());
    }
    if (!filter.text().isEmpty()) {
      String text = filter.text().replace('\0', ' ').replaceAll("[!%_]", "!$0");
      add.accept("lower(detail) like lower(?) escape '!'", "%" + text + "%");
    }
    if (filter.from() != null) {
      add.accept("created_at >= ?", filter.from().atStartOfDay().toInstant(ZoneOffset.UTC));
    }
    if (filter.to() != null) {
      add.accept(
          "created_at < ?", filter.to().plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC));
    }
    return where.toString();
  }
}
