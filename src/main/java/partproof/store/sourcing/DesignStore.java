package partproof.store.sourcing;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hibernate.StatelessSession;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.UnknownRecordException;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.sourcing.compare.Substitution;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.file.DocumentStore;
import partproof.text.Text;

/** Designs and their approvals. Nothing is ever removed. */
public final class DesignStore {
  private static final int MAX_SIGNATURE = 2000;

  private final Database database;

  public DesignStore(Database database) {
    this.database = database;
  }

  /**
   * Puts these files in force, by kind, creating the design if the name is new.
   *
   * @param options are kept with the board, if it is among the files
   */
  public Design save(
      String name, Map<String, InputFile> files, Map<String, String> options, String user) {
    String checked = Names.checked(Text.of("store.sourcing:design_store.design_name"), name);
    return database.write(
        session -> {
          DesignRow row = named(session, checked).orElse(null);
          if (row == null) {
            row = new DesignRow(checked);
            session.insert(row);
          }
          Stamp stamp = Database.stamp(user);
          Map<String, DesignFileRow> inForce = inForce(session, row.id);
          for (Map.Entry<String, InputFile> file : files.entrySet()) {
            Map<String, String> own = new TreeMap<>(options);
            own.keySet()
                .removeIf(
                    option ->
                        !file.getKey()
                            .equals(BomChoices.NAMES.contains(option) ? Design.BOM : Design.BOARD));
            DesignFileRow last = inForce.get(file.getKey());
            if (last == null
                || !last.sha256.equals(file.getValue().sha256())
                || !last.options().equals(own)) {
              DocumentStore.keep(session, file.getValue(), stamp);
              session.insert(new DesignFileRow(row.id, file.getKey(), file.getValue(), own, stamp));
            }
          }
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
        session -> load(session, Sql.list(session, DesignRow.class, "select * from design")));
  }

  /** The newest report of each of these kinds, newest first, unless the design was moved since. */
  public List<Long> holdingReports(long designId, List<String> kinds) {
    String sql =
        """
        select max(r.id) from design_report d join saved_report r on r.id = d.report_id
        where d.design_id = ?1 and r.kind in (?2) and d.released_by is null
        group by r.kind order by 1 desc
        """;
    return database.read(session -> Sql.list(session, Long.class, sql, designId, kinds));
  }

  /** The design no longer keeps the revisions of its reports so far. */
  public void release(long designId, String user) {
    String sql =
        "update design_report set released_by = ?2 where design_id = ?1 and released_by is null";
    database.write(session -> Sql.change(session, sql, designId, user));
  }

  /** Those with a report that used any revision of the part, in order of name. */
  public List<Design> thatUsed(String mpn) {
    String sql =
        """
        select * from design where id in (
          select d.design_id from design_report d join report_part p on p.report_id = d.report_id
          where p.mpn_key = ?1)
        """;
    return database.read(
        session -> load(session, Sql.list(session, DesignRow.class, sql, Names.key(mpn))));
  }

  public Design approve(
      long designId, Substitution substitution, String name, String reason, String user) {
    String original = substitution.original().mpn();
    String substitute = substitution.substitute().orderedReference();
    ApprovalRow row =
        new ApprovalRow(designId, original, substitute, signature(name, reason, user));
    row.compared = substitution.original().reference();
    row.outcome = substitution.outcome().name();
    row.summary = substitution.summary().text();
    return database.write(
        session -> {
          if (approvals(session, designId).stream()
              .anyMatch(
                  a ->
                      a.stands()
                          && a.original().equals(original)
                          && a.substitute().equals(substitute))) {
            throw new BadInputException(
                Text.of(
                    "store.sourcing:design_store.already_approved_place", substitute, original));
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
            throw new UnknownRecordException(
                Text.of("store.sourcing:design_store.there_no_approval", approvalId));
          }
          if (approvals(session, given.designId).stream()
              .anyMatch(a -> a.id() == approvalId && !a.stands())) {
            throw new BadInputException(
                Text.of("store.sourcing:design_store.approval_already_withdrawn", approvalId));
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
          Text.of("store.sourcing:design_store.give_name_reason_most", MAX_SIGNATURE));
    }
    return new Approval.Signature(Names.tidy(name), Names.tidy(reason), Database.stamp(user));
  }

  private static Optional<DesignRow> named(StatelessSession session, String name) {
    return Sql.list(
            session, DesignRow.class, "select * from design where name_key = ?1", Names.key(name))
        .stream()
        .findFirst();
  }

  private static List<Design> load(StatelessSession session, List<DesignRow> rows) {
    return Sql.sorted(rows, row -> row.nameKey).stream().map(row -> load(session, row)).toList();
  }

  private static Design load(StatelessSession session, DesignRow row) {
    String reports = "select report_id from design_report where design_id = ?1 order by 1 desc";
    Map<String, DesignFileRow> inForce = inForce(session, row.id);
    Map<String, Source> files = new TreeMap<>();
    inForce.forEach((kind, file) -> files.put(kind, new Source(file.fileName, file.sha256)));
    Map<String, String> options = new TreeMap<>();
    inForce.values().forEach(file -> options.putAll(file.options()));
    DesignFileRow newest =
        Collections.max(inForce.values(), Comparator.comparingLong(file -> file.id));
    return new Design(
        row.id,
        row.name,
        files,
        options,
        new Stamp(newest.createdBy, newest.createdAt),
        approvals(session, row.id),
        Sql.list(session, Long.class, reports, row.id));
  }

  private static List<Approval> approvals(StatelessSession session, long designId) {
    String sql = "select * from design_approval where design_id = ?1 order by id";
    Map<Long, Approval> approvals = new LinkedHashMap<>();
    for (ApprovalRow row : Sql.list(session, ApprovalRow.class, sql, designId)) {
      if (row.withdraws == null) {
        approvals.put(row.id, row.approval());
      } else {
        approvals.computeIfPresent(
            row.withdraws, (id, given) -> given.withdrawnBy(row.signature()));
      }
    }
    return List.copyOf(approvals.values());
  }

  private static Map<String, DesignFileRow> inForce(StatelessSession session, long designId) {
    String sql = "select * from design_file where design_id = ?1 order by id";
    return Sql.list(session, DesignFileRow.class, sql, designId).stream()
        .collect(Collectors.toMap(file -> file.kind, file -> file, (older, newer) -> newer));
  }
}
