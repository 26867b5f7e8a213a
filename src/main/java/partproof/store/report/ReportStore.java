package partproof.store.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hibernate.StatelessSession;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.part.json.PartJson;
import partproof.report.Report;
import partproof.report.ReportJson;
import partproof.report.SavedReport;
import partproof.store.Database;
import partproof.store.Json;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.file.DocumentStore;

/** Saved reports. There is no way to change one. */
public final class ReportStore {
  private final Database database;

  public ReportStore(Database database) {
    this.database = database;
  }

  public SavedReport save(
      String kind,
      List<InputFile> inputs,
      Map<String, String> options,
      List<Part> parts,
      Report report,
      String user) {
    // JSON and checksums are made outside the turn, for which every other writer waits.
    ReportRow row = new ReportRow(kind, options, report, Database.stamp(user));
    List<ReportPartRow> copies = parts.stream().map(ReportPartRow::new).toList();
    List<Source> sources =
        inputs.stream().map(i -> new Source(Names.tidy(i.name()), i.sha256())).toList();
    return saved(database.write(session -> insert(session, row, inputs, copies)), sources, copies);
  }

  public static SavedReport insert(
      StatelessSession session,
      String kind,
      List<InputFile> inputs,
      Map<String, String> options,
      List<Part> parts,
      Report report,
      String user) {
    ReportRow row = new ReportRow(kind, options, report, Database.stamp(user));
    return load(
        session, insert(session, row, inputs, parts.stream().map(ReportPartRow::new).toList()));
  }

  private static ReportRow insert(
      StatelessSession session, ReportRow row, List<InputFile> inputs, List<ReportPartRow> copies) {
    session.insert(row);
    for (InputFile input : inputs) {
      DocumentStore.keep(session, input, new Stamp(row.createdBy, row.createdAt));
      session.insert(new ReportInputRow(row.id, input));
    }
    for (ReportPartRow copy : copies) {
      copy.reportId = row.id;
      session.insert(copy);
    }
    return row;
  }

  public Optional<SavedReport> find(long id) {
    return database.read(
        session ->
            Optional.ofNullable(session.get(ReportRow.class, id)).map(row -> load(session, row)));
  }

  public List<SavedReport> newest(int offset, int limit) {
    String sql =
        "select * from saved_report order by id desc offset ?1 rows fetch next ?2 rows only";
    return database.read(
        session ->
            Sql.list(session, ReportRow.class, sql, offset, limit).stream()
                .map(row -> load(session, row))
                .toList());
  }

  /** The newest that keep a copy of this revision. */
  public List<SavedReport> using(Part part, int limit) {
    String sql =
        "select * from saved_report where id in (select report_id from report_part where mpn_key = ?1 and label = ?2) order by id desc fetch first ?3 rows only";
    return database.read(
        session ->
            Sql.list(session, ReportRow.class, sql, Names.key(part.mpn()), part.revision(), limit)
                .stream()
                .map(row -> load(session, row))
                .toList());
  }

  private static SavedReport load(StatelessSession session, ReportRow row) {
    String ofReport = " where report_id = ?1 order by id";
    return saved(
        row,
        Sql.list(session, ReportInputRow.class, "select * from report_input" + ofReport, row.id)
            .stream()
            .map(input -> new Source(input.fileName, input.sha256))
            .toList(),
        Sql.list(session, ReportPartRow.class, "select * from report_part" + ofReport, row.id));
  }

  private static SavedReport saved(ReportRow row, List<Source> inputs, List<ReportPartRow> copies) {
    return new SavedReport(
        row.id,
        row.kind,
        inputs,
        Json.parse(row.options)
            .propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, option -> option.getValue().asText())),
        copies.stream().map(part -> PartJson.read(Json.parse(part.snapshot))).toList(),
        ReportJson.read(Json.parse(row.report)),
        new Stamp(row.createdBy, row.createdAt));
  }

  public long count() {
    return database.read(
        session -> Sql.list(session, Long.class, "select count(*) from saved_report").get(0));
  }
}
