package partproof.app.account;

import java.util.List;
import partproof.account.Actor;
import partproof.account.AuditEntry;
import partproof.account.AuditKind;
import partproof.app.Partproof;
import partproof.app.Storage;
import partproof.store.PendingWrite;
import partproof.store.account.AuditStore;

/** Who did what, and when. */
public final class Audit {
  private final Storage storage;

  public Audit(Storage storage) {
    this.storage = storage;
  }

  /** The command gets an entry if it writes. This opens no database. */
  public void expectCommand(String line) {
    storage.expect(new PendingWrite(Actor.atTerminal(Partproof.osUser()), line));
  }

  /** A request that may write, on this thread. Call {@link #end} after it. */
  public void begin(Actor actor, String detail) {
    store().begin(new PendingWrite(actor, detail));
  }

  public void end(boolean accepted) {
    store().end(accepted);
  }

  public void denied(Actor actor, String detail) {
    store().add(actor, AuditKind.DENIED, detail);
  }

  /** Newest first. */
  public List<AuditEntry> find(AuditEntry.Filter filter, int offset, int limit) {
    return store().find(filter, offset, limit);
  }

  public long count(AuditEntry.Filter filter) {
    return store().count(filter);
  }

  private AuditStore store() {
    return storage.database().audit();
  }
}
