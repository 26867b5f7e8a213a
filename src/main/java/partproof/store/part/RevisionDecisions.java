package partproof.store.part;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hibernate.StatelessSession;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.part.history.Corrections;
import partproof.part.history.RevisionDecision;
import partproof.part.history.RevisionDecision.Kind;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.text.Text;

/** Moves one part's default and withdraws its revisions, on record, inside a transaction. */
record RevisionDecisions(StatelessSession session, StoredPart stored) {

  /** On the part with this number, oldest first. */
  static List<RevisionDecision> all(StatelessSession session, String mpn) {
    String sql =
        """
        select r.label, d.kind, d.previous, d.reason, d.created_by, d.created_at
        from revision_decision d join revision r on r.id = d.revision_id
        join part p on p.id = r.part_id where p.mpn_key = ?1 order by d.id
        """;
    return Sql.list(session, Object[].class, sql, Names.key(mpn)).stream()
        .map(
            row ->
                new RevisionDecision(
                    (String) row[0],
                    Kind.valueOf((String) row[1]),
                    (String) row[2],
                    (String) row[3],
                    new Stamp((String) row[4], Instant.from((TemporalAccessor) row[5]))))
        .toList();
  }

  /** For a revision that an import has just added to a known part. */
  void imported(RevisionRow row, Stamp stamp) {
    Succession succession = new Succession(stored.edited(stored.defaultRow()), stored.edited(row));
    if (succession.otherPart().isEmpty() && !succession.next().source().fromTable()) {
      carryCorrections(row, stamp);
    }
    Optional<String> doubt =
        new Succession(succession.current(), stored.edited(row))
            .doubt(LocalDate.ofInstant(stamp.when(), ZoneOffset.UTC))
            .or(
                () ->
                    madeDefault()
                        .filter(last -> last.kind() == Kind.CHOSEN)
                        .map(
                            last ->
                                Text.of(
                                    "store.part:revision_decisions.chose_default",
                                    last.stamp().who())));
    note(row, doubt.isEmpty() ? Kind.SUCCEEDED : Kind.ADDED, doubt.orElse(""), stamp);
    if (doubt.isEmpty()) {
      stored.makeDefault(row, stamp);
    }
  }

  void choose(RevisionRow row, String reason, Stamp stamp) {
    restore(row, reason, stamp);
    if (!row.isDefault) {
      carryCorrections(row, stamp);
    }
    note(row, Kind.CHOSEN, reason, stamp);
    stored.makeDefault(row, stamp);
  }

  void withdraw(RevisionRow row, String reason, Stamp stamp) {
    if (row.withdrawn) {
      return;
    }
    RevisionRow next = row.isDefault ? fallback(row) : stored.defaultRow();
    note(row, Kind.WITHDRAWN, reason, stamp);
    row.withdrawn = true;
    stored.changed(row, stamp);
    stored.makeDefault(next, stamp);
  }

  void restore(RevisionRow row, String reason, Stamp stamp) {
    if (row.withdrawn) {
      note(row, Kind.RESTORED, reason, stamp);
      row.withdrawn = false;
      stored.changed(row, stamp);
    }
  }

  /** The default before this one or, where that is not on record, the newest by date. */
  private RevisionRow fallback(RevisionRow leaving) {
    List<Part> left =
        stored.rows().stream()
            .filter(row -> !row.withdrawn && row.id != leaving.id)
            .map(stored::edited)
            .toList();
    return madeDefault()
        .flatMap(last -> Names.labelled(last.previous(), left))
        .or(
            () ->
                left.stream()
                    .max(
                        Comparator.comparing((Part part) -> !part.source().fromTable())
                            .thenComparing(part -> stored.rowOf(part).origin == Origin.SHIPPED)
                            .thenComparing(SheetDate.OLDEST_FIRST)))
        .map(stored::rowOf)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "store.part:revision_decisions.part_only_revision_use",
                        stored.unedited(leaving).reference())));
  }

  private Optional<RevisionDecision> madeDefault() {
    String label = stored.defaultRow().label;
    return all(session, stored.mpn()).stream()
        .filter(decision -> decision.kind().makesDefault() && decision.revision().equals(label))
        .reduce((earlier, later) -> later);
  }

  private void carryCorrections(RevisionRow row, Stamp stamp) {
    new Corrections(stored.log(stored.defaultRow()), stored.log(row))
        .carried()
        .forEach(edit -> session.insert(new EditRow(row.id, edit)));
    stored.changed(row, stamp);
  }

  private void note(RevisionRow row, Kind kind, String reason, Stamp stamp) {
    Sql.change(
        session,
        """
        insert into revision_decision (revision_id, kind, previous, reason, created_by, created_at)
        values (?1, ?2, ?3, ?4, ?5, ?6)
        """,
        row.id,
        kind.name(),
        stored.defaultRow().label,
        Names.tidy(reason),
        stamp.who(),
        stamp.when());
  }
}
