package partproof.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.ci.TypedWaiver;
import partproof.ci.WaiverLine;
import partproof.input.BadInputException;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.SavedWaiver;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.store.report.WaiverStore;
import partproof.text.Text;

/** Waiving the findings of saved reports. The report as it was filed never changes. */
public final class Waivers {
  private final Storage storage;

  Waivers(Storage storage) {
    this.storage = storage;
  }

  /** Oldest first, with those that expired or were withdrawn. */
  public List<SavedWaiver> of(SavedReport saved) {
    return store().of(saved);
  }

  /** A copy whose findings carry the waivers that stand today. */
  public SavedReport applied(SavedReport saved) {
    Report report = saved.report();
    List<Finding> findings = new ArrayList<>(report.findings());
    standing(saved).forEach(w -> findings.set(w.position(), w.finding().waivedBy(w.waiver())));
    return saved.with(new Report(report.read(), report.parts(), findings));
  }

  /** Those that stand, for a waiver file. */
  public List<WaiverLine> lines(SavedReport saved) {
    return standing(saved).map(w -> WaiverLine.of(w.finding(), w.waiver())).toList();
  }

  /** {@code position} counts the report's findings from 0. */
  public SavedWaiver waive(SavedReport saved, int position, Waiver waiver, String user) {
    List<Finding> findings = saved.report().findings();
    if (position < 0
        || position >= findings.size()
        || findings.get(position).verdict() == Verdict.PASS) {
      throw new BadInputException(Text.of("app:waivers.choose_finding_report_did"));
    }
    if (waiver.expiredOn(Waiver.today())) {
      throw new BadInputException(Text.of("app:waivers.expiry_past", waiver.expires()));
    }
    return store().add(saved, position, waiver, Waiver.today(), user);
  }

  public SavedWaiver withdraw(SavedReport saved, long id, String name, String reason, String user) {
    return store().withdraw(saved, id, TypedWaiver.read(name, reason, ""), user);
  }

  private Stream<SavedWaiver> standing(SavedReport saved) {
    return of(saved).stream().filter(waiver -> waiver.standsOn(Waiver.today()));
  }

  private WaiverStore store() {
    return new WaiverStore(storage.database());
  }
}
