package partproof.store.part;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.StatelessSession;
import partproof.input.BadInputException;
import partproof.part.Datasheet;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.part.Status;
import partproof.part.history.Edit;
import partproof.part.history.EditLog;
import partproof.part.history.Lineage;
import partproof.part.json.DatasheetJson;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.text.Text;

/** One part's rows, inside a transaction. */
final class StoredPart {

  private final StatelessSession session;
  private final PartRow part;
  private final List<RevisionRow> rows;

  private StoredPart(StatelessSession session, PartRow part) {
    this.session = session;
    this.part = part;
    rows =
        new ArrayList<>(
            Sql.list(
                session,
                RevisionRow.class,
                "select * from revision where part_id = ?1 order by id",
                part.id));
  }

  static Optional<StoredPart> find(StatelessSession session, String mpn) {
    return withKey(session, Names.key(mpn));
  }

  static Optional<StoredPart> withKey(StatelessSession session, String key) {
    return Sql.list(session, PartRow.class, "select * from part where mpn_key = ?1", key).stream()
        .findFirst()
        .map(row -> new StoredPart(session, row));
  }

  static StoredPart holding(StatelessSession session, RevisionRow row) {
    return new StoredPart(session, session.get(PartRow.class, row.partId));
  }

  static StoredPart of(StatelessSession session, Part part) {
    return find(session, part.mpn()).orElseThrow(() -> notStored(part));
  }

  RevisionRow rowOf(Part revision) {
    return row(row -> Names.same(row.label, revision.revision()))
        .orElseThrow(() -> notStored(revision));
  }

  private static BadInputException notStored(Part part) {
    return new BadInputException(Text.of("store.part:stored_part.not_stored", part.reference()));
  }

  static StoredPart findOrAdd(StatelessSession session, String mpn, Stamp stamp) {
    return find(session, mpn)
        .orElseGet(
            () -> {
              PartRow row = new PartRow(mpn, stamp);
              session.insert(row);
              return new StoredPart(session, row);
            });
  }

  /** Shipped ones come first and in their own order, whichever release brought them. */
  List<Part> revisions() {
    return Stream.concat(
            rows.stream()
                .filter(row -> row.origin == Origin.SHIPPED)
                .map(this::edited)
                .sorted(SheetDate.OLDEST_FIRST),
            rows.stream().filter(row -> row.origin != Origin.SHIPPED).map(this::edited))
        .toList();
  }

  Lineage lineage() {
    List<Part> all = revisions();
    return new Lineage(
        all,
        Names.labelled(defaultRow().label, all).orElseThrow(),
        rows.stream()
            .filter(row -> row.withdrawn)
            .map(row -> row.label)
            .collect(Collectors.toSet()));
  }

  String mpn() {
    return part.mpn;
  }

  List<RevisionRow> rows() {
    return List.copyOf(rows);
  }

  RevisionRow defaultRow() {
    return row(row -> row.isDefault).orElseThrow();
  }

  void makeDefault(RevisionRow row, Stamp stamp) {
    RevisionRow before = defaultRow();
    before.isDefault = false;
    session.update(before);
    row.isDefault = true;
    changed(row, stamp);
  }

  Optional<RevisionRow> row(Predicate<RevisionRow> wanted) {
    return rows.stream().filter(wanted).findFirst();
  }

  Part unedited(RevisionRow row) {
    return row.unedited(part.mpn);
  }

  Part edited(RevisionRow row) {
    return log(row).part();
  }

  EditLog log(RevisionRow row) {
    List<EditRow> edits =
        Sql.list(
            session,
            EditRow.class,
            "select * from parameter_edit where revision_id = ?1 order by id",
            row.id);
    Map<Long, EditLog.Undo> undos = new HashMap<>();
    for (EditRow edit : edits) {
      if (edit.undoesId != null) {
        undos.put(
            edit.undoesId, new EditLog.Undo(edit.id, new Stamp(edit.createdBy, edit.createdAt)));
      }
    }
    List<EditLog.Entry> entries =
        edits.stream()
            .filter(edit -> edit.undoesId == null)
            .map(edit -> new EditLog.Entry(edit.id, edit.edit(), undos.get(edit.id)))
            .toList();
    Part read = unedited(row);
    Datasheet sheet = read.whole();
    for (EditLog.Entry entry : entries) {
      sheet = entry.undo() == null ? entry.edit().over(sheet) : sheet;
    }
    return new EditLog(
        new Part(read.mpn(), read.revision(), read.source(), sheet), read.whole(), entries);
  }

  /** Only a part's first revision becomes its default by this. */
  RevisionRow add(Part revision, Origin origin, Stamp stamp) {
    RevisionRow row = new RevisionRow(part.id, revision, origin, stamp);
    row.isDefault = rows.isEmpty();
    session.insert(row);
    rows.add(row);
    changed(row, stamp);
    return row;
  }

  /**
   * Swaps the extracted readings. A record's variants, and what it gives for them or with a
   * person's word, stay.
   */
  Part reread(RevisionRow row, Datasheet sheet, Stamp stamp) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    sheet.parameters().forEach(p -> parameters.put(p.key(), p));
    Datasheet before = unedited(row).whole();
    if (row.origin == Origin.RECORD) {
      before.parameters().stream()
          .filter(
              p ->
                  p.status() != Status.EXTRACTED
                      || p.readings().stream().anyMatch(r -> !r.appliesTo().isEmpty()))
          .forEach(p -> parameters.put(p.key(), p));
    }
    row.sheet =
        DatasheetJson.write(
                new Datasheet(
                    List.copyOf(parameters.values()),
                    sheet.findings(),
                    sheet.otherRows(),
                    sheet.variants().isEmpty() ? before.variants() : sheet.variants()))
            .toString();
    return changed(row, stamp);
  }

  Part edit(RevisionRow row, Edit edit) {
    session.insert(new EditRow(row.id, edit));
    return changed(row, edit.stamp());
  }

  /** Brings all that is derived from a revision up to date. */
  Part changed(RevisionRow row, Stamp stamp) {
    Part edited = edited(row);
    row.searchText = SearchText.of(edited);
    row.updatedBy = stamp.who();
    row.updatedAt = stamp.when();
    session.update(row);
    ParsedParts.changed(session, part.id);
    session.doWork(connection -> ValueIndex.rewrite(connection, row.id, edited));
    return edited;
  }
}
