package partproof.store;

import java.util.concurrent.atomic.AtomicBoolean;
import org.hibernate.StatelessSession;
import partproof.account.Actor;
import partproof.account.AuditKind;
import partproof.store.account.AuditRow;

/**
 * The audit entry of a request or a command that may write. It goes into the transaction of the
 * first write, so a crash cannot leave a write without its entry.
 */
public final class PendingWrite {
  private final Actor actor;
  private final String detail;
  private final AtomicBoolean stored = new AtomicBoolean();

  public PendingWrite(Actor actor, String detail) {
    this.actor = actor;
    this.detail = detail;
  }

  public boolean isStored() {
    return stored.get();
  }

  public void storeOnce(StatelessSession session) {
    if (!stored.getAndSet(true)) {
      session.insert(new AuditRow(actor, AuditKind.WRITE, detail));
    }
  }
}
