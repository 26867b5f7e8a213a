package partproof.web.reports;

import java.util.List;
import partproof.report.SavedReport;
import partproof.web.http.Page;
import partproof.web.http.Paging;

/** Saved reports, the newest first. */
public record ReportsPage(List<SavedReport> reports, Paging.Pager pager) implements Page {
  @Override
  public String template() {
    return "reports/list.jte";
  }
}
