package partproof.store.part;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.input.BadInputException;
import partproof.moisture.Whereabouts;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.part.history.Corrections;
import partproof.part.history.EditLog;
import partproof.part.history.RevisionDecision;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.text.Text;

/** People's decisions on a part's revisions, and what rests on a part. */
public final class RevisionStore {
  private static final int MAX_REASON = 2000;

  private final Database database;

  public RevisionStore(Database database) {
    this.database = database;
  }

  /** On any revision of the part, oldest first. */
  public List<RevisionDecision> decisions(Part part) {
    return database.read(session -> RevisionDecisions.all(session, part.mpn()));
  }

  public void choose(Part revision, String reason, String user) {
    decide(revision, reason, user, RevisionDecisions::choose);
  }

  public void withdraw(Part revision, String reason, String user) {
    decide(revision, reason, user, RevisionDecisions::withdraw);
  }

  public void restore(Part revision, String reason, String user) {
    decide(revision, reason, user, RevisionDecisions::restore);
  }

  /** Corrections to the part's other revisions that this one lacks, a sentence each. */
  public List<String> correctionsToReview(Part revision) {
    return database.read(
        session -> {
          StoredPart stored = StoredPart.of(session, revision);
          RevisionRow own = stored.rowOf(revision);
          // An old sheet that nobody uses by default has no need of later sheets' corrections.
          List<RevisionRow> others =
              stored.rows().stream()
                  .filter(
                      row ->
                          !row.withdrawn && row.id != own.id && (own.isDefault || row.id < own.id))
                  .toList();
          EditLog log = stored.log(own);
          Map<String, String> latest = new LinkedHashMap<>();
          others.forEach(
              other -> latest.putAll(new Corrections(stored.log(other), log).toReview()));
          return List.copyOf(latest.values());
        });
  }

  /** The reels in use that name the part without a revision, and so follow its default. */
  public List<Long> reelsFollowing(Part part) {
    String sql = "select id from reel where part_key = ?1 and place <> ?2 order by id";
    return database.read(
        session ->
            Sql.list(session, Long.class, sql, Names.key(part.mpn()), Whereabouts.FINISHED.name()));
  }

  private interface Step {
    void take(RevisionDecisions decisions, RevisionRow row, String reason, Stamp stamp);
  }

  private void decide(Part revision, String reason, String user, Step step) {
    if (reason.length() > MAX_REASON) {
      throw new BadInputException(
          Text.of("store.part:revision_store.give_reason_most_characters", MAX_REASON));
    }
    database.write(
        session -> {
          StoredPart stored = StoredPart.of(session, revision);
          step.take(
              new RevisionDecisions(session, stored),
              stored.rowOf(revision),
              reason,
              Database.stamp(user));
          return revision;
        });
  }
}
