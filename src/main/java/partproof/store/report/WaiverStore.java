package partproof.store.report;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.StatelessSession;
import partproof.input.BadInputException;
import partproof.input.UnknownRecordException;
import partproof.report.SavedReport;
import partproof.report.SavedWaiver;
import partproof.report.Waiver;
import partproof.store.Database;
import partproof.store.Sql;
import partproof.text.Text;

/** The waivers of saved reports. Rows are only ever added. */
public final class WaiverStore {
  private final Database database;

  public WaiverStore(Database database) {
    this.database = database;
  }

  public List<SavedWaiver> of(SavedReport saved) {
    return database.read(session -> load(session, saved));
  }

  public SavedWaiver add(
      SavedReport saved, int position, Waiver waiver, LocalDate today, String user) {
    return database.write(
        session -> {
          if (load(session, saved).stream()
              .anyMatch(other -> other.position() == position && other.standsOn(today))) {
            throw new BadInputException(
                Text.of("store.report:waiver_store.finding_already_waived"));
          }
          WaiverRow row = new WaiverRow(saved.id(), position, waiver, Database.stamp(user));
          session.insert(row);
          return one(session, saved, row.id);
        });
  }

  public SavedWaiver withdraw(SavedReport saved, long id, Waiver signature, String user) {
    return database.write(
        session -> {
          SavedWaiver given = one(session, saved, id);
          if (given.withdrawn() != null) {
            throw new BadInputException(
                Text.of("store.report:waiver_store.waiver_already_withdrawn", id));
          }
          WaiverRow row =
              new WaiverRow(saved.id(), given.position(), signature, Database.stamp(user));
          row.withdraws = id;
          session.insert(row);
          return one(session, saved, id);
        });
  }

  private static SavedWaiver one(StatelessSession session, SavedReport saved, long id) {
    return load(session, saved).stream()
        .filter(waiver -> waiver.id() == id)
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownRecordException(
                    Text.of("store.report:waiver_store.report_no_waiver", id)));
  }

  private static List<SavedWaiver> load(StatelessSession session, SavedReport saved) {
    String sql = "select * from report_waiver where report_id = ?1 order by id";
    List<WaiverRow> rows = Sql.list(session, WaiverRow.class, sql, saved.id());
    Map<Long, SavedWaiver.Withdrawal> withdrawals = new HashMap<>();
    for (WaiverRow row : rows) {
      if (row.withdraws != null) {
        withdrawals.put(
            row.withdraws, new SavedWaiver.Withdrawal(row.signedBy, row.reason, row.stamp()));
      }
    }
    return rows.stream()
        .filter(row -> row.withdraws == null)
        .map(
            row ->
                new SavedWaiver(
                    row.id,
                    row.finding,
                    saved.report().findings().get(row.finding),
                    new Waiver(row.signedBy, row.reason, row.expires),
                    row.stamp(),
                    withdrawals.get(row.id)))
        .toList();
  }
}
