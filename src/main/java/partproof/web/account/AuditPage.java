package partproof.web.account;

import java.util.List;
import partproof.account.AuditEntry;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** A stretch of the audit log, newest first. */
public record AuditPage(
    AuditEntry.Filter filter, List<AuditEntry> entries, long total, Paging.Pager pager)
    implements Page {
  @Override
  public String template() {
    return "account/audit.jte";
  }
}
