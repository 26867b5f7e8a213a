package partproof.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.StatelessSession;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.Design;

/** Designs and their approvals. Rows are only ever added. */
public final class DesignStore {
  private static final String BOM = "bom";
  private static final int MAX_SIGNATURE = 2000;

  private final Database database;

  public DesignStore(Database database) {
    this.database = database;
  }

  /** Makes this the design's BOM, creating the design if the name is new. */
  public Design saveBom(String name, InputFile file, String user) {
    String checked = Names.checked("a design's name", name);
    return database.write(
        session -> {
          DesignRow row = named(session, checked).orElse(null);
          if (row == null) {
            row = new DesignRow(checked);
            session.insert(row);
          } else if (load(session, row).bom().sha256().equals(file.sha256())) {
            return load(session, row);
          }
          Stamp stamp = Database.stamp(user);
          DocumentStore.keep(session, file, stamp);
          session.insert(new DesignFileRow(row.id, BOM, file, stamp));
          return load(session, row);
        });
  }

  public void attachReport(long designId, long reportId) {
    database.write(
        session ->
            session
                .createNativeMutationQuery(
                    "insert into design_report (design_id, report_id) values (?1, ?2)")
                .setParameter(1, designId)
                .setParameter(2, reportId)
                .executeUpdate());
  }

  public Optional<Design> find(String name) {
    return database.read(session -> named(session, name).map(row -> load(session, row)));
  }

  public Optional<Design> find(long id) {
    return database.read(
        session ->
            Optional.ofNullable(session.get(DesignRow.class, id)).map(row -> load(session, row)));
  }

  public List<Design> all() {
    return database.read(
        session ->
            Sql.list(session, DesignRow.class, "select * from design order by name_key").stream()
                .map(row -> load(session, row))
                .toList());
  }

  public Design approve(
      long designId, String original, String substitute, String name, String reason, String user) {
    ApprovalRow row =
        new ApprovalRow(designId, original, substitute, signature(name, reason, user));
    return database.write(
        session -> {
          if (approvals(session, designId).stream()
              .anyMatch(
                  a ->
                      a.stands()
                          && a.original().equals(original)
                          && a.substitute().equals(substitute))) {
            throw new BadInputException(
                substitute + " is already approved in place of " + original);
          }
          session.insert(row);
          return load(session, session.get(DesignRow.class, designId));
        });
  }

  public Design withdraw(long approvalId, String name, String reason, String user) {
    Approval.Signature signature = signature(name, reason, user);
    return database.write(
        session -> {
          ApprovalRow given = session.get(ApprovalRow.class, approvalId);
          if (given == null || given.withdraws != null) {
            throw new BadInputException("there is no approval " + approvalId);
          }
          if (approvals(session, given.designId).stream()
              .anyMatch(a -> a.id() == approvalId && !a.stands())) {
            throw new BadInputException("approval " + approvalId + " is already withdrawn");
          }
          ApprovalRow row =
              new ApprovalRow(given.designId, given.original, given.substitute, signature);
          row.withdraws = approvalId;
          session.insert(row);
          return load(session, session.get(DesignRow.class, given.designId));
        });
  }

  private static Approval.Signature signature(String name, String reason, String user) {
    if (Names.tidy(name).isEmpty()
        || Names.tidy(reason).isEmpty()
        || name.length() + reason.length() > MAX_SIGNATURE) {
      throw new BadInputException(
          "give a name and a reason, in at most " + MAX_SIGNATURE + " characters");
    }
    return new Approval.Signature(Names.tidy(name), Names.tidy(reason), Database.stamp(user));
  }

  private static Optional<DesignRow> named(StatelessSession session, String name) {
    return Sql.list(
            session, DesignRow.class, "select * from design where name_key = ?1", Names.key(name))
        .stream()
        .findFirst();
  }

  private static Design load(StatelessSession session, DesignRow row) {
    String newest = "select * from design_file where design_id = ?1 and kind = ?2 order by id desc";
    String reports = "select report_id from design_report where design_id = ?1 order by 1 desc";
    DesignFileRow bom = Sql.list(session, DesignFileRow.class, newest, row.id, BOM).get(0);
    return new Design(
        row.id,
        row.name,
        new Source(bom.fileName, bom.sha256),
        new Stamp(bom.createdBy, bom.createdAt),
        approvals(session, row.id),
        Sql.list(session, Long.class, reports, row.id));
  }

  private static List<Approval> approvals(StatelessSession session, long designId) {
    String sql = "select * from design_approval where design_id = ?1 order by id";
    Map<Long, Approval> approvals = new LinkedHashMap<>();
    for (ApprovalRow row : Sql.list(session, ApprovalRow.class, sql, designId)) {
      if (row.withdraws == null) {
        approvals.put(
            row.id,
            new Approval(row.id, designId, row.original, row.substitute, row.signature(), null));
      } else {
        approvals.computeIfPresent(
            row.withdraws,
            (id, a) ->
                new Approval(
                    id, designId, a.original(), a.substitute(), a.given(), row.signature()));
      }
    }
    return List.copyOf(approvals.values());
  }
}
